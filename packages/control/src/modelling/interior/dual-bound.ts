import type { StandardForm } from './standard-form.js';

interface Point {
  readonly values: Float64Array;
  readonly prices: Float64Array;
  /** Receives each column's margin. */
  readonly margins: Float64Array;
}

/** A margin below this share of a typical price counts as zero, as within a simplex solver's tolerance. */
const TOLERANCE = 1e-9;

/**
 * A cost below which no feasible point lies, from any prices at all (weak duality).
 *
 * Every feasible point costs what the right-hand sides are worth at the prices, plus each column's value
 * times its margin: its cost less what it earns in the equations. A column with a positive margin adds
 * least at its lower limit, and one with a negative margin at its upper. Where that limit follows a
 * link, the margin passes to the link, which is settled last. So an hour's profit is credited to the size
 * that allows it, and a size that earns more than it costs and has no `max` gives no bound.
 *
 * @param rents They only divide a margin among several limits on one side; any division is valid.
 * @param typicalPrices For each column.
 */
export function dualBound(
  form: StandardForm,
  point: Point,
  rents: Float64Array,
  typicalPrices: Float64Array,
): number {
  const { columnCount, columnStarts, entryRows, entries, rightSides, isLink } = form;
  const { starts, side, link, slope, offset } = form.limits;
  const { prices, margins, values } = point;
  margins.set(form.costs);
  const leastOf = (column: number): number => {
    let margin = margins[column];
    for (let i = columnStarts[column]; i < columnStarts[column + 1]; i++)
      margin -= entries[i] * prices[entryRows[i]];
    margins[column] = margin;
    let total = 0;
    for (let i = starts[column]; i < starts[column + 1]; i++) if (side[i] * margin > 0) total += rents[i];
    if (total === 0) {
      const rows = isLink[column] === 1 ? form.rowCount : 1;
      return Math.abs(margin) <= TOLERANCE * rows * typicalPrices[column]
        ? -Math.abs(margin * values[column])
        : -Infinity;
    }
    let least = 0;
    for (let i = starts[column]; i < starts[column + 1]; i++) {
      if (side[i] * margin <= 0) continue;
      const share = (margin * rents[i]) / total;
      least += share * offset[i];
      margins[link[i]] += share * slope[i];
    }
    return least;
  };
  let bound = form.constantCost;
  for (let column = 0; column < columnCount && bound > -Infinity; column++)
    if (isLink[column] === 0) bound += leastOf(column);
  for (const column of form.links) bound += leastOf(column);
  for (let row = 0; row < prices.length; row++) bound += rightSides[row] * prices[row];
  return bound;
}
