import { formatPercent, maxOf, minOf } from '#core';
import { drawFigure, type FigureOptions } from './figure.js';

export interface FrontierOptions extends FigureOptions {
  /** What the objective is, with its units. Default: `Cost`. */
  readonly label?: string;
}

export interface FrontierMark {
  /** The limit on LOLP. 1 is none. */
  readonly limit: number;
  readonly LOLP: number;
  readonly objective: number;
}

const COLOUR = '#4269d0';

/** The best objective against the LOLP achieved, as the text of an SVG file. */
export async function plotFrontier(
  marks: readonly FrontierMark[],
  options: FrontierOptions = {},
): Promise<string> {
  const sorted = marks.toSorted((a, b) => a.limit - b.limit);
  // Limits that do not bind share one design, which is labelled with the first of them.
  const points = sorted.filter(
    ({ LOLP, objective }, i) => LOLP !== sorted[i - 1]?.LOLP || objective !== sorted[i - 1].objective,
  );
  const objectives = points.map(({ objective }) => objective);
  const pad = 0.12 * (maxOf(objectives) - minOf(objectives) || Math.abs(objectives[0]) || 1);
  const place = { x: 'LOLP', y: 'objective' };
  const text = ({ limit, objective }: FrontierMark): string =>
    `${limit < 1 ? formatPercent(limit) : 'No limit'}: ${Number(objective.toPrecision(4))}`;
  return drawFigure(
    {
      title: 'The best design at each limit on loss of load',
      panels: (plot) => [
        {
          marginRight: 110,
          x: {
            label: 'Share of starts that lose load (square-root scale)',
            type: 'sqrt',
            domain: [0, 1],
            ticks: [0, 0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1],
            tickFormat: '~%',
            inset: 10,
          },
          y: {
            label: options.label ?? 'Cost',
            domain: [minOf(objectives) - pad, maxOf(objectives) + pad],
            grid: true,
          },
          marks: [
            plot.line(points, { ...place, stroke: COLOUR, strokeWidth: 2 }),
            plot.dot(points, { ...place, fill: COLOUR, r: 4 }),
            plot.text(points, { ...place, text, dx: 7, dy: -9, textAnchor: 'start' }),
          ],
        },
      ],
    },
    options,
  );
}
