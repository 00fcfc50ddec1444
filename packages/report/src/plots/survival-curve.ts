import type { OperatorFindings } from '#resiliency';
import { drawFigure, type FigureOptions } from './figure.js';

const [INTACT, FAILING] = ['#4269d0', '#e0701b'];

/** The corners of a survival curve, from an outage of no length. */
function survivalPoints(curve: Float64Array): [hours: number, share: number][] {
  return [1, ...curve].map((share, hours) => [hours, share]);
}

/** The share of starts that survive an outage of each length, as the text of an SVG file. */
export async function plotSurvival(
  { survival, failures }: Pick<OperatorFindings, 'survival' | 'failures'>,
  options: FigureOptions = {},
): Promise<string> {
  const band = [...(failures?.curve ?? [])].map((share, i) => {
    const reach = 2 * failures!.curveErrors[i];
    return { hours: i + 1, low: Math.max(0, share - reach), high: Math.min(1, share + reach) };
  });
  const legend = [
    ['No equipment fails', INTACT],
    ['With random failures, and two standard errors', FAILING],
  ] as const;
  return drawFigure(
    {
      title: 'Survival under the rule-based operator',
      legend: failures && legend,
      panels: (plot) => [
        {
          x: { label: 'Length of the outage (h)' },
          y: { label: 'Share of starts with no loss', domain: [0, 1], tickFormat: '~%', grid: true },
          marks: [
            plot.ruleY([0]),
            plot.areaY(band, { x: 'hours', y1: 'low', y2: 'high', fill: FAILING, fillOpacity: 0.25 }),
            plot.line(survivalPoints(survival.curve), { stroke: INTACT, strokeWidth: 2 }),
            failures && plot.line(survivalPoints(failures.curve), { stroke: FAILING, strokeWidth: 2 }),
          ],
        },
      ],
    },
    options,
  );
}
