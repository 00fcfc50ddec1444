import { renewalsOf, replacementLeft } from '#core';
import type { AssetAccount } from '#finance/life-cycle';
import type { Wear } from '../assets/asset-year.js';

export interface Ageing {
  /** In each year, its output or capacity over that when new. */
  readonly health: readonly number[];
  readonly renewals: NonNullable<AssetAccount['renewals']>;
}

/**
 * How an asset wears over the plant's life: health = (1 - degradation)^age, from an age of 0 when it is new.
 * @param runHours In each year.
 */
export function ageingOf({ degradation, life, part }: Wear, runHours: readonly number[]): Ageing {
  const whole =
    life && renewalsOf(runHours.map((hours) => ('years' in life ? 1 / life.years : hours / life.runHours)));
  if (!part) {
    const health = runHours.map((_, year) => (1 - degradation) ** (whole?.age[year] ?? year));
    return { health, renewals: whole ? [{ ...whole, share: 1 }] : [] };
  }
  // A new whole comes with a new part, so the part's life starts again with each.
  const starts = [...runHours.keys()].filter((year) => (whole?.age[year] ?? year) === 0);
  const spans = starts.map((from, i) =>
    renewalsOf(runHours.slice(from, starts[i + 1]).map(() => 1 / part.years)),
  );
  const [bought, age] = [spans.flatMap((span) => span.bought), spans.flatMap((span) => span.age)];
  const left = replacementLeft(spans.at(-1)!);
  return {
    health: age.map((years) => (1 - degradation) ** years),
    renewals: [...(whole ? [{ ...whole, share: 1 }] : []), { bought, age, left, share: part.share }],
  };
}
