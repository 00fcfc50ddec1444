import type { ChosenSize, LinearAsset, LinearPlant, Size } from '#converters/assets';
import { withIdlingSpread, withoutGainFromLosses } from '#control/operation';
import { sideBySide, type LumpSum } from '#control/sizing';
import { sum } from '#core';
import type { PlantAsset } from '../assets/plant-asset.js';
import type { Built } from '../operation/simulate-life.js';
import type { SimulatedYear } from '../operation/simulate-year.js';
import type { SizingRequest } from '../operation/sizer.js';
import { calendarAgeing, everyYear, levelCost, owningCost } from './level-costs.js';
import { meanOver, weightOf, type YearGroup } from './year-groups.js';

/** What the full models showed at some sizes, which brings the linear view closer to them there. */
export interface Lesson {
  readonly built: readonly Built[];
  readonly first: SimulatedYear;
  /** For each asset: what each unit of its size costs in the full model beyond the view, in USD/year. */
  readonly surcharges?: readonly number[];
}

export interface ViewOptions {
  readonly groups: readonly YearGroup[];
  readonly lesson?: Lesson;
  /** Whether to take away what a store earns by burning energy in its losses. It spoils the bound. */
  readonly guarded?: boolean;
  /** Whether sizes may lie between their steps. */
  readonly relaxed?: boolean;
  /** Where a sale earns more than a purchase costs, whether both are at the sell price. Default: at the buy price. */
  readonly isSelling?: boolean;
}

/** A plant file as one LP, whose cost is the plant's annual cost. */
export interface LinearView {
  readonly plant: LinearPlant;
  readonly fixedCost: number;
  readonly lumpSums: readonly LumpSum[];
  /** For each asset, by key. */
  readonly sizes: readonly Readonly<Record<string, Size>>[];
  /** What follows the names of each group's assets and buses. */
  readonly suffixes: readonly string[];
}

function suffixOf(group: YearGroup, index: number): string {
  if (index === 0) return '';
  // Groups share no year, so each has a first year of its own.
  return group.length === 1 ? ` (year ${group[0] + 1})` : ` (from year ${group[0] + 1})`;
}

/** @param shared The sizes of another view, for the two to share. */
export function linearView(
  { assets, terms, baseline }: SizingRequest,
  options: ViewOptions,
  shared?: LinearView['sizes'],
): LinearView {
  const { groups, lesson, guarded, relaxed, isSelling } = options;
  const ageings = assets.map((asset, i) => calendarAgeing(asset, terms, lesson?.first.settled[i]));
  const costOf = (i: number, sizes: Record<string, number>): number =>
    owningCost(assets[i], sizes, ageings[i], terms);
  const sizes = assets.map((asset, i) => {
    if (shared) return shared[i];
    const entries = asset.sizes.map(({ key, range, value }): [string, Size] => {
      const cost = costOf(i, { [key]: 1, fixed: 0 }) + (lesson?.surcharges?.[i] ?? 0);
      return [key, range ? { ...range, step: relaxed ? undefined : range.step, cost } : value()];
    });
    return Object.fromEntries(entries);
  });

  const lumpSums: LumpSum[] = [];
  const fixedCosts = assets.map((asset, i) => {
    const given = Object.entries(sizes[i]).filter(
      (entry): entry is [string, number] => typeof entry[1] === 'number',
    );
    const chosen = Object.values(sizes[i]).filter((size): size is ChosenSize => typeof size !== 'number');
    const isBuilt = given.some(([, size]) => size > 0) || chosen.some(({ min = 0 }) => min > 0);
    const lump = isBuilt || chosen.length === 0 ? 0 : costOf(i, { fixed: 1 });
    if (lump > 0) lumpSums.push({ sizes: chosen, cost: lump });
    const standing = levelCost(everyYear(asset.standingCharge(), terms), terms);
    return standing + costOf(i, { ...Object.fromEntries(given), fixed: Number(isBuilt) });
  });

  const assetIn = (group: YearGroup, asset: PlantAsset, i: number): LinearAsset => {
    const learned = (lesson ? lesson.first.settled[i] : baseline[i])?.learned;
    const state = {
      ...meanOver(group, asset, ageings[i].health, terms),
      sizes: sizes[i],
      learned,
      isSelling,
    };
    const tried = lesson?.built[i].sizes;
    if (asset.kind !== 'source' || !tried?.size) return asset.linear(state);
    // A farm's wakes depend on its size.
    return { ...asset.linear({ ...state, sizes: tried }), size: sizes[i].size } as LinearAsset;
  };
  const { steps, stepHours } = assets[0].time;
  const suffixes = groups.map(suffixOf);
  const years = groups.map((group, index) => {
    const plant = withIdlingSpread({
      steps,
      stepHours,
      assets: assets.map((asset, i) => assetIn(group, asset, i)),
    });
    return {
      plant: guarded ? withoutGainFromLosses(plant) : plant,
      weight: weightOf(group, terms),
      suffix: suffixes[index],
    };
  });
  return { plant: sideBySide(years), fixedCost: sum(fixedCosts), lumpSums, sizes, suffixes };
}
