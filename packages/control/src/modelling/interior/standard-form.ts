import { NONE } from '../expression.js';
import type { ProgramArrays } from '../program-arrays.js';
import { limitsOf, type Limits } from './limits.js';
import { accumulate, tally } from './runs.js';

/** A column in more rows than this is a link, such as a size or a month's peak. A flow is in a few. */
const MOST_ROWS_OF_A_FLOW = 24;

/**
 * An LP as equations and limits. A row such as `output[t] <= 0.7 * size` is a limit and no equation,
 * which leaves about as many equations as the plant has with fixed sizes. Every other inequality
 * gets a slack column, after the program's own.
 */
export interface StandardForm {
  readonly columnCount: number;
  readonly rowCount: number;
  /** The equation that each of the program's rows became, or -1 for a limit. */
  readonly rowAt: Int32Array;
  /** The equations' matrix, in compressed columns. */
  readonly columnStarts: Int32Array;
  readonly entryRows: Int32Array;
  readonly entries: Float64Array;
  readonly rightSides: Float64Array;
  readonly costs: Float64Array;
  readonly constantCost: number;
  readonly isLink: Uint8Array;
  readonly links: readonly number[];
  readonly limits: Limits;
}

/** The columns that tie many steps together. */
export function linksOf({ columnCount, entryColumns }: ProgramArrays): number[] {
  const counts = tally(entryColumns, columnCount);
  const links: number[] = [];
  for (let column = 0; column < columnCount; column++)
    if (counts[column + 1] > MOST_ROWS_OF_A_FLOW) links.push(column);
  return links;
}

/** Numbers the rows that stay equations, and lists the inequalities among them. */
function placeRows(
  program: ProgramArrays,
  isLink: Uint8Array,
  rowAt: Int32Array,
): [count: number, slackRows: number[]] {
  const { rowStarts, entryColumns } = program;
  const [lower, upper] = [program.rowLower.values, program.rowUpper.values];
  const slackRows: number[] = [];
  let count = 0;
  for (let row = 0; row < rowAt.length; row++) {
    const first = rowStarts[row];
    const isLimit =
      rowStarts[row + 1] === first + 2 &&
      isLink[entryColumns[first]] !== isLink[entryColumns[first + 1]] &&
      Number.isFinite(lower[row]) !== Number.isFinite(upper[row]);
    rowAt[row] = isLimit ? NONE : count++;
    if (!isLimit && lower[row] < upper[row]) slackRows.push(row);
  }
  return [count, slackRows];
}

type Equations = Pick<StandardForm, 'columnStarts' | 'entryRows' | 'entries' | 'rightSides'>;

function equationsOf(
  program: ProgramArrays,
  rowAt: Int32Array,
  rowCount: number,
  slackRows: number[],
): Equations {
  const { columnCount, rowStarts, entryColumns } = program;
  const columnStarts = new Int32Array(columnCount + slackRows.length + 1).fill(1, columnCount + 1);
  for (let row = 0; row < rowAt.length; row++) {
    if (rowAt[row] === NONE) continue;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++)
      columnStarts[entryColumns[entry] + 1]++;
  }
  const next = accumulate(columnStarts).slice();
  const entryRows = new Int32Array(next[next.length - 1]);
  const entries = new Float64Array(entryRows.length).fill(-1);
  const rightSides = new Float64Array(rowCount);
  for (let row = 0; row < rowAt.length; row++) {
    if (rowAt[row] === NONE) continue;
    rightSides[rowAt[row]] = program.rowLower.values[row];
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      entryRows[next[entryColumns[entry]]] = rowAt[row];
      entries[next[entryColumns[entry]]++] = program.entries.values[entry];
    }
  }
  slackRows.forEach((row, i) => {
    entryRows[next[columnCount + i]] = rowAt[row];
    rightSides[rowAt[row]] = 0;
  });
  return { columnStarts, entryRows, entries, rightSides };
}

export function standardFormOf(program: ProgramArrays): StandardForm {
  const links = linksOf(program);
  const isLink = new Uint8Array(program.columnCount + program.rowCount);
  for (const link of links) isLink[link] = 1;
  const rowAt = new Int32Array(program.rowCount);
  const [rowCount, slackRows] = placeRows(program, isLink, rowAt);
  const columnCount = program.columnCount + slackRows.length;
  const given = program.objectives[0].costs.values;
  const costs = new Float64Array(columnCount);
  costs.set(given.subarray(0, program.columnCount));
  return {
    ...equationsOf(program, rowAt, rowCount, slackRows),
    columnCount,
    rowCount,
    rowAt,
    costs,
    constantCost: given[program.columnCount],
    isLink,
    links,
    limits: limitsOf(program, isLink, rowAt, slackRows),
  };
}
