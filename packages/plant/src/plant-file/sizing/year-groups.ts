// The LP cannot hold every year of a plant's life, so it holds the mean year of each of a few groups.
//
// Where years differ only in how much PV gives and a store holds, the mean of their dispatches is a dispatch
// of their mean year, at their mean cost. So the mean year never costs more, and the LP's bound stays a bound.
import { sum } from '#core';
import type { LifeCycleTerms } from '#finance/life-cycle';
import type { AssetState } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import { everyYear, levelCost } from './level-costs.js';

/** Years, counted from 0. */
export type YearGroup = readonly number[];

/** Each group adds as much to the LP as the first did. */
const MOST_CREDIT_GROUPS = 3;

export function creditsOf(assets: readonly PlantAsset[], year: number): string {
  return assets.map(({ costs }) => costs?.creditsIn(year)).join();
}

/**
 * @param alone The years that must be in the LP as they are, since the plant must serve its loads in them.
 * @param byCredits Whether to keep apart the years in which different credits are paid.
 */
export function groupYears(
  assets: readonly PlantAsset[],
  life: number,
  alone: readonly number[],
  byCredits: boolean,
): YearGroup[] {
  const others = Array.from({ length: life }, (_, year) => year).filter((year) => !alone.includes(year));
  const kinds = [...new Set(others.map((year) => creditsOf(assets, year)))];
  const groups =
    byCredits && kinds.length <= MOST_CREDIT_GROUPS
      ? kinds.map((kind) => others.filter((year) => creditsOf(assets, year) === kind))
      : [others];
  return [...groups.filter(({ length }) => length > 0), ...alone.map((year) => [year])];
}

/** The year in which the assets together have lost the most. Nothing, if none ages. */
export function weakestYear(healths: readonly (readonly number[])[]): number | undefined {
  const totals = healths[0].map((_, year) => sum(healths.map((health) => health[year])));
  const least = Math.min(...totals);
  return least < totals[0] ? totals.lastIndexOf(least) : undefined;
}

function within(group: YearGroup, amounts: readonly number[]): number[] {
  return amounts.map((amount, year) => (group.includes(year) ? amount : 0));
}

/** The level yearly cost of a dollar that is spent in each year of a group. */
export function weightOf(group: YearGroup, terms: LifeCycleTerms): number {
  return levelCost(within(group, everyYear(1, terms)), terms);
}

/** An asset's health and credits as the mean of a group's years, weighted as their money is. */
export function meanOver(
  group: YearGroup,
  { costs }: PlantAsset,
  health: readonly number[],
  terms: LifeCycleTerms,
): Pick<AssetState, 'health' | 'credits'> {
  const weight = weightOf(group, terms);
  const paid = health.map((_, year) => costs?.creditsIn(year) ?? []);
  // Credits are not taxed, so each is worth more than a dollar of cost.
  const credits = paid[0].map(
    (_, i) =>
      levelCost(
        within(
          group,
          paid.map((shares) => shares[i]),
        ),
        { ...terms, taxRate: 0 },
      ) / weight,
  );
  const isEven = group.every((year) => health[year] === health[group[0]]);
  return { health: isEven ? health[group[0]] : levelCost(within(group, health), terms) / weight, credits };
}

/**
 * The groups, with the one whose years differ most in some asset's health cut in two at its mean, and so on.
 * @param healths For each asset, in each year.
 */
export function splitYears(
  groups: readonly YearGroup[],
  healths: readonly (readonly number[])[],
  terms: LifeCycleTerms,
  most: number,
): readonly YearGroup[] {
  if (groups.length >= most) return groups;
  const cuts = groups.flatMap((group, place) =>
    healths.map((health) => {
      const mean = levelCost(within(group, health), terms) / weightOf(group, terms);
      const squares = health.map((share) => (share - mean) ** 2);
      const halves = [true, false].map((side) => group.filter((year) => health[year] >= mean === side));
      return { place, halves, spread: levelCost(within(group, squares), terms) };
    }),
  );
  const [cut] = cuts
    .filter(({ halves }) => halves.every(({ length }) => length > 0))
    .sort((a, b) => b.spread - a.spread);
  return cut ? splitYears(groups.toSpliced(cut.place, 1, ...cut.halves), healths, terms, most) : groups;
}
