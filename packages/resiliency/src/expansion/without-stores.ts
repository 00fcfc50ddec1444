// Stores are most of an LP's work, and without a clean target they often do not pay. So the system is first solved
// without them. If no store could earn its cost at that solution's prices, it is the optimum with them too, and
// its bound holds: the prices are then feasible for the dual of the whole LP.
import type { LinearAsset } from '#converters/assets';
import { maxOf, minOf } from '#core';
import { modelOf, type ExpansionModel } from './assets.js';
import type { BuiltStore, ExpansionDesign } from './design.js';
import type { CandidateStore, ExpansionSystem } from './inputs/system.js';

/** In USD/MWh. Load may go unmet at this price, so that a system that needs stores is found out quickly. */
const UNMET_COST = 1e6;
/** Each cuts the range of the search by a third. */
const NARROWINGS = 40;

/** Whether that is worth trying. Trade by net load would need the stores in its later solves. */
export function mayNeedNoStores({ stores, scalars, imports, exports }: ExpansionSystem): boolean {
  return (
    stores.length > 0 && scalars.GenMix_Target === 0 && !imports?.followsNetLoad && !exports?.followsNetLoad
  );
}

export function modelWithoutStores(system: ExpansionSystem): ExpansionModel {
  const model = modelOf({ ...system, stores: [] });
  const assets = model.plant.assets.map((asset): LinearAsset =>
    asset.kind === 'load' ? { ...asset, unmetCost: UNMET_COST } : asset,
  );
  return { ...model, plant: { ...model.plant, assets } };
}

/**
 * Whether a store is proven not to pay. It ends as it began, so give each MWh in it any one value w. A MW of charge
 * power then earns at most the sum of (w × efficiency - price) over the hours where that is above zero, and a MW of
 * discharge power that of (price - VOM - w / efficiency). One w at which neither earns its cost is a proof.
 */
function cannotPay(store: CandidateStore, prices: Float64Array): boolean {
  const { efficiency, costRatio, vom } = store;
  const power = store.powerCapitalCost + store.fom;
  const leastCapacityCost = (store.energyCapitalCost * store.minHours) / efficiency;
  const profitAt = (worth: number): number => {
    let [charge, discharge] = [-costRatio * power, (costRatio - 1) * power - leastCapacityCost];
    for (let hour = 0; hour < prices.length; hour++) {
      charge += Math.max(0, worth * efficiency - prices[hour]);
      discharge += Math.max(0, prices[hour] - vom - worth / efficiency);
    }
    return store.coupled ? charge + discharge : Math.max(charge, discharge);
  };
  // That profit is convex in w.
  let [low, high] = [Math.min(0, minOf(prices)), Math.max(0, maxOf(prices))];
  for (let i = 0; i < NARROWINGS; i++) {
    const [a, b] = [(2 * low + high) / 3, (low + 2 * high) / 3];
    const [atA, atB] = [profitAt(a), profitAt(b)];
    if (Math.min(atA, atB) <= 0) return true;
    [low, high] = atA < atB ? [low, b] : [a, high];
  }
  return false;
}

/** The design with each of the system's stores unbuilt, or nothing if one of them might pay. */
export function withUnbuiltStores(
  { stores, hours }: ExpansionSystem,
  design: ExpansionDesign,
): ExpansionDesign | undefined {
  const pricesOf = ({ zone }: CandidateStore): Float64Array =>
    design.zones.find(({ id }) => id === zone)!.price;
  if (!stores.every((store) => store.maxMW === 0 || cannotPay(store, pricesOf(store)))) return undefined;
  const idle = (): Float64Array => new Float64Array(hours);
  const unbuilt = (store: CandidateStore): BuiltStore => ({
    ...store,
    chargeMW: 0,
    dischargeMW: 0,
    energyMWh: 0,
    charge: idle(),
    discharge: idle(),
    stock: idle(),
  });
  return { ...design, stores: stores.map(unbuilt) };
}
