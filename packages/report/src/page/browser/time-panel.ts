import { element } from '#core/html/browser';
import { formatNumber } from '../../text/format.js';
import type { Panel } from '../charts.js';
import { binSize, binsOf, unpack, type Span } from './bins.js';
import { HOUR, timeAt, timeText } from './calendar.js';
import { legendKey } from './elements.js';
import { ALERT, colourAt, INK } from './theme.js';
import { drawTimePlot, MARGINS, type DrawnTrace, type Frame } from './time-plot.js';

/** A shorter drag, in pixels, is a click. */
const LEAST_DRAG = 5;

/** One plot over time. Its legend hides traces, pointing reads values, and dragging zooms. */
export class TimePanel {
  readonly #values: Float32Array[];
  readonly #colours: string[];
  readonly #hidden = new Set<number>();

  constructor(
    private readonly panel: Panel,
    count: number,
    private readonly zoom: (span: Span) => void,
  ) {
    let used = 0;
    this.#values = panel.traces.map((trace) => unpack(trace, count));
    this.#colours = panel.traces.map(
      ({ mark, colour }) =>
        colour ?? (mark === 'target' ? INK : mark === 'shortfall' ? ALERT : colourAt(used++)),
    );
  }

  draw(frame: Frame): HTMLElement {
    const { title, units, traces } = this.panel;
    const size = binSize(frame.clock, frame.span);
    const shown = traces.flatMap(({ label, mark }, i) =>
      this.#hidden.has(i)
        ? []
        : { label, mark, colour: this.#colours[i], bins: binsOf(this.#values[i], frame.span, size) },
    );
    const keys = traces.map(({ label, mark }, i) => {
      const key = legendKey(label, this.#colours[i], mark, 'button');
      key.ariaPressed = String(!this.#hidden.has(i));
      key.onclick = () => {
        if (!this.#hidden.delete(i)) this.#hidden.add(i);
        this.zoom(frame.span);
      };
      return key;
    });
    const canvas = element('div', 'canvas', drawTimePlot(shown, units, frame));
    this.#listen(canvas, frame, shown);
    return element('div', 'panel', element('div', 'legend', element('h4', '', title), ...keys), canvas);
  }

  #listen(
    canvas: HTMLElement,
    { clock, span, width }: Frame,
    shown: readonly (DrawnTrace & { label: string })[],
  ): void {
    const [cursor, readout] = [element('div', 'cursor'), element('div', 'readout')];
    canvas.append(cursor, readout);
    const [left, right] = [MARGINS.marginLeft, width - MARGINS.marginRight];
    const xOf = ({ clientX }: PointerEvent): number =>
      Math.min(right, Math.max(left, clientX - canvas.getBoundingClientRect().left));
    const indexAt = (x: number): number => span.from + ((x - left) / (right - left)) * (span.to - span.from);
    let anchor: number | undefined;
    canvas.onpointerdown = (event) => {
      anchor = xOf(event);
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      const x = xOf(event);
      cursor.style.cssText = `left:${Math.min(x, anchor ?? x)}px;width:${Math.abs(x - (anchor ?? x))}px`;
      const place = shown[0]?.bins.findLastIndex(({ from }) => from <= indexAt(x)) ?? -1;
      if (place < 0) return;
      const { from, to } = shown[0].bins[place];
      const lines = shown.map(({ label, mark, colour, bins }) => {
        const { mean, least, most } = bins[place];
        const range =
          mark === 'range' && least < most ? ` (${formatNumber(least)} to ${formatNumber(most)})` : '';
        return legendKey(`${label}: ${formatNumber(mean)} ${this.panel.units}${range}`, colour, mark);
      });
      readout.replaceChildren(
        element('b', '', timeText(clock, timeAt(clock, from), (to - from) * clock.step < 24 * HOUR)),
        ...lines,
      );
      readout.style.cssText = x < width / 2 ? `left:${x + 12}px` : `right:${width - x + 12}px`;
    };
    canvas.onpointerup = (event) => {
      const [start, end] = [anchor ?? xOf(event), xOf(event)].sort((a, b) => a - b);
      anchor = undefined;
      if (end - start >= LEAST_DRAG)
        this.zoom({ from: Math.floor(indexAt(start)), to: Math.ceil(indexAt(end)) });
    };
    canvas.onpointercancel = () => (anchor = undefined);
  }
}
