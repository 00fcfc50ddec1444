import { ELECTRICITY, meanOf } from '#converters/assets';
import type {
  AssetFlows,
  LinearAsset,
  LinearConverter,
  LinearPlant,
  LinearStore,
  PlantFlows,
} from '#converters/assets';
import { IdealStore, StoreLog } from '#converters/storage/generic';
import { RuleBus } from './rule-bus.js';
import { RuleConverter } from './rule-converter.js';
import { ruleSupply, type RuleSupply } from './rule-supply.js';
import { fixedSize } from './terms.js';

function storeLog(store: LinearStore, initialSoc: number, { steps, stepHours }: LinearPlant): StoreLog {
  const {
    name,
    chargeEfficiency = 1,
    dischargeEfficiency = 1,
    minSoc = 0,
    maxSoc = 1,
    selfDischarge,
  } = store;
  const [capacity, chargeRate, dischargeRate] = [store.capacity, store.chargeRate, store.dischargeRate].map(
    (size) => fixedSize(size, name),
  );
  const shares = { chargeEfficiency, dischargeEfficiency, minSoc, maxSoc, initialSoc, selfDischarge };
  return new StoreLog(new IdealStore({ capacity, chargeRate, dischargeRate, ...shares }, stepHours), steps);
}

/** What a converter's output costs at full load, if each feed is bought where it is cheapest. */
function runningCost({ variableCost = 0, feeds }: LinearConverter, assets: readonly LinearAsset[]): number {
  let cost = meanOf(variableCost);
  for (const { bus, rate, idleRate = 0 } of feeds) {
    const prices = assets.flatMap((one) =>
      one.kind === 'supply' && one.bus === bus && one.importLimit !== undefined
        ? meanOf(one.buyPrice ?? 0)
        : [],
    );
    if (prices.length > 0) cost += (rate + idleRate) * Math.min(...prices);
  }
  return cost;
}

/** The buses, each before those that feed it. In a ring, electricity comes last. */
function downstreamFirst(assets: readonly LinearAsset[]): string[] {
  const converters = assets.filter((asset) => asset.kind === 'converter');
  const [seen, order] = [new Set<string>(), [] as string[]];
  const visit = (bus: string): void => {
    if (seen.has(bus)) return;
    seen.add(bus);
    for (const converter of converters)
      if (converter.feeds.some((feed) => feed.bus === bus)) visit(converter.bus);
    order.push(bus);
  };
  const exchanged = converters.flatMap(({ feeds, byproducts = [] }) => [...feeds, ...byproducts]);
  const buses = [...assets, ...exchanged].map(({ bus }) => bus);
  if (buses.includes(ELECTRICITY)) visit(ELECTRICITY);
  buses.forEach(visit);
  return order;
}

/** Runs every step once, from the given state of charge of each store. */
export function runPeriod(
  plant: LinearPlant,
  initialSoc: ReadonlyMap<LinearStore, number>,
  cycleCharging: boolean,
): PlantFlows {
  const { assets, steps } = plant;
  const buses = new Map(downstreamFirst(assets).map((name) => [name, new RuleBus(steps)]));
  const busOf = (name: string): RuleBus => buses.get(name)!;
  const flows = new Map<string, AssetFlows>();
  for (const asset of assets) {
    if (asset.kind === 'load') flows.set(asset.name, busOf(asset.bus).addLoad(asset));
    if (asset.kind === 'source') flows.set(asset.name, busOf(asset.bus).addSource(asset));
  }
  // Cycle charging is for bought fuel. It would be no gain to empty one store into another.
  const isBought = (bus: string): boolean => assets.every((one) => one.bus !== bus || one.kind === 'supply');
  const allConverters: RuleConverter[] = [];
  for (const [name, bus] of buses) {
    const [stores, converters, supplies] = [[] as StoreLog[], [] as RuleConverter[], [] as RuleSupply[]];
    for (const asset of assets.filter((one) => one.bus === name)) {
      if (asset.kind === 'store') {
        const first = initialSoc.get(asset)!;
        const log = storeLog(asset, first, plant);
        stores.push(log);
        flows.set(asset.name, { kind: 'store', output: log.netOutput, soc: log.soc, initialSoc: first });
      } else if (asset.kind === 'converter') {
        const charges = cycleCharging && asset.feeds.every((feed) => isBought(feed.bus));
        const converter = new RuleConverter(asset, busOf, runningCost(asset, assets), charges);
        converters.push(converter);
        flows.set(asset.name, { kind: 'converter', output: converter.output });
      } else if (asset.kind === 'supply') {
        const supply = ruleSupply(asset, bus);
        supplies.push(supply);
        flows.set(asset.name, supply.flows);
      }
    }
    const fillers = converters.flatMap(({ onSurplus }) => onSurplus ?? []);
    const offers = [...converters, ...supplies.map(({ purchase }) => purchase)];
    bus.follow({ fillers, stores, sinks: supplies.map(({ sale }) => sale) }, offers);
    allConverters.push(...converters);
  }
  const inOrder = [...buses.values()];
  for (let step = 0; step < steps; step++) {
    for (const bus of inOrder) bus.begin(step);
    for (const converter of allConverters) converter.keepRunning();
    for (const bus of inOrder) bus.commit();
    for (const bus of inOrder) bus.settle();
  }
  return { assets: flows, spilled: new Map([...buses].map(([name, { spilled }]) => [name, spilled])) };
}
