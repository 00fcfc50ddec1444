import type { Nodes } from './elimination-order.js';
import type { Pairs } from './factor-pattern.js';
import type { StandardForm } from './standard-form.js';

/**
 * The nodes that each column joins, when it is eliminated from the Newton system: first those of its
 * equations, then from `linkStarts` on those of its limits' links. A link itself joins none.
 */
export interface Joins {
  readonly starts: Int32Array;
  readonly linkStarts: Int32Array;
  readonly nodes: Int32Array;
  /** The matrix entry for an equation. For a link it changes at each iteration. */
  readonly weights: Float64Array;
}

export function joinsOf(form: StandardForm, { ofRow, ofColumn }: Nodes): Joins {
  const { columnCount, columnStarts, entryRows, entries, isLink, limits } = form;
  const starts = new Int32Array(columnCount + 1);
  const linkStarts = new Int32Array(columnCount);
  const nodes = new Int32Array(entryRows.length + limits.count);
  const weights = new Float64Array(nodes.length);
  let count = 0;
  for (let column = 0; column < columnCount; column++) {
    const end = isLink[column] === 1 ? 0 : columnStarts[column + 1];
    for (let entry = columnStarts[column]; entry < end; entry++) {
      nodes[count] = ofRow[entryRows[entry]];
      weights[count++] = entries[entry];
    }
    linkStarts[column] = count;
    for (let i = limits.starts[column]; i < limits.starts[column + 1]; i++)
      if (limits.slope[i] !== 0) nodes[count++] = ofColumn[limits.link[i]];
    starts[column + 1] = count;
  }
  return { starts, linkStarts, nodes, weights };
}

function countPairs({ starts }: Joins): number {
  let count = 0;
  for (let column = 1; column < starts.length; column++) {
    const size = starts[column] - starts[column - 1];
    count += (size * (size + 1)) / 2;
  }
  return count;
}

/** The matrix's entries, in the order in which they are summed: each column's pairs, then each link's own. */
export function pairsOf(form: StandardForm, { ofRow, ofColumn }: Nodes, joins: Joins): Pairs {
  const { columnStarts, entryRows, links } = form;
  const { starts, nodes } = joins;
  const total = links.reduce(
    (sum, link) => sum + 1 + columnStarts[link + 1] - columnStarts[link],
    countPairs(joins),
  );
  const [earlier, later] = [new Int32Array(total), new Int32Array(total)];
  let count = 0;
  const add = (a: number, b: number): void => {
    earlier[count] = Math.min(a, b);
    later[count++] = Math.max(a, b);
  };
  for (let column = 0; column < form.columnCount; column++) {
    for (let i = starts[column]; i < starts[column + 1]; i++)
      for (let k = i; k < starts[column + 1]; k++) add(nodes[i], nodes[k]);
  }
  for (const link of links) {
    add(ofColumn[link], ofColumn[link]);
    for (let entry = columnStarts[link]; entry < columnStarts[link + 1]; entry++)
      add(ofColumn[link], ofRow[entryRows[entry]]);
  }
  return { earlier, later };
}
