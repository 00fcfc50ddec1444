import { NONE } from '../expression.js';
import { accumulate, tally } from './runs.js';
import type { StandardForm } from './standard-form.js';

/** The places of the Newton system's unknowns, which are called nodes: one for each equation and each link. */
export interface Nodes {
  readonly count: number;
  readonly ofRow: Int32Array;
  /** -1 for a column that is no link. */
  readonly ofColumn: Int32Array;
}

/** The last step that each equation, and after them each column if it is a link, shares a column with; or -1. */
function lastSteps(form: StandardForm, stepOfRow: Int32Array): Int32Array {
  const { columnCount, rowCount, columnStarts, entryRows, isLink, limits } = form;
  const last = new Int32Array(rowCount + columnCount + 1).fill(NONE);
  for (let column = 0; column < columnCount; column++) {
    let step = NONE;
    for (let entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++)
      step = Math.max(step, stepOfRow[entryRows[entry]]);
    last[rowCount + column] = Math.max(last[rowCount + column], step);
    if (isLink[column] === 1) continue;
    for (let entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++)
      last[entryRows[entry]] = Math.max(last[entryRows[entry]], step, NONE);
    for (let i = limits.starts[column]; i < limits.starts[column + 1]; i++)
      last[rowCount + limits.link[i]] = Math.max(last[rowCount + limits.link[i]], step);
  }
  return last;
}

/** Marks the equations that hold a column other than a link. */
function rowsWithFlows({ rowCount, columnCount, columnStarts, entryRows, isLink }: StandardForm): Uint8Array {
  const marks = new Uint8Array(rowCount);
  for (let column = 0; column < columnCount; column++) {
    if (isLink[column] === 1) continue;
    for (let entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++)
      marks[entryRows[entry]] = 1;
  }
  return marks;
}

/**
 * Orders the nodes by time. A step's equations meet only the next step's and the links, so the factor
 * stays a narrow band with a border, and its cost grows in proportion to the steps. A node that spans many
 * steps, such as a month's peak, follows the last of them, and then no longer widens the border.
 * @param stepOfRow -1 for an equation that belongs to no one step.
 */
export function orderNodes(form: StandardForm, stepOfRow: Int32Array, steps: number): Nodes {
  const { rowCount, links } = form;
  const last = lastSteps(form, stepOfRow);
  const hasFlows = rowsWithFlows(form);
  // Each step has four turns: its balances, its stocks, the links that end in it, and the long equations that do.
  // A stock has met every link by then, and would pass them all to a balance that came after it.
  const end = 4 * steps + 4;
  const turns = new Int32Array(rowCount + links.length);
  for (let row = 0; row < rowCount; row++) {
    // An equation of links alone has no pivot until they are eliminated.
    if (hasFlows[row] === 0) turns[row] = end + 1;
    else if (stepOfRow[row] === NONE) turns[row] = 4 * last[row] + 7;
    else turns[row] = 4 * stepOfRow[row] + (last[row] > stepOfRow[row] ? 5 : 4);
  }
  links.forEach((link, i) => {
    const step = last[rowCount + link];
    turns[rowCount + i] = step === NONE ? end : 4 * step + 6;
  });
  const next = accumulate(tally(turns, end + 2));
  const nodes = turns.map((turn) => next[turn]++);
  const ofColumn = new Int32Array(form.columnCount + 1).fill(NONE);
  links.forEach((link, i) => (ofColumn[link] = nodes[rowCount + i]));
  return { count: nodes.length, ofRow: nodes.subarray(0, rowCount), ofColumn };
}
