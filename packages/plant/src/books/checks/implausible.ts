import { pricesOf, type TechnologyModel } from '#converters';
import { portsIn, valueOfPort, type Series } from '#converters/assets';
import { convertUnits, formatNumber, formatQuantity, mean, portsOf, readableUnits } from '#core';
import type { Check, ConfigSchema, PortInfo } from '#core';
import { measuresAs } from '#data/quantities';
import type { Tariff } from '#data/tariffs';
import type { Ledger } from '../ledger/ledger.js';
import { isKind } from '../ledger/technologies.js';

/**
 * A value is implausible if it is a hundred times one in the usual range, or a hundredth of one. That catches
 * cents for dollars, and a price for a MW or a W given as one for a kW. The ranges are wide judgements of what
 * such things cost in the 2020s, and only orders of magnitude matter.
 */
type Usual = readonly [least: number, most: number, units: string];

const PLANT_COSTS: readonly Usual[] = [
  [500, 3000, 'USD/kW'],
  [10, 100, 'USD/(kW*year)'],
];
const STORE_COSTS: readonly Usual[] = [
  [150, 500, 'USD/kW'],
  [100, 300, 'USD/(kW*h)'],
  [10, 30, 'USD/(kW*year)'],
  [3, 5, 'USD/(kW*h)/year'],
];
/** From a salt cavern to a vessel. */
const TANK_COSTS: readonly Usual[] = [[100, 100, 'USD/kg']];
const CONNECTION_COSTS: readonly Usual[] = [[100, 100, 'USD/kW']];
const RUNNING_COSTS: readonly Usual[] = [[3, 5, 'USD/(MW*h)']];
const PRICES: Readonly<Record<string, readonly Usual[]>> = {
  electricity: [[0.02, 0.1, 'USD/(kW*h)']],
  natural_gas: [[2, 10, 'USD/MMBtu']],
  hydrogen: [[1, 6, 'USD/kg']],
};
const FUEL_PRICES: readonly Usual[] = [[0.5, 1.5, 'USD/L'], ...PRICES.natural_gas, ...PRICES.hydrogen];
const ENERGY_CREDITS: readonly Usual[] = [[0.02, 0.03, 'USD/(kW*h)']];
const DEMAND_CHARGES: readonly Usual[] = [[3, 20, 'USD/kW']];

/** The ranges of a plant file's inputs that are neither capital nor fixed costs. */
function rangesOfKey(key: string, isHydrogen: boolean): readonly Usual[] | undefined {
  if (key === 'fuel_price') return FUEL_PRICES;
  if (key.startsWith('variable_cost')) return RUNNING_COSTS;
  if (key.startsWith('demand_charge')) return DEMAND_CHARGES;
  if (key.startsWith('credit')) return [...ENERGY_CREDITS, ...(isHydrogen ? PRICES.hydrogen : [])];
  return undefined;
}

interface Figure {
  readonly name: string;
  readonly value: Series;
  readonly units: string | undefined;
}

function figureOf(port: PortInfo): Figure {
  return { name: port.name, value: valueOfPort(port), units: port.units };
}

/** A model's inputs that the study sets, and the numbers in its config that are no input's first value. */
function figuresOf(model: TechnologyModel, isGiven: (port: PortInfo) => boolean): Figure[] {
  const inputs = portsOf(model).filter((port) => port.direction === 'input' && port.kind !== 'discrete');
  const fields: Record<string, ConfigSchema> =
    (model.constructor as typeof TechnologyModel).schema.properties ?? {};
  const settings = Object.entries(model.config as object).flatMap(([name, value]) => {
    const { units, description } = fields[name] ?? {};
    const isInput = inputs.some(
      (port) => port.name === name || (port.description === description && port.units === units),
    );
    return typeof value === 'number' && !isInput ? { name, value, units } : [];
  });
  return [...inputs.filter(isGiven).map(figureOf), ...settings];
}

function faultOf({ name, value, units }: Figure, ranges: readonly Usual[] = []): string | undefined {
  const usual = units?.startsWith('USD') ? ranges.find((range) => measuresAs(units, range[2])) : undefined;
  if (!usual) return undefined;
  const size = typeof value === 'number' ? Math.abs(value) : mean(value.map(Math.abs));
  const [least, most] = [usual[0], usual[1]].map((limit) => convertUnits(limit, usual[2], units!));
  if (size === 0 || (size > most / 100 && size < least * 100)) return undefined;
  const typical = `${formatNumber(Number(Math.sqrt(least * most).toPrecision(1)))} ${readableUnits(1, units!).units}`;
  const average = typeof value === 'number' ? '' : ' on average';
  return `${name} is ${formatQuantity(size, units!)}${average}, where about ${typical} is usual. Check its units.`;
}

/** Only the highest is judged, since one line of several may well be tiny. A tariff's energy is judged as a series. */
function demandFault({ demandCharges }: Tariff): string | undefined {
  const value = Math.max(0, ...demandCharges.flatMap(({ tiers }) => tiers.map(({ price }) => price)));
  return faultOf({ name: "the tariff's highest demand price", value, units: 'USD/kW' }, DEMAND_CHARGES);
}

/** Prices and unit costs that are far off their usual range. */
export function* implausible({ technologies, network, wiring, accounts }: Ledger): Iterable<Check> {
  for (const technology of technologies) {
    const { name, models } = technology;
    const assets = network.parts.filter((part) => part.technology === name).map(({ asset }) => asset);
    const supply = assets.find((asset) => asset.kind === 'supply');
    const isStore = assets.some(({ kind }) => kind === 'store');
    const isThermal = assets.some((asset) => asset.kind === 'store' && asset.bus !== 'electricity');
    const isHydrogen = assets.some((asset) => 'bus' in asset && asset.bus === 'hydrogen');
    const { buyPrice, sellPrice, variableCost, tariff } = pricesOf(technology);
    const [prices, running] = [[buyPrice, sellPrice], [variableCost]].map((held) => held.flatMap(portsIn));
    const isCost = (port: PortInfo): boolean =>
      !wiring.sourceOf(port) && !prices.includes(port) && !running.includes(port);
    const costsOf = (key: string): readonly Usual[] => {
      if (supply) return CONNECTION_COSTS;
      if (isThermal) return isHydrogen && key.includes('capex') ? TANK_COSTS : [];
      return isStore ? STORE_COSTS : PLANT_COSTS;
    };
    const faults = [
      ...models
        .filter((model) => isKind(model, 'cost') || model.isOnBus)
        .flatMap((model) =>
          figuresOf(model, isCost).map((figure) =>
            faultOf(figure, (model.isOnBus && rangesOfKey(figure.name, isHydrogen)) || costsOf(figure.name)),
          ),
        ),
      ...prices.map((port) => faultOf(figureOf(port), supply && PRICES[supply.bus])),
      ...running.map((port) => faultOf(figureOf(port), RUNNING_COSTS)),
      tariff?.isWritten && demandFault(tariff.terms),
    ];
    for (const fault of faults)
      if (fault) yield { id: 'implausible', message: `${name}: ${fault}`, technologies: [name] };
  }
  for (const { name, model } of accounts) {
    const fault =
      'sellPrice' in model && faultOf(figureOf(model.sellPrice as PortInfo), PRICES[model.commodity]);
    if (fault) yield { id: 'implausible', message: `${name}: ${fault}`, technologies: [] };
  }
}
