import type { HighsOptions } from './highs-options.js';
import { InputError, messageOf, suggest } from '#core';
import type { Highs, IndexSelection, Model } from 'highs';
import type { Backend, Optimum } from '../backend.js';
import { boundsOf, copyBounds, type Bounds } from '../bounds.js';
import type { ProgramArrays } from '../program-arrays.js';

/** The shortest range that holds every difference, which is copied into `held`. */
function update(held: Float64Array, wanted: Float64Array): [from: number, end: number] {
  let from = 0;
  let end = held.length;
  while (from < end && held[from] === wanted[from]) from++;
  if (from === end) return [held.length, 0];
  while (held[end - 1] === wanted[end - 1]) end--;
  held.set(wanted.subarray(from, end), from);
  return [from, end];
}

function sendPair(
  [heldLower, heldUpper]: readonly Float64Array[],
  [lower, upper]: readonly Float64Array[],
  send: (selection: IndexSelection, lower: Float64Array, upper: Float64Array) => void,
): void {
  const [a, b] = [update(heldLower, lower), update(heldUpper, upper)];
  const [from, end] = [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
  if (from >= end) return;
  send({ kind: 'range', from, to: end - 1 }, lower.subarray(from, end), upper.subarray(from, end));
}

/** A program kept inside HiGHS. It sends only what has changed, so that the basis stays. */
export class HighsBackend implements Backend {
  readonly model: Model;
  private readonly bounds: Bounds;
  private readonly costs: Float64Array;
  private readonly entries: Float64Array;

  constructor(
    private readonly highs: Highs,
    private readonly program: ProgramArrays,
  ) {
    const { columnCount: numCols, rowCount: numRows, rowStarts, entryColumns, integrality } = program;
    this.bounds = copyBounds(boundsOf(program));
    this.costs = program.objectives[0].costs.values.slice(0, numCols);
    this.entries = program.entries.values.slice(0, entryColumns.length);
    this.model = highs.createModel();
    this.model.options.set('output_flag', false);
    this.model.passModel({
      numCols,
      numRows,
      colCost: this.costs,
      colLower: this.bounds.columnLower,
      colUpper: this.bounds.columnUpper,
      rowLower: this.bounds.rowLower,
      rowUpper: this.bounds.rowUpper,
      matrix: {
        format: 'csr',
        numRows,
        numCols,
        starts: rowStarts,
        indices: entryColumns,
        values: this.entries,
      },
      ...(integrality && { integrality }),
    });
  }

  minimize(costs: Float64Array, bounds: Bounds): Optimum | undefined {
    this.setBounds(bounds);
    this.setCosts(costs);
    const solved = this.run() === this.highs.constants.modelStatus.optimal;
    return solved ? this.model.getSolution() : undefined;
  }

  /** A basis that has become nearly singular can defeat HiGHS where a fresh start does not. */
  private run(): number {
    try {
      const { modelStatus } = this.model.run();
      if (modelStatus !== this.highs.constants.modelStatus.unknown) return modelStatus;
    } catch {
      // A fault that does not come from the basis is thrown again below.
    }
    this.reset();
    return this.model.run().modelStatus;
  }

  reset(): void {
    this.model.clearSolver();
  }

  setOptions(options: HighsOptions): void {
    for (const [name, value] of Object.entries(options)) {
      try {
        this.model.options.set(name, value);
      } catch (error) {
        const names = this.model.options.names();
        const why = names.includes(name) ? messageOf(error) : suggest(name, names);
        throw new InputError(`The solver option ${name} cannot be set to ${JSON.stringify(value)}. ${why}`);
      }
    }
  }

  private setBounds(wanted: Bounds): void {
    const { model, bounds } = this;
    sendPair(
      [bounds.columnLower, bounds.columnUpper],
      [wanted.columnLower, wanted.columnUpper],
      (...change) => model.changeColsBounds(...change),
    );
    sendPair([bounds.rowLower, bounds.rowUpper], [wanted.rowLower, wanted.rowUpper], (...change) =>
      model.changeRowsBounds(...change),
    );
  }

  private setCosts(wanted: Float64Array): void {
    const [from, end] = update(this.costs, wanted);
    if (from < end)
      this.model.changeColsCost({ kind: 'range', from, to: end - 1 }, wanted.subarray(from, end));
  }

  /** Sends the matrix entries that parameters have changed. */
  syncMatrix(): void {
    const { entries, rowStarts, entryColumns, rowCount } = this.program;
    if (!entries.varies) return;
    for (let row = 0; row < rowCount; row++) {
      for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        if (this.entries[entry] === entries.values[entry]) continue;
        this.entries[entry] = entries.values[entry];
        this.model.changeCoefficient(row, entryColumns[entry], entries.values[entry]);
      }
    }
  }
}
