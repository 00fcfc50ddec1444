// A plant file's `outages`, as the resiliency block of any plant. Each begins from the first year's dispatch.
import { assetsOf } from '#converters';
import { ELECTRICITY } from '#converters/assets';
import {
  convertUnits,
  faultsOf,
  formatPercent,
  located,
  SetupError,
  suggest,
  validateConfig,
  type Check,
  type Problem,
} from '#core';
import { HOURS, POWER, SHARE } from '#data/quantities';
import type { DeclaredPlant, OutageAsset } from '#resiliency';
import { addOutageComponent } from '../resiliency/add-resiliency.js';
import type { Technologies } from '../resiliency/outage-parts.js';
import type { PlantOutages } from '../resiliency/plant-outages.js';
import type { PlantFileConfig } from '../study/plant-file-schema.js';
import { resiliencySchema, type ScenarioConfig } from '../study/resiliency-schema.js';
import { fuelAmount } from './assets/fuel-keys.js';
import { Generator } from './assets/generator.js';
import { Load } from './assets/load.js';
import type { PlantAsset } from './assets/plant-asset.js';
import { Storage } from './assets/store.js';
import type { KeyReader } from './keys/key-reader.js';
import type { PlantSizer } from './sizing/index.js';
import { OutageLimits } from './sizing/limit-outages.js';

/** The outage LP needs a number where a plant file has no limit: 10 GW, or as many kg/h. */
const AMPLE = 1e7;
const DURATION = { ...HOURS, least: 1, above: false, most: 8760 };

function outageAssetOf(asset: PlantAsset): OutageAsset | undefined {
  const [declared] = assetsOf(asset);
  const finite = <T>(limit: T): T | number => (limit === Infinity ? AMPLE : limit);
  if (declared?.kind === 'store')
    return {
      ...declared,
      chargeRate: finite(declared.chargeRate),
      dischargeRate: finite(declared.dischargeRate),
    };
  if (declared?.kind === 'supply')
    return {
      kind: 'supply',
      bus: declared.bus,
      bought: declared.bought,
      importLimit: finite(declared.importLimit),
    };
  if (declared?.kind === 'converter' && asset instanceof Generator)
    return { ...declared, feeds: asset.outageFeeds() };
  return declared?.kind === 'source' || declared?.kind === 'converter' ? declared : undefined;
}

/** A grid that only buys from the plant is no supply of fuel. */
function sellersOf(fuel: string, assets: readonly PlantAsset[]): PlantAsset[] {
  return assets.filter(({ kind, supplies }) => kind === 'supply' && supplies.includes(fuel));
}

/** An outage has no bus for fuel, so it takes all that a grid sells to be ample. */
function fuelLimitChecks(assets: readonly PlantAsset[]): Check[] {
  const generators = assets.filter(
    ({ kind, commodity }) => kind === 'converter' && commodity.name === ELECTRICITY,
  );
  return generators.flatMap(({ name, feeds }) =>
    feeds.flatMap((fuel) => {
      const sellers = sellersOf(fuel, assets);
      if (sellers.length === 0 || !sellers.every(({ keys }) => keys.has('import_limit'))) return [];
      const message = `outages do not see the import_limit of '${sellers[0].name}', so '${name}' has all the ${fuel} that it needs in them. Lower its size to what that limit feeds.`;
      return { id: 'key-ignored', message, technologies: [name, sellers[0].name] };
    }),
  );
}

/** An outage counts fuel as at full load. Only beside a store can an engine run so, and then stop. */
function idlingChecks({ outages = {} }: PlantFileConfig, assets: readonly PlantAsset[]): Check[] {
  if (assets.some(({ kind, commodity }) => kind === 'store' && commodity.name === ELECTRICITY)) return [];
  const hasTank = ({ name }: PlantAsset): boolean =>
    Object.values(outages).some(({ fuel = {} }) => Object.hasOwn(fuel, name));
  return assets
    .filter((asset) => asset instanceof Generator && hasTank(asset) && asset.fuel!.idleUse.value > 0)
    .map(({ name }) => ({
      id: 'key-ignored',
      message: `outages count the fuel of '${name}' as at full load, so at part load its tank runs dry sooner than they show. Give it the fuel_use of its usual load in an outage, and no idle_fuel_use.`,
      technologies: [name],
    }));
}

/** In an outage a store does not leak. That matters once it would lose a hundredth of its stock. */
function leakChecks(plant: DeclaredPlant, assets: readonly PlantAsset[], hours: number): Check[] {
  return assets.flatMap((asset) => {
    if (!(asset instanceof Storage) || !Object.hasOwn(plant.assets, asset.name)) return [];
    const lost = 1 - (1 - asset.selfDischarge.value) ** hours;
    const message = `outages do not see the self_discharge of '${asset.name}', which would take up to ${formatPercent(lost)} of its stock in ${hours} h. Raise its min_charge by that much to allow for it.`;
    return lost > 0.01 ? { id: 'key-ignored', message, technologies: [asset.name] } : [];
  });
}

