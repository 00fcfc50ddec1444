import type { ChosenSize, LinearPlant, Size } from '#converters/assets';
import { withIdlingSpread, withoutGainFromLosses } from '#control/operation';
import { leastCost } from '#control/sizing';
import { lifeCycleCost, type LifeCycleTerms } from '#finance/life-cycle';
import type { AssetState } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import { ageingOf } from './ageing.js';
import type { Dispatcher } from './dispatcher.js';
import type { Built } from './simulate-life.js';

/** The level yearly cost of an expense in each year, after tax. */
function levelCost(amounts: readonly number[], terms: LifeCycleTerms): number {
  return lifeCycleCost([{ name: '', capex: 0, expenses: { amounts } }], terms).annualCost;
}

/**
 * An asset as the mean of its years, weighted as their money is. A chosen size costs what its capital, credit,
 * replacements and upkeep come to, in the measure of one dollar of running cost in every year. An engine's life
 * in hours is in its cost of running.
 */
function meanState(asset: PlantAsset, terms: LifeCycleTerms): AssetState {
  const ones = Array.from({ length: terms.life }, () => 1);
  const dollar = levelCost(ones, terms);
  const wear = asset.wear();
  const { health, renewals } = ageingOf(
    wear.life && 'runHours' in wear.life ? { ...wear, life: undefined } : wear,
    ones,
  );
  const { name, costs } = asset;
  const unitCost = (key: string): number => {
    const unit = { [key]: 1, fixed: 0 };
    const expenses = { opex: ones.map(() => costs!.opex(unit)) };
    const account = {
      name,
      capex: costs!.capex(unit),
      isSunk: asset.isExisting,
      capexCredit: costs!.capexCredit,
      renewals,
      expenses,
    };
    return lifeCycleCost([account], terms).annualCost / dollar;
  };
  const sizes = asset.sizes.map(({ key, range, value }): [string, Size] => [
    key,
    range ? { ...range, cost: unitCost(key) } : value(),
  ]);
  const paid = ones.map((_, year) => costs?.creditsIn(year) ?? []);
  // Credits are not taxed, so each is worth more than a dollar of cost.
  const credits = paid[0].map(
    (_, i) =>
      levelCost(
        paid.map((shares) => shares[i]),
        { ...terms, taxRate: 0 },
      ) / dollar,
  );
  return {
    sizes: Object.fromEntries(sizes),
    health: Math.min(1, levelCost(health, terms) / dollar),
    credits,
  };
}

/** The assets with their fixed sizes, and with the others chosen at least cost on the plant's linear view. */
export function chooseSizes(
  assets: readonly PlantAsset[],
  { solver }: Dispatcher,
  terms: LifeCycleTerms,
): Built[] {
  const states = assets.map((asset) => meanState(asset, terms));
  let chosen: ReadonlyMap<ChosenSize, number> = new Map();
  if (assets.some(({ sizes }) => sizes.some(({ range }) => range))) {
    const { steps, stepHours } = assets[0].time;
    const plant: LinearPlant = {
      steps,
      stepHours,
      assets: assets.map((asset, i) => asset.linear(states[i])),
    };
    chosen = leastCost(solver, withoutGainFromLosses(withIdlingSpread(plant))).sizes;
  }
  return assets.map((asset, i) => {
    const sizes = Object.entries(states[i].sizes).map(([key, size]) => [
      key,
      typeof size === 'number' ? size : chosen.get(size)!,
    ]);
    return { asset, sizes: Object.fromEntries(sizes) };
  });
}
