import type { LinearAsset, LinearPlant, PlantFlows } from '#converters/assets';
import { maxOf, minOf, sum } from '#core';
import { seriesOf } from './bus-offers.js';
import { Clearing } from './clearing.js';
import { withPeakCharges, type Attempt } from './peak-caps.js';
import { withAllowance } from './unmet-allowance.js';

/** The greatest share of what is spent by which a dispatch may cost more than its bound. */
const GAP = 1e-4;
/**
 * A battery fills or empties within this time, after which its first charge no longer matters. So this is the
 * `margin` by which its period is extended. A longer-lasting store gets half the period, and if that fails,
 * two periods.
 */
const MEMORY_HOURS = 14 * 24;

function isSimple(asset: LinearAsset, root: string): boolean {
  if (asset.kind === 'source') return !asset.mustTake && !asset.curtailmentCost;
  if (asset.kind === 'store') return !asset.selfDischarge && asset.bus === root;
  if (asset.kind === 'load') return asset.unmetCost !== undefined && (!asset.maxUnmet || asset.bus === root);
  if (asset.kind === 'supply') {
    const { peakCharges = [], volumeCharges = [] } = asset;
    return volumeCharges.length === 0 && peakCharges.every(({ ratchet }) => !ratchet && asset.bus === root);
  }
  const { feeds, byproducts = [], maxShare, bus } = asset;
  const isFedSimply =
    feeds.length === 1 && !feeds[0].idleRate && feeds[0].rate > 0 && feeds[0].bus !== root && bus === root;
  return maxShare === undefined && byproducts.length === 0 && (feeds.length === 0 || isFedSimply);
}

/** Whether some supply would buy in order that another may sell. */
function canResell({ assets, steps }: LinearPlant): boolean {
  const supplies = assets.filter((asset) => asset.kind === 'supply');
  return supplies.some(({ bus, name, importLimit, buyPrice }) =>
    supplies.some(
      (other) =>
        importLimit !== undefined &&
        other.exportLimit !== undefined &&
        other.name !== name &&
        other.bus === bus &&
        maxOf(seriesOf(other.sellPrice, steps)) > minOf(seriesOf(buyPrice, steps)),
    ),
  );
}

/**
 * The plant's main bus, which all the others feed, as gas feeds electricity. Nothing if the plant is not such
 * a tree, or has parts that the merit order cannot solve.
 */
function rootOf(plant: LinearPlant): string | undefined {
  const { assets } = plant;
  const fed = assets.flatMap((asset) =>
    asset.kind === 'converter' ? asset.feeds.map(({ bus }) => bus) : [],
  );
  const [root, other] = new Set(assets.map(({ bus }) => bus).filter((bus) => !fed.includes(bus)));
  const searches = assets.filter(
    (asset) =>
      (asset.kind === 'load' && asset.maxUnmet) || (asset.kind === 'supply' && asset.peakCharges?.length),
  );
  const isSmall =
    assets.length < 100 && assets.filter(({ kind }) => kind === 'store').length <= 1 && searches.length <= 1;
  const isTree = other === undefined && new Set(fed).size === fed.length;
  return isSmall && isTree && assets.every((asset) => isSimple(asset, root)) && !canResell(plant)
    ? root
    : undefined;
}

function attempt({ assets, stepHours, steps }: LinearPlant, clearing: Clearing): Attempt | undefined {
  for (const asset of assets) {
    const offer = clearing.bus.named.get(asset.name);
    if (offer && asset.kind === 'supply' && asset.peakCharges?.length)
      return withPeakCharges(clearing, offer, asset.peakCharges, stepHours);
    if (offer && asset.kind === 'load' && asset.maxUnmet)
      return withAllowance(
        clearing,
        offer,
        asset.maxUnmet * sum(seriesOf(asset.demand, steps)) * stepHours,
        stepHours,
      );
  }
  const cost = clearing.dispatch();
  return cost < Infinity ? { flows: clearing.flows(), cost, bound: clearing.bound() } : undefined;
}

/** What a dispatch pays for load that it leaves unmet, which must not widen its gap. */
function penaltyOf({ assets, steps, stepHours }: LinearPlant, flows: PlantFlows): number {
  const penalties = assets.map((asset) => {
    const own = flows.assets.get(asset.name);
    if (asset.kind !== 'load' || own?.kind !== 'load') return 0;
    const isAllowed =
      sum(own.unmet) <= (asset.maxUnmet ?? 0) * sum(seriesOf(asset.demand, steps)) * (1 + 1e-9);
    return isAllowed
      ? 0
      : sum(seriesOf(asset.unmetCost, steps).map((price, step) => price * own.unmet[step])) * stepHours;
  });
  return sum(penalties);
}

/**
 * The least-cost flows of a plant of fixed sizes with at most one store, by merit order, in a few milliseconds. It
 * solves the LP that `leastCost` does, and returns only what it can prove to be within the same gap, or else nothing.
 * Each load needs an `unmetCost`. Beside a `maxUnmet`, that is paid only if the limit cannot be kept.
 */
export function dispatchByMerit(plant: LinearPlant): PlantFlows | undefined {
  const root = rootOf(plant);
  if (root === undefined) return undefined;
  const store = plant.assets.find((asset) => asset.kind === 'store');
  const short = Math.ceil(MEMORY_HOURS / plant.stepHours);
  const isLasting =
    store !== undefined &&
    (store.dischargeRate === Infinity || Number(store.capacity) > 48 * Number(store.dischargeRate));
  const hasPeaks = plant.assets.some((asset) => asset.kind === 'supply' && asset.peakCharges?.length);
  const margins = isLasting
    ? [Math.max(short, Math.ceil(plant.steps / 2)), 2 * plant.steps]
    : hasPeaks
      ? [short]
      : [short, 2 * plant.steps];
  for (const margin of margins) {
    const clearing = new Clearing(plant, root, store);
    clearing.margin = margin;
    const found = attempt(plant, clearing);
    const spent = found && Math.abs(found.cost - penaltyOf(plant, found.flows));
    if (
      found &&
      Math.abs(found.cost - found.bound) <= GAP * Math.max(1, spent!) + 1e-9 * Math.abs(found.cost)
    )
      return found.flows;
    if (!clearing.isCyclic) break;
  }
  return undefined;
}