/** What makes other things from electricity stops, unless it fills the store of a generator's fuel. */
function declaredPlantOf(assets: readonly PlantAsset[], keys: KeyReader): DeclaredPlant {
  const onBus = (bus: string, kind: PlantAsset['kind']): PlantAsset[] =>
    assets.filter((asset) => asset.commodity.name === bus && asset.kind === kind);
  const members = assets.filter(({ commodity, kind }) => commodity.name === ELECTRICITY && kind !== 'load');
  const fuelCycles: Record<string, { generator: string; maker?: string }> = {};
  for (const generator of onBus(ELECTRICITY, 'converter')) {
    for (const bus of generator.feeds.filter((feed) => sellersOf(feed, assets).length === 0)) {
      const [[store, ...stores], [maker, ...makers]] = [onBus(bus, 'store'), onBus(bus, 'converter')];
      if (
        !(generator instanceof Generator) ||
        !store ||
        stores.length + makers.length > 0 ||
        store.name in fuelCycles
      )
        keys.reject(
          'outages',
          `cannot represent '${generator.name}': a generator's ${bus} must be bought, or come from one store of its own that one asset fills.`,
        );
      fuelCycles[store.name] = { generator: generator.name, maker: maker?.name };
      members.push(store, ...(maker ? [maker] : []));
    }
  }
  const loads = onBus(ELECTRICITY, 'load').filter((load) => load instanceof Load);
  if (loads.length === 0) keys.reject('outages', 'needs a load of electricity.');
  const declared = members.map((asset) => [
    asset.name,
    outageAssetOf(asset) ?? keys.reject('outages', `cannot represent '${asset.name}'.`),
  ]);
  const demands = Object.fromEntries(loads.map(({ name, load }) => [name, load]));
  return { time: assets[0].time, demands, assets: Object.fromEntries(declared), fuelCycles };
}

function scenarioOf(
  name: string,
  config: PlantFileConfig,
  keys: KeyReader,
  assets: readonly PlantAsset[],
  plant: DeclaredPlant,
): Partial<ScenarioConfig> {
  const { out, critical_load: critical, fuel = {} } = config.outages![name];
  const path = (...more: (string | number)[]): (string | number)[] => ['outages', name, ...more];
  const known = Object.keys(plant.assets);
  const outaged = out ?? known.filter((asset) => plant.assets[asset].kind === 'supply');
  if (outaged.length === 0)
    keys.fault(path('out'), `must name what is out, since there is no grid: any of ${known.join(', ')}.`);
  outaged.forEach(
    (asset, i) =>
      known.includes(asset) ||
      keys.fault(path('out', i), `is '${asset}', which supplies no electricity. ${suggest(asset, known)}`),
  );
  const hours = keys.any(path('duration'), [DURATION]).value;
  if (!Number.isInteger(hours)) keys.fault(path('duration'), `is ${hours} h, but must be whole hours.`);
  const load =
    critical === undefined
      ? undefined
      : keys.any(path('critical_load'), [{ ...SHARE, example: '50%' }, POWER]);
  const tanks = Object.keys(fuel).flatMap((id) => {
    const generator = assets.find((asset) => asset.name === id);
    const bought = generator instanceof Generator && generator.fuel?.price ? generator.fuel.fuel : undefined;
    if (!bought) keys.fault(path('fuel', id), 'must name a generator that buys its fuel.');
    return bought ? [[id, { tank: fuelAmount(keys, path('fuel', id), bought) }]] : [];
  });
  return {
    duration_hours: hours,
    outaged,
    ...(load &&
      (load.kind === POWER
        ? { critical_load_MW: convertUnits(load.value, 'kW', 'MW') }
        : { critical_load_share: load.value })),
    ...(tanks.length > 0 && { fuel_limits: Object.fromEntries(tanks) }),
  };
}

/** Each `max_lolp`, by scenario. */
function limitsOf(
  { outages = {} }: PlantFileConfig,
  keys: KeyReader,
  sizer?: PlantSizer,
): Record<string, number> {
  const limited = Object.keys(outages).filter((name) => outages[name].max_lolp !== undefined);
  const entries = limited.map((name) => {
    const path = ['outages', name, 'max_lolp'];
    if (!sizer) keys.fault(path, 'has no effect unless a size is left to optimize.');
    if (outages[name].max_lolp === 1)
      keys.fault(path, 'is 1, which allows every loss. Write 1%, or 100% if that is meant.');
    return [name, keys.any(path, [{ ...SHARE, example: '1%' }]).value];
  });
  return Object.fromEntries(entries);
}

export function addOutages(
  config: PlantFileConfig,
  keys: KeyReader,
  problem: Problem,
  assets: readonly PlantAsset[],
  technologies: Technologies,
  sizer?: PlantSizer,
): PlantOutages {
  const plant = declaredPlantOf(assets, keys);
  const scenarios = Object.keys(config.outages!).map(
    (name) => [name, scenarioOf(name, config, keys, assets, plant)] as const,
  );
  const limits = limitsOf(config, keys, sizer);
  if (keys.faults.length > 0) throw new SetupError(keys.faults);
  const longest = Math.max(0, ...scenarios.map(([, scenario]) => scenario.duration_hours!));
  for (const check of [
    ...fuelLimitChecks(assets),
    ...idlingChecks(config, assets),
    ...leakChecks(plant, assets, longest),
  ])
    problem.raiseCheck(check);
  try {
    const outages = addOutageComponent(
      problem,
      technologies,
      plant,
      validateConfig(resiliencySchema, { scenarios: Object.fromEntries(scenarios) }, ''),
    );
    if (sizer && Object.keys(limits).length > 0) sizer.outageLimits = new OutageLimits(outages, limits);
    return outages;
  } catch (error) {
    throw new SetupError(faultsOf(error).map((fault) => located(config, 'outages', `outages: ${fault}`)));
  }
}
