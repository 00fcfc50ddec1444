// What the full models tell of a design that the linear view chose.
import { isEngine } from '#control/operation';
import { maxOf } from '#core';
import { lifeCycleCost, type LifeCycleTerms } from '#finance/life-cycle';
import { shortfallOf, shortfallsOf, unmetChecks } from '../money/service.js';
import { accountOf, type Life } from '../operation/simulate-life.js';
import { calendarAgeing, levelCost, owningCost } from './level-costs.js';

/** A surcharge may take no more than this share off a size's cost, which so stays above zero. */
const GREATEST_REBATE = 0.9;

export function serves(life: Life): boolean {
  return unmetChecks(life).length === 0;
}

/** A share of a load that is a solver's rounding. */
export const ROUNDING = 1e-6;

/** Without the tolerance that the checks, and so `serves`, allow. */
export function servesFully(life: Life): boolean {
  return shortfallOf(life) <= ROUNDING;
}

/** A design that keeps `max_unmet` to within this share beats any that needs more of the checks' tolerance. */
const NEGLIGIBLE = 1e-4;

/** The one that serves better, or else the cheaper. Of two that do not serve, the later has learned from the earlier. */
export function isBetter(later: Life, earlier: Life): boolean {
  const [a, b] = [later, earlier].map(
    (life) => Number(serves(life)) + Number(shortfallOf(life) <= NEGLIGIBLE),
  );
  return a === b ? a === 0 || later.cost.annualCost < earlier.cost.annualCost : a > b;
}

export function bestOf<T extends { readonly life: Life }>(designs: readonly T[]): T | undefined {
  return designs.reduce((best, next) => (isBetter(next.life, best.life) ? next : best), designs[0]);
}

/** The year in which a load goes furthest beyond its `max_unmet`. */
export function shortestYear(life: Life): number {
  const beyond = shortfallsOf(life).map(({ shares, allowed }) => shares.map((share) => share - allowed));
  const worst = beyond[0].map((_, year) => maxOf(beyond.map((shares) => shares[year])));
  return worst.lastIndexOf(maxOf(worst));
}

/**
 * The view takes an engine to run at full load, and to wear evenly. What idling at part load and the real
 * replacements add to that grows with the engine's size, so it is put on each unit of the size.
 */
export function engineSurcharges(life: Life, terms: LifeCycleTerms): number[] {
  return life.built.map((built, place) => {
    const { asset, sizes } = built;
    const view = life.first.plant.assets[place];
    if (
      !isEngine(view) ||
      !asset.sizes[0]?.range ||
      !(sizes.size > 0) ||
      typeof view.variableCost !== 'number'
    )
      return 0;
    const figure: Parameters<typeof accountOf>[2] = (name) => life.figure(place, name);
    const { annualCost } = lifeCycleCost(
      [{ ...accountOf(built, life.first.settled[place], figure), credits: undefined }],
      terms,
    );
    const ageing = calendarAgeing(asset, terms);
    const credit = asset.costs!.credit({ output: 1 }, asset.costs!.creditsIn(0)) / (1 - (terms.taxRate ?? 0));
    const running = (view.variableCost + credit + (view.idleCost ?? 0)) * levelCost(figure('output'), terms);
    const surcharge = (annualCost - running - owningCost(asset, sizes, ageing, terms)) / sizes.size;
    return Math.max(surcharge, -GREATEST_REBATE * owningCost(asset, { size: 1, fixed: 0 }, ageing, terms));
  });
}

export function runsEngine(life: Life): boolean {
  return life.first.plant.assets.some(
    (asset, place) => isEngine(asset) && maxOf(life.figure(place, 'output')) > 0,
  );
}
