import type { Chart } from '../charts.js';
import { drawBars } from './bars.js';
import { drawDays } from './days.js';
import { drawFlow } from './flow.js';
import { drawPoints } from './points.js';
import { drawSankey } from './sankey.js';
import { TimeView } from './time-view.js';
import { drawTornado } from './tornado.js';

/** The widths on paper, which cannot be measured before printing. */
const PRINTED = { whole: 700, half: 336 };
const LEAST_WIDTH = 260;

type Drawer = (width: number) => Node[];

function isInView(place: Element): boolean {
  const { top, bottom } = place.getBoundingClientRect();
  return bottom >= 0 && top <= innerHeight;
}

/** Draws the charts under an element, and again when its width changes and for printing. */
export class ChartSet {
  #places: HTMLElement[] = [];
  #drawers: Drawer[] = [];
  /** By the chart's place. The next chart in that place keeps its zoom. */
  readonly #views = new Map<number, TimeView>();
  /** The root's width on screen, or paper. */
  #medium: number | 'print' | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly root: HTMLElement) {
    const fit = (): void => {
      if (this.#medium !== 'print' && this.#medium !== root.clientWidth) this.#drawAll(root.clientWidth);
    };
    // The charts lengthen the page, which can bring a scroll bar and so narrow it with no resize event.
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(root);
    addEventListener('beforeprint', () => this.#drawAll('print'));
    addEventListener('afterprint', () => this.#drawAll(root.clientWidth));
  }

  /**
   * Draws each chart into the element that is marked for it. After the first call, only those in view are
   * drawn at once. The rest keep their last picture, so that the page does not jump, and follow one by one.
   */
  show(charts: readonly Chart[]): void {
    const earlier = this.#places;
    this.#places = [...this.root.querySelectorAll<HTMLElement>('[data-chart]')];
    this.#drawers = charts.map((chart, i) => this.#drawerOf(chart, i));
    if (earlier.length === 0) return this.#drawAll(this.root.clientWidth);
    this.#places.forEach((place, i) => place.append(...(earlier[i]?.childNodes ?? [])));
    clearTimeout(this.#timer);
    const inView = this.#places.map(isInView);
    inView.forEach((isSeen, i) => isSeen && this.#draw(i));
    this.#drawLater(inView.flatMap((isSeen, i) => (isSeen ? [] : i)));
  }

  #drawerOf(chart: Chart, place: number): Drawer {
    if (chart.kind === 'flow') return (width) => drawFlow(chart, width);
    if (chart.kind === 'sankey') return (width) => drawSankey(chart, width);
    if (chart.kind === 'days') return (width) => drawDays(chart, width);
    if (chart.kind === 'bars') return (width) => drawBars(chart, width);
    if (chart.kind === 'points') return (width) => drawPoints(chart, width);
    if (chart.kind === 'tornado') return (width) => drawTornado(chart, width);
    let view: TimeView | undefined;
    return (width) => {
      view ??= new TimeView(chart, this.#views.get(place));
      this.#views.set(place, view);
      return view.draw(width);
    };
  }

  #drawLater([next, ...rest]: readonly number[]): void {
    if (next === undefined) return;
    this.#timer = setTimeout(() => {
      this.#draw(next);
      this.#drawLater(rest);
    }, 20);
  }

  #drawAll(medium: number | 'print'): void {
    clearTimeout(this.#timer);
    this.#medium = medium;
    this.#places.forEach((_, i) => this.#draw(i));
  }

  #draw(index: number): void {
    const place = this.#places[index];
    const onPaper = PRINTED[place.closest('.half') ? 'half' : 'whole'];
    const width = this.#medium === 'print' ? onPaper : place.clientWidth;
    place.replaceChildren(...this.#drawers[index](Math.max(LEAST_WIDTH, width)));
  }
}
