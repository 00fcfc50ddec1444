import { maxOf, minOf } from '#core';
import type { AppraisedAsset, Plant } from '#plant';
import type { Trace } from '../page/charts.js';
import { capitalized, words } from '../text/labels.js';
import type { PlantSeries } from './plant-series.js';

type Drawn = readonly [variable: string, note: string, mark: Trace['mark']];

/** Only what adds to a bus is stacked, so that nothing is counted twice. */
const DRAWN: Readonly<Record<AppraisedAsset['kind'], readonly Drawn[]>> = {
  source: [['output', '', 'area']],
  converter: [['output', '', 'area']],
  store: [['output', 'net discharge', 'area']],
  supply: [
    ['bought', 'bought', 'area'],
    ['sold', 'sold', 'line'],
  ],
  load: [
    ['load', '', 'target'],
    ['unmet', 'unmet', 'shortfall'],
  ],
};

/** The flows of a plant file's assets, bus by bus, and then its states of charge. */
export function assetSeries({ problem }: Plant, assets: readonly AppraisedAsset[]): PlantSeries[] {
  const read = (panel: string, owner: string, [variable, note, mark]: Drawn): PlantSeries[] => {
    const name = `${owner}.${variable}`;
    if (!problem.has(name)) return [];
    const [values, { units = 'unitless' }] = [problem.getArray(name), problem.describe(name)];
    const label = note ? `${owner}: ${note}` : owner;
    return maxOf(values) > 1e-6 || minOf(values) < -1e-6
      ? [{ panel: capitalized(words(panel)), label, mark, units, values }]
      : [];
  };
  return [
    ...assets.flatMap(({ name, kind, commodity, feeds }) => [
      ...DRAWN[kind].flatMap((drawn) => read(commodity, name, drawn)),
      ...(feeds.length > 0 ? read(feeds[0], name, ['input', 'takes', 'line']) : []),
    ]),
    ...assets.flatMap(({ name }) => read('State of charge', name, ['soc', '', 'range'])),
  ];
}
