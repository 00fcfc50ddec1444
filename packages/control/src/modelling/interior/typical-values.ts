import { scaleInto } from '#core';
import { NONE } from '../expression.js';
import { tally } from './runs.js';
import type { StandardForm } from './standard-form.js';

/** Orders of magnitude, from which the method starts and by which it judges what is small. */
export interface TypicalValues {
  /** For each column, a value and a cost of one unit. */
  readonly flows: Float64Array;
  readonly prices: Float64Array;
  /** For each equation, the size of its terms. */
  readonly totals: Float64Array;
}

/** An equation with more entries than this, such as a yearly budget, is a sum over many steps. */
const LONG_ROW = 100;
const SCALING_PASSES = 3;
/** A store typically holds the flow of so many steps. */
const STEPS_IN_STOCK = 8;

/** Sets each equation's unit to the mean size of its terms. */
function scaleRows(form: StandardForm, lengths: Int32Array, columns: Float64Array, rows: Float64Array): void {
  const { columnStarts, entryRows, entries } = form;
  rows.fill(0);
  for (let column = 0, i = 0; column < columns.length; column++) {
    for (; i < columnStarts[column + 1]; i++) {
      const length = lengths[entryRows[i]];
      // The slack of a long row is as large as all its other terms together.
      if (length > LONG_ROW && columnStarts[column + 1] - columnStarts[column] === 1) continue;
      rows[entryRows[i]] += (Math.abs(entries[i]) * columns[column]) / (length > LONG_ROW ? 1 : length);
    }
  }
}

/** Sets each column's unit so that its terms are, on the whole, one unit of their equations. */
function scaleColumns(
  form: StandardForm,
  lengths: Int32Array,
  columns: Float64Array,
  rows: Float64Array,
): void {
  const { columnStarts, entryRows, entries, isLink } = form;
  for (let column = 0; column < columns.length; column++) {
    const first = columnStarts[column];
    const end = columnStarts[column + 1];
    let total = 0;
    let count = 0;
    for (let i = first; i < end; i++) {
      if (lengths[entryRows[i]] > LONG_ROW && end > first + 1) continue;
      total += Math.abs(entries[i]) / (rows[entryRows[i]] ||= 1);
      count++;
    }
    if (count > 0 && isLink[column] === 0) columns[column] = count / total;
  }
}

/** Enlarges the unit of each stock, which is a column in the equations of two steps. */
function scaleStocks(form: StandardForm, stepOfRow: Int32Array, columns: Float64Array): void {
  const { columnStarts, entryRows, isLink } = form;
  for (let column = 0; column < columns.length; column++) {
    const first = columnStarts[column];
    if (isLink[column] === 1 || columnStarts[column + 1] < first + 2) continue;
    const step = stepOfRow[entryRows[first]];
    const other = stepOfRow[entryRows[first + 1]];
    if (step !== other && step !== NONE && other !== NONE) columns[column] *= STEPS_IN_STOCK;
  }
}

/** Sets each link's unit to the size that would allow one unit of the flows that it limits. */
function scaleLinks({ links, limits }: StandardForm, columns: Float64Array): void {
  const [flows, slopes] = [0, 1].map(() => new Float64Array(columns.length + 1));
  for (let i = 0; i < limits.count; i++) {
    if (limits.side[i] > 0) continue;
    flows[limits.link[i]] += columns[limits.column[i]];
    slopes[limits.link[i]] += Math.abs(limits.slope[i]);
  }
  for (const link of links) if (slopes[link] > 0) columns[link] = flows[link] / slopes[link];
}

function greatestRatio(values: Float64Array, units: Float64Array): number {
  let most = 0;
  for (let i = 0; i < units.length; i++) most = Math.max(most, Math.abs(values[i]) / (units[i] ||= 1));
  return most;
}

function totalCost(costs: Float64Array, units: Float64Array): number {
  let total = 0;
  for (let i = 0; i < units.length; i++) total += Math.abs(costs[i]) * units[i];
  return total;
}

/**
 * Finds units in which the terms of each equation are alike, so that the start is much the same whether
 * hydrogen is counted in kg or in t. In those units a typical flow is the greatest demand, and a typical price
 * is the cost of one unit of everything, spread over the equations.
 */
export function typicalValues(form: StandardForm, stepOfRow: Int32Array): TypicalValues {
  const lengths = tally(form.entryRows, form.rowCount).subarray(1);
  const flows = new Float64Array(form.columnCount).fill(1);
  const totals = new Float64Array(form.rowCount);
  for (let pass = 0; pass < SCALING_PASSES; pass++) {
    scaleRows(form, lengths, flows, totals);
    scaleColumns(form, lengths, flows, totals);
  }
  scaleStocks(form, stepOfRow, flows);
  scaleLinks(form, flows);
  const flow =
    greatestRatio(form.rightSides, totals) ||
    greatestRatio(
      form.limits.offset,
      form.limits.offset.map(() => 1),
    ) ||
    1;
  const price = totalCost(form.costs, flows) / form.rowCount || 1;
  const prices = flows.map((unit) => price / unit);
  scaleInto(flows, flows, flow);
  scaleInto(totals, totals, flow);
  return { flows, prices, totals };
}
