// A plant's money as level yearly costs, which is what the LP minimizes.
import { lifeCycleCost, type LifeCycleTerms } from '#finance/life-cycle';
import type { Settled } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import { ageingOf, type Ageing } from '../operation/ageing.js';

/** The level yearly cost of an expense in each year, after tax. */
export function levelCost(amounts: readonly number[], terms: LifeCycleTerms): number {
  return lifeCycleCost([{ name: '', capex: 0, expenses: { amounts } }], terms).annualCost;
}

export function everyYear(amount: number, { life }: LifeCycleTerms): number[] {
  return Array.from({ length: life }, () => amount);
}

/**
 * How an asset ages by the calendar. An engine's life in hours is left to its cost of running.
 * @param first Its first year in an earlier simulation, if there was one.
 */
export function calendarAgeing(asset: PlantAsset, terms: LifeCycleTerms, first?: Settled): Ageing {
  const wear = asset.wear(first);
  return ageingOf(
    wear.life && 'runHours' in wear.life ? { ...wear, life: undefined } : wear,
    everyYear(1, terms),
  );
}

/**
 * What owning an asset comes to: its capital, credit, replacements and upkeep.
 * @param sizes By key. `fixed` says whether the sums that scale with nothing are paid.
 */
export function owningCost(
  { name, costs, isExisting }: PlantAsset,
  sizes: Readonly<Record<string, number>>,
  { renewals }: Ageing,
  terms: LifeCycleTerms,
): number {
  if (!costs) return 0;
  const expenses = { opex: everyYear(costs.opex(sizes), terms) };
  const account = {
    name,
    capex: costs.capex(sizes),
    isSunk: isExisting,
    capexCredit: costs.capexCredit,
    renewals,
    expenses,
  };
  return lifeCycleCost([account], terms).annualCost;
}
