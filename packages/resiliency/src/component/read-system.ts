import type {
  ConverterDeclaration,
  Declared,
  SourceDeclaration,
  StoreDeclaration,
  SupplyDeclaration,
} from '#converters';
import { ELECTRICITY, flowUnitsOf } from '#converters/assets';
import { addInto, InputError, maxOf, mean } from '#core';
import { checkKeys, entryOf } from '../support/checks.js';
import { DesignedSystem } from '../system/designed-system.js';
import type { Hourly } from '../system/system-input.js';
import type { StorageInput, ThermalInput } from '../system/units.js';
import { AssetReader } from './asset-reader.js';
import { fuelOf, intakeOf, isGenerator, type DeclaredPlant } from './declared-plant.js';
import { checkInterfaces } from './interface-limits.js';
import type { OutageAsset, Subscribe } from './plant-assets.js';
import type { PlantSystem } from './plant-design.js';
import { readFuelCycle, readHeatRate, readStore, type StoreReading } from './read-storage.js';

type Draft = Record<'load' | 'importCap' | 'exportCap' | 'importPrice' | 'exportPrice', Float64Array> &
  Record<'solarCaps' | 'windCaps', Record<string, number>> &
  Record<'cfSolar' | 'cfWind' | 'cfThermal', Record<string, Hourly>> & {
    storageCaps: Record<string, StorageInput>;
    thermalCaps: Record<string, ThermalInput>;
  };
type Part = (draft: Draft, charges: Record<string, Float64Array>) => void;

const PRICE = 'USD/(MW*h)';

/** A quantity has one value, or one for each step. */
function inStep(values: ArrayLike<number>, step: number): number {
  return values[values.length > 1 ? step : 0];
}

function priceUnitsOf(asset: OutageAsset): string {
  return `USD/((${flowUnitsOf(asset) ?? 'MW'})*h)`;
}

function sourcePart(source: AssetReader<SourceDeclaration>): Part {
  const [{ name }, { output, resource }] = [source, source.asset];
  const read = source.series(output, 'MW');
  return (draft) => {
    const power = read();
    const peak = Math.max(0, maxOf(power));
    // What an inverter draws at night is not counted as load.
    const factors = power.map((value) => (value > 0 ? value / peak : 0));
    if (resource === undefined)
      [draft.thermalCaps[name], draft.cfThermal[name]] = [{ capacityMW: peak }, factors];
    else if (resource === 'wind') [draft.windCaps[name], draft.cfWind[name]] = [peak, factors];
    else [draft.solarCaps[name], draft.cfSolar[name]] = [peak, factors];
  };
}

function generatorPart(generator: AssetReader<OutageAsset & ConverterDeclaration>): Part {
  const { name, asset } = generator;
  const rating = generator.scalar(asset.size, 'MW', flowUnitsOf(asset));
  const readRate = readHeatRate(generator);
  const offered = fuelOf(asset)?.offered;
  const rateUnits = offered?.units ?? 'unitless';
  const supply = offered && generator.series(offered, rateUnits);
  const availability = generator.series(asset.availability ?? 1, 'unitless');
  const fuelCost = generator.scalar(asset.fuelPrice, `USD/((${rateUnits})*h)`);
  const vom = generator.scalar(asset.variableCost, PRICE, priceUnitsOf(asset));
  return (draft) => {
    const [capacityMW, heatRate] = [rating(), readRate()];
    draft.thermalCaps[name] = { capacityMW, heatRate, fuelCost: Math.max(0, fuelCost()), vom: vom() };
    const fullFlow = capacityMW * heatRate;
    if (!supply && asset.availability === undefined) return;
    const [flows, shares] = [supply?.() ?? [Infinity], availability()];
    draft.cfThermal[name] = draft.load.map((_, step) => {
      const flow = inStep(flows, step);
      return Math.min(inStep(shares, step), flow >= fullFlow ? 1 : Math.max(0, flow) / fullFlow || 0);
    });
  };
}

