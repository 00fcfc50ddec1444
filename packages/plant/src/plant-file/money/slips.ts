// Sizes and sums that are within their key's range, but far likelier to be a slip of units than meant.
import { formatQuantity, maxOf, sum, type Check } from '#core';
import { ELECTRICITY } from '#converters/assets';
import { Load } from '../assets/load.js';
import type { Built, Life } from '../operation/simulate-life.js';

/** A power that is this many times the peak load was probably written in MW for kW. */
const MOST_PEAKS = 100;
/** The same for a battery's energy, in hours of the peak load. */
const MOST_HOURS = 500;
/** In USD/kW. A capital cost below this has probably lost its `/kW`. */
const LEAST_CAPEX = 30;

/** The peak of the electric loads in kW, or Infinity if anything else takes electricity. */
function peakUse(built: readonly Built[]): number {
  const takers = built.map(({ asset }) => asset).filter(({ takes }) => takes.includes(ELECTRICITY));
  const peaks = takers.map((asset) => {
    const demand = asset instanceof Load ? asset.linear().demand : Infinity;
    return typeof demand === 'number' ? demand : maxOf(demand);
  });
  return sum(peaks) || Infinity;
}

function* unusualSizes({ asset, sizes }: Built, peak: number): Iterable<string> {
  for (const { key, kind, range } of asset.sizes) {
    const size = sizes[key];
    const most = { kW: MOST_PEAKS * peak, 'kW*h': MOST_HOURS * peak }[kind.units] ?? Infinity;
    const isBulkStore = key === 'capacity';
    if (!range && !isBulkStore && asset.commodity.name === ELECTRICITY && size > most)
      yield `${key} is ${formatQuantity(size, kind.units)}, but the loads peak at ${formatQuantity(peak, 'kW')} and nothing is sold. Check the units of both.`;
    const capex = asset.costs?.capex(sizes) ?? 0;
    const isOnlySum = capex > 0 && asset.costs!.capex({ ...sizes, fixed: 0 }) === 0;
    if (kind.units === 'kW' && isOnlySum && !asset.isExisting && capex < LEAST_CAPEX * size)
      yield `capex is ${formatQuantity(capex, 'USD')} for all its ${formatQuantity(size, 'kW')}. If that is for each kW, write USD/kW.`;
  }
}

export function slipChecks({ built }: Life): Check[] {
  const peak = peakUse(built);
  return built.flatMap((each) => {
    const { name } = each.asset;
    return [...unusualSizes(each, peak)].map((fault) => ({
      id: 'implausible',
      message: `for '${name}', ${fault}`,
      technologies: [name],
    }));
  });
}
