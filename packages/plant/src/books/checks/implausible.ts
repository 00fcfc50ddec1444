import { pricesOf, type TechnologyModel } from '#converters';
import { portsIn, valueOfPort, type Series } from '#converters/assets';
import { convertUnits, formatNumber, formatQuantity, mean, minOf, portsOf, readableUnits } from '#core';
import type { Check, ConfigSchema, PortInfo } from '#core';
import { measuresAs } from '#data/quantities';
import type { Tariff } from '#data/tariffs';
import type { Ledger } from '../ledger/ledger.js';
import { isKind } from '../ledger/technologies.js';
import { remembered } from '../ledger/remembered.js';
import type { BookedTechnology } from '../ledger/technologies.js';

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
  readonly units: string | undefined;
  value(): Series;
}

/** What is wrong with a figure at present, if anything. */
type Gauge = () => string | undefined;

function figureOf(port: PortInfo): Figure {
  return { name: port.name, value: () => valueOfPort(port), units: port.units };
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
    return typeof value === 'number' && !isInput ? { name, value: () => value, units } : [];
  });
  return [...inputs.filter(isGiven).map(figureOf), ...settings];
}

/** None, if the figure is of no kind that the ranges cover. */
function gaugeOf(figure: Figure, ranges: readonly Usual[] = []): Gauge[] {
  const { name, units } = figure;
  const usual = units?.startsWith('USD') ? ranges.find((range) => measuresAs(units, range[2])) : undefined;
  if (!units || !usual) return [];
  const [least, most] = [usual[0], usual[1]].map((limit) => convertUnits(limit, usual[2], units));
  const gauge: Gauge = () => {
    const value = figure.value();
    const size =
      typeof value === 'number' ? Math.abs(value) : mean(minOf(value) < 0 ? value.map(Math.abs) : value);
    if (size === 0 || (size > most / 100 && size < least * 100)) return undefined;
    const typical = `${formatNumber(Number(Math.sqrt(least * most).toPrecision(1)))} ${readableUnits(1, units).units}`;
    const average = typeof value === 'number' ? '' : ' on average';
    return `${name} is ${formatQuantity(size, units)}${average}, where about ${typical} is usual. Check its units.`;
  };
  return [gauge];
}

/** Only the highest is judged, since one line of several may well be tiny. A tariff's energy is judged as a series. */
function demandGauge({ demandCharges }: Tariff): Gauge[] {
  const value = Math.max(0, ...demandCharges.flatMap(({ tiers }) => tiers.map(({ price }) => price)));
  return gaugeOf(
    { name: "the tariff's highest demand price", value: () => value, units: 'USD/kW' },
    DEMAND_CHARGES,
  );
}

function gaugesOfTechnology({ network, wiring }: Ledger, technology: BookedTechnology): Gauge[] {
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
  return [
    ...models
      .filter((model) => isKind(model, 'cost') || model.isOnBus)
      .flatMap((model) =>
        figuresOf(model, isCost).flatMap((figure) =>
          gaugeOf(figure, (model.isOnBus && rangesOfKey(figure.name, isHydrogen)) || costsOf(figure.name)),
        ),
      ),
    ...prices.flatMap((port) => gaugeOf(figureOf(port), supply && PRICES[supply.bus])),
    ...running.flatMap((port) => gaugeOf(figureOf(port), RUNNING_COSTS)),
    ...(tariff?.isWritten ? demandGauge(tariff.terms) : []),
  ];
}

const gaugesOf = remembered((ledger: Ledger) => [
  ...ledger.technologies.map((technology) => ({
    name: technology.name,
    technologies: [technology.name],
    gauges: gaugesOfTechnology(ledger, technology),
  })),
  ...ledger.accounts.map(({ name, model }) => ({
    name,
    technologies: [],
    gauges:
      'sellPrice' in model ? gaugeOf(figureOf(model.sellPrice as PortInfo), PRICES[model.commodity]) : [],
  })),
]);

/** Prices and unit costs that are far off their usual range. */
export function* implausible(ledger: Ledger): Iterable<Check> {
  for (const { name, technologies, gauges } of gaugesOf(ledger)) {
    for (const gauge of gauges) {
      const fault = gauge();
      if (fault) yield { id: 'implausible', message: `${name}: ${fault}`, technologies };
    }
  }
}
