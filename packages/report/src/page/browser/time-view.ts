import { element } from '#core/html/browser';
import type { TimeChart } from '../charts.js';
import { binSize, type Span } from './bins.js';
import { DAY, durationText, timeAt, timeText } from './calendar.js';
import { TimePanel } from './time-panel.js';

const PRESETS = { Month: 30 * DAY, Week: 7 * DAY, Day: DAY };

/** The panels of a time chart, and the controls of the span that they all show. */
export class TimeView {
  readonly #panels: TimePanel[];
  readonly #body = element('div', '');
  readonly #status = element('span', 'status');
  readonly #controls: HTMLElement;
  #span: Span;
  #width = 0;

  /** @param earlier The view that this one replaces, whose span it keeps. */
  constructor(
    private readonly chart: TimeChart,
    earlier?: TimeView,
  ) {
    const { count, step } = chart.clock;
    this.#span = earlier?.chart.clock.count === count ? earlier.#span : { from: 0, to: count };
    this.#panels = chart.panels.map((panel) => new TimePanel(panel, count, (span) => this.#show(span)));
    const button = (label: string, spanAfter: (span: Span) => Span): HTMLElement => {
      const made = element('button', '', label);
      made.onclick = () => this.#show(spanAfter(this.#span));
      return made;
    };
    const presets = Object.entries(PRESETS)
      .map(([label, length]) => [label, Math.round(length / step)] as const)
      .filter(([, values]) => values > 1 && values < count)
      .map(([label, values]) => button(label, ({ from }) => ({ from, to: from + values })));
    this.#controls = element(
      'div',
      'controls',
      button('All', () => ({ from: 0, to: count })),
      ...presets,
      button('‹ Earlier', ({ from, to }) => ({ from: 2 * from - to, to: from })),
      button('Later ›', ({ from, to }) => ({ from: to, to: 2 * to - from })),
      this.#status,
      element('span', 'hint', 'Drag across a plot to zoom'),
    );
  }

  draw(width: number): Node[] {
    this.#width = width;
    this.#show(this.#span);
    return this.chart.isFixed ? [this.#body] : [this.#controls, this.#body];
  }

  #show(asked: Span): void {
    const { clock, panels, isFixed } = this.chart;
    const wanted = isFixed ? this.#span : asked;
    const length = Math.min(clock.count, Math.max(1, wanted.to - wanted.from));
    const from = Math.max(0, Math.min(wanted.from, clock.count - length));
    const span = (this.#span = { from, to: from + length });
    const size = binSize(clock, span);
    const isShort = length * clock.step < 3 * DAY;
    const ends = [timeAt(clock, from), timeAt(clock, span.to) - (isShort ? 0 : 1)].map((time) =>
      timeText(clock, time, isShort),
    );
    const banded = size > 1 && panels.some(({ traces }) => traces.some(({ mark }) => mark === 'range'));
    const detail = `${durationText(size * clock.step)} ${size > 1 ? 'means' : 'values'}${banded ? ', with their range' : ''}`;
    this.#status.textContent = `${ends.join(' to ')} · ${detail}`;
    this.#body.replaceChildren(
      ...this.#panels.map((panel) => panel.draw({ clock, span, width: this.#width })),
    );
  }
}
