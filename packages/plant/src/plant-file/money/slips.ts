// Values that are within their key's range, but far likelier to be a slip of units than meant.
import { formatNumber, formatQuantity, maxOf, portsOf, sum, type Check, type ScalarInput } from '#core';
import { ELECTRICITY } from '#converters/assets';
import { CO2_FACTOR } from '../assets/converter-terms.js';
import { Load } from '../assets/load.js';
import type { Built, Life } from '../operation/simulate-life.js';

interface Limits {
  readonly units: string;
  readonly from: number;
  readonly to: number;
  readonly usual: string;
}

/** By key. Zero always passes. They are our own judgement, and far wider than what is ever built. */
const LIMITS: Readonly<Record<string, Limits>> = {
  degradation: { units: 'unitless', from: 0, to: 0.15, usual: '0.5% to 3% a year' },
  charge_efficiency: { units: 'unitless', from: 0.02, to: 1, usual: '95%' },
  discharge_efficiency: { units: 'unitless', from: 0.02, to: 1, usual: '95%' },
  life: { units: 'h', from: 200, to: Infinity, usual: '20000 h, or 20 years,' },
  idle_fuel_use: { units: 'L/h/kW', from: 0, to: 1, usual: '0.08 L/h/kW' },
  fuel_use: { units: 'L/kWh', from: 0, to: 5, usual: '0.25 L/kWh' },
  co2: { units: CO2_FACTOR.units, from: 0, to: 10, usual: '0.4 kg/kWh' },
};
/** A power that is this many times the peak load was probably written in MW for kW. */
const MOST_PEAKS = 100;
/** The same for a battery's energy, in hours of the peak load. */
const MOST_HOURS = 500;
/** In USD/kW. A capital cost below this has probably lost its `/kW`. */
const LEAST_CAPEX = 30;

function* unusualInputs({ asset }: Built): Iterable<string> {
  for (const port of portsOf(asset)) {
    const limits = LIMITS[port.name];
    const { value } = port as ScalarInput;
    if (!limits || port.units !== limits.units || typeof value !== 'number') continue;
    if (value === 0 || (value >= limits.from && value <= limits.to)) continue;
    const shown =
      limits.units === 'unitless' ? `${formatNumber(100 * value)}%` : formatQuantity(value, limits.units);
    yield `${port.name} is ${shown}, where ${limits.usual} is usual. Check its units.`;
  }
}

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
    return [...unusualInputs(each), ...unusualSizes(each, peak)].map((fault) => ({
      id: 'implausible',
      message: `for '${name}', ${fault}`,
      technologies: [name],
    }));
  });
}
