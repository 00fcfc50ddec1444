/** A life that ends within this share of itself after a year's end counts as ending then. */
const ROUNDING = 1e-9;

export interface Renewals {
  /** How many replacements are bought at the end of each year of operation. */
  readonly bought: readonly number[];
  /** The whole years for which the unit in use has run, as each year begins. */
  readonly age: readonly number[];
  /** The share of the last unit's life that is left when the plant's ends. */
  readonly left: number;
}

/**
 * When something that wears out is bought again. One that wears out just as the plant's life ends is not.
 * @param wear The share of a unit's life that each year of operation uses: 0.1 for a life of ten years.
 */
export function renewalsOf(wear: readonly number[]): Renewals {
  const [bought, age]: number[][] = [[], []];
  let [used, years] = [0, 0];
  wear.forEach((share, year) => {
    used += share;
    const count = Math.max(0, Math.floor(used + (year === wear.length - 1 ? -ROUNDING : ROUNDING)));
    bought.push(count);
    age.push(years);
    used -= count;
    years = count > 0 ? 0 : years + 1;
  });
  return { bought, age, left: Math.max(0, 1 - used) };
}

/** What is left of a part that was bought as a replacement. The first came with the whole, and is not resold. */
export function replacementLeft({ bought, left }: Renewals): number {
  return bought.some((count) => count > 0) ? left : 0;
}
