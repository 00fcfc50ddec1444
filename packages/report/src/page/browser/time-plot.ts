import { areaY, lineY, plot, ruleY, type Markish } from '@observablehq/plot';
import type { Clock, Trace } from '../charts.js';
import type { Bin, Span } from './bins.js';
import { tickText, timeAt } from './calendar.js';
import { PLOT_STYLE } from './theme.js';

export const MARGINS = { marginLeft: 54, marginRight: 14, marginTop: 24, marginBottom: 24 };

export interface DrawnTrace {
  readonly mark: Trace['mark'];
  readonly colour: string;
  readonly bins: readonly Bin[];
}

export interface Frame {
  readonly clock: Clock;
  readonly span: Span;
  readonly width: number;
}

/** A value holds through its bin, so each bin has a point at both ends. */
function twice(values: readonly number[]): number[] {
  return values.flatMap((value) => [value, value]);
}

/** Stacks areas upwards from zero, and their negative parts downwards. */
function areaMarks(traces: readonly DrawnTrace[], x: readonly Date[]): Markish[] {
  return [Math.max, Math.min].flatMap((side) => {
    let base = x.map(() => 0);
    return traces.map(({ colour, bins }) => {
      const y1 = base;
      base = twice(bins.map(({ mean }) => side(0, mean))).map((value, i) => value + y1[i]);
      return areaY(x, { x, y1, y2: base, fill: colour, fillOpacity: 0.8 });
    });
  });
}

function lineMarks({ mark, colour, bins }: DrawnTrace, x: readonly Date[]): Markish[] {
  const [y, y1, y2] = (['mean', 'least', 'most'] as const).map((key) => twice(bins.map((bin) => bin[key])));
  return [
    mark === 'range' ? areaY(x, { x, y1, y2, fill: colour, fillOpacity: 0.16 }) : null,
    lineY(x, {
      x,
      y,
      stroke: colour,
      strokeWidth: bins.length > 200 ? 1.1 : 1.8,
      strokeDasharray: mark === 'target' && bins.length <= 200 ? '5 3' : undefined,
    }),
  ];
}

export function drawTimePlot(
  traces: readonly DrawnTrace[],
  units: string,
  { clock, span, width }: Frame,
  domain: readonly number[] | undefined = units === '%' ? [0, 100] : undefined,
): Element {
  const date = (index: number): Date => new Date(timeAt(clock, index));
  const bins = traces[0]?.bins ?? [];
  // Steps only a few pixels wide would blur, so there the line joins their middles.
  const x = bins.flatMap(({ from, to }) =>
    (bins.length > width / 4 ? [(from + to) / 2, (from + to) / 2] : [from, to]).map(date),
  );
  const length = (span.to - span.from) * clock.step;
  return plot({
    width,
    height: units === '%' ? 130 : traces.length > 2 && width > 400 ? 230 : 180,
    ...MARGINS,
    style: PLOT_STYLE,
    x: {
      type: 'utc',
      domain: [date(span.from), date(span.to)],
      ticks: Math.max(3, width / 110),
      tickFormat: (tick: Date) => tickText(clock, +tick, length),
    },
    y: {
      label: units,
      labelArrow: 'none',
      grid: true,
      nice: true,
      ticks: 4,
      domain,
    },
    marks: [
      ...areaMarks(
        traces.filter(({ mark }) => mark === 'area'),
        x,
      ),
      ruleY([0]),
      ...traces.flatMap((trace) => (trace.mark === 'area' ? [] : lineMarks(trace, x))),
    ],
  });
}