/** Several connections add up, at the mean of their prices by size. */
function gridPart(grid: AssetReader<SupplyDeclaration>): Part {
  const { asset } = grid;
  const side = (declaredLimit: Declared | undefined, declaredPrice: Declared = 0) => {
    const size = grid.series(declaredLimit ?? 0, 'MW', flowUnitsOf(asset));
    const read = grid.series(declaredPrice, PRICE, priceUnitsOf(asset));
    return (limits: Float64Array, prices: Float64Array): void => {
      const [limit, price] = [size(), read()];
      for (let t = 0; t < limits.length; t++) {
        const own = inStep(limit, t);
        if (own === 0) continue;
        limits[t] += own;
        prices[t] += (inStep(price, t) - prices[t]) * (own / limits[t]);
      }
    };
  };
  const [buy, sell] = [side(asset.importLimit, asset.buyPrice), side(asset.exportLimit, asset.sellPrice)];
  return (draft) => {
    buy(draft.importCap, draft.importPrice);
    sell(draft.exportCap, draft.exportPrice);
  };
}

function storeReader(
  subscribe: Subscribe,
  store: AssetReader<StoreDeclaration>,
  { assets, fuelCycles, minSoc }: DeclaredPlant,
): () => StoreReading {
  const { name, asset } = store;
  const end = (id: string, kind: 'generator' | 'fuel_maker'): AssetReader<ConverterDeclaration> => {
    const other = entryOf(assets, id);
    const fits = kind === 'generator' ? isGenerator(other) : intakeOf(other) !== undefined;
    if (fits && other?.kind === 'converter') return new AssetReader(subscribe, id, other);
    throw new InputError(`The fuel cycle of '${name}' needs '${id}' to be an asset of the kind ${kind}.`);
  };
  const [cycle, floor] = [entryOf(fuelCycles, name), entryOf(minSoc, name)];
  if (cycle === undefined) {
    if (asset.bus === ELECTRICITY) return readStore(store, 'MW', floor);
    throw new InputError(`'${name}' holds ${asset.bus}, so it needs a fuel cycle.`);
  }
  const maker = cycle.maker === undefined ? undefined : end(cycle.maker, 'fuel_maker');
  return readFuelCycle(store, end(cycle.generator, 'generator'), maker, floor);
}

function partOf(subscribe: Subscribe, name: string, plant: DeclaredPlant): Part[] {
  const asset = plant.assets[name];
  if (
    Object.values(plant.fuelCycles ?? {}).some(({ maker, generator }) => name === maker || name === generator)
  )
    return [];
  if (asset.kind === 'source') return [sourcePart(new AssetReader(subscribe, name, asset))];
  if (asset.kind === 'supply') return [gridPart(new AssetReader(subscribe, name, asset))];
  if (asset.kind === 'converter') {
    if (asset.bus === ELECTRICITY) return [generatorPart(new AssetReader(subscribe, name, asset))];
    throw new InputError(`'${name}' makes ${asset.bus}, and is in no fuel cycle.`);
  }
  const read = storeReader(subscribe, new AssetReader(subscribe, name, asset), plant);
  return [(draft, charges) => ({ unit: draft.storageCaps[name], charges: charges[name] } = read())];
}

/** Subscribes to every port that the assets name, and returns a function that builds the system from them. */
export function systemReader(plant: DeclaredPlant, subscribe: Subscribe): () => PlantSystem {
  const { time, assets, minSoc = {}, fuelCycles = {} } = plant;
  const stores = Object.keys(assets).filter((name) => assets[name].kind === 'store');
  checkKeys("The plant's storage", { ...minSoc, ...fuelCycles }, stores);
  const demands = Object.entries(plant.demands).map((source) => subscribe(source, 'MW'));
  const parts = Object.keys(assets).flatMap((name) => partOf(subscribe, name, plant));
  return () => {
    const [load, importCap, exportCap, importPrice, exportPrice] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(time.steps),
    );
    const units = {
      solarCaps: {},
      windCaps: {},
      cfSolar: {},
      cfWind: {},
      cfThermal: {},
      storageCaps: {},
      thermalCaps: {},
    };
    const draft: Draft = { load, importCap, exportCap, importPrice, exportPrice, ...units };
    for (const demand of demands)
      addInto(load, demand().length > 1 ? demand() : load.map(() => mean(demand())));
    checkInterfaces(plant, maxOf(load));
    const socTrajectory: Record<string, Float64Array> = {};
    for (const part of parts) part(draft, socTrajectory);
    return { system: new DesignedSystem({ ...draft, stepHours: time.stepHours }), socTrajectory };
  };
}
