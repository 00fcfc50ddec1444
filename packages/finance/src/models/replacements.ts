import { formatNumber, formatQuantity, sum, type OwnCheck } from '#core';
import type { TechnologyCosts } from '../subgroup/plant-finance-model.js';

/** What a technology's replacements cost, as shares of its CapEx. */
export interface Replacements {
  /** For each year of operation. */
  readonly shares: readonly number[];
  /** Whether they are the study's own `refurb`, which is in each year's dollars. */
  readonly isListed?: boolean;
  /**
   * Present if they follow wear, as a plant file's do. Each is then paid for at the end of its year, and this
   * share comes back at the end of the plant's life, for what is left of the last.
   */
  readonly left?: number;
}

/**
 * A technology's replacements, if it prices them.
 * @param corrected Whether each key acts alone: a period replaces all of it, and `refurb` is not cancelled.
 */
export function replacementsOf(technology: TechnologyCosts, corrected: boolean): Replacements | undefined {
  const { terms, replacementSchedule, replacementLeft } = technology;
  const {
    replacement_cost_percent: given,
    refurbishment_period_years: period,
    refurb,
  } = terms.capital_items ?? {};
  const share = given ?? (corrected && period !== undefined ? 1 : undefined);
  const hasDates = period !== undefined || technologyWears(technology);
  if (corrected && refurb && (share === undefined || !hasDates))
    return { shares: Array.from(replacementSchedule.value, (_, age) => refurb[age] ?? 0), isListed: true };
  if (share === undefined) return undefined;
  const shares: number[] = [];
  replacementSchedule.value.forEach((replaced, age) => {
    shares.push(share * (period === undefined ? replaced : Number(age > 0 && age % period === 0)));
  });
  return {
    shares,
    left: period === undefined && replacementLeft ? share * replacementLeft.value : undefined,
  };
}

/**
 * Replacement keys that do nothing, and replacements that cost nothing.
 * @param model Whether the finance model is corrected, and whether it reads `refurb`.
 * @param sharedList The finance group's own `refurb`, which stands in for a technology's.
 */
export function* replacementChecks(
  technology: TechnologyCosts,
  { corrected, takesList }: { readonly corrected: boolean; readonly takesList: boolean },
  sharedList?: readonly number[],
): Iterable<OwnCheck> {
  const { name, terms, capex, replacementSchedule } = technology;
  const items = terms.capital_items ?? {};
  const { replacement_cost_percent: share, refurbishment_period_years: period, refurb } = items;
  const priced = replacementsOf(technology, corrected);
  const check = (id: string, message: string): OwnCheck => ({
    id,
    message: `for '${name}', ${message}`,
    technologies: [name],
  });
  const worth = (parts: ArrayLike<number>): string => formatQuantity(sum(parts) * capex.value, 'USD');
  if (capex.value === 0) return;
  if (technology.replacementLeft && technologyWears(technology) && priced && priced.left === undefined) {
    const key = priced.isListed ? 'refurb' : 'refurbishment_period_years';
    const times = formatNumber(Number(sum(replacementSchedule.value).toFixed(1)));
    if (sum(priced.shares) > 0 || share !== 0)
      yield check(
        'key-ignored',
        `${key} sets what is paid, but not when its stacks are new. Its output rests on ${times} replacements, as they wear out. Remove ${key} to pay for those, at replacement_cost_percent.`,
      );
  }
  const hasDates = period !== undefined || technologyWears(technology);
  if (corrected && refurb && !(hasDates && (share ?? period) !== undefined)) return;
  if (refurb && sum(refurb) > 0 && !takesList)
    yield check(
      'key-ignored',
      `this finance model does not read refurb, so ${worth(refurb)} is left out. Give replacement_cost_percent and refurbishment_period_years.`,
    );
  else if (refurb && sum(refurb) > 0 && priced)
    yield check(
      'key-ignored',
      `replacement_cost_percent cancels refurb, so the ${worth(refurb)} in that list is not counted. Give only one of them.`,
    );
  else if (share && period === undefined && !technologyWears(technology) && !technology.replacementLeft)
    yield check(
      'key-ignored',
      `replacement_cost_percent has no effect, since nothing is ever replaced. Give refurbishment_period_years too.`,
    );
  if (priced) return;
  if (period !== undefined)
    yield check(
      'key-ignored',
      'refurbishment_period_years has no effect without replacement_cost_percent. Give both.',
    );
  else if (technologyWears(technology) && !(takesList && sum(refurb ?? sharedList ?? []) > 0)) {
    const times = formatNumber(sum(replacementSchedule.value));
    yield check(
      'cost-left-out',
      `the parts that wear out are replaced ${times} times at no cost. Give it a replacement_cost_percent, which may be 0.`,
    );
  }
}

function technologyWears({ replacementSchedule }: TechnologyCosts): boolean {
  return sum(replacementSchedule.value) > 0;
}
