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

const isHalf = (place: Element): boolean => place.closest('.half') !== null;

function isInView(place: Element): boolean {
  const { top, bottom } = place.getBoundingClientRect();
  return bottom >= 0 && top <= innerHeight;
}

/** Draws the charts under an element, and again when its width changes and for printing. */
export class ChartSet {
  #places: HTMLElement[] = [];
  #drawers: Drawer[] = [];
  /** Each chart and its width as JSON, to tell whether the next one in its place differs. */
  #keys: string[] = [];
  /** The places whose pictures are of an earlier report. */
  #stale = new Set<HTMLElement>();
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
   * Draws each chart into the element that is marked for it. After the first call, only those that have changed are
   * drawn, and only those in view at once. The rest keep their last picture, so that the page does not jump, and are
   * marked as busy until their turn comes.
   */
  show(charts: readonly Chart[]): void {
    const [earlier, shown] = [this.#places, this.#keys];
    this.#places = [...this.root.querySelectorAll<HTMLElement>('[data-chart]')];
    this.#keys = charts.map((chart, i) => JSON.stringify([isHalf(this.#places[i]), chart]));
    const isKept = this.#keys.map((key, i) => key === shown[i] && this.#places[i] === earlier[i]);
    this.#drawers = charts.map((chart, i) => (isKept[i] ? this.#drawers[i] : this.#drawerOf(chart, i)));
    if (earlier.length === 0) return this.#drawAll(this.root.clientWidth);
    this.#stale = new Set(this.#places.filter((place, i) => !isKept[i] || this.#stale.has(place)));
    for (const place of this.#stale) place.ariaBusy = 'true';
    [...this.#stale].filter(isInView).forEach((place) => this.#draw(place));
    clearTimeout(this.#timer);
    // The rest wait until that has been painted.
    requestAnimationFrame(() => this.#drawNextSoon());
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

  /** One at a time, so that the reader's next change is heard between them. */
  #drawNextSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const [next] = this.#stale;
      if (!next) return;
      this.#draw(next);
      this.#drawNextSoon();
    });
  }

  #drawAll(medium: number | 'print'): void {
    clearTimeout(this.#timer);
    this.#medium = medium;
    this.#places.forEach((place) => this.#draw(place));
  }

  #draw(place: HTMLElement): void {
    const onPaper = PRINTED[isHalf(place) ? 'half' : 'whole'];
    const width = this.#medium === 'print' ? onPaper : place.clientWidth;
    place.replaceChildren(...this.#drawers[Number(place.dataset.chart)](Math.max(LEAST_WIDTH, width)));
    place.ariaBusy = null;
    this.#stale.delete(place);
  }
}
