import { stackHydrogen } from './cell.js';
import type { ClusterHistory } from './cluster-history.js';
import type { ClusterLoads } from './cluster-loads.js';
import { inBlocks } from './in-blocks.js';

/** Fewer producing stacks than this are what rounding leaves of none. */
const NEGLIGIBLE_STACKS = 1e-9;

/**
 * The hydrogen of all clusters in each step. Running stacks share one load and differ only in wear,
 * so it follows from their number and the mean, variance and skew of their wear.
 */
export class StepProduction {
  /** For each step, the change in the sums over producing stacks of the offset to the powers 0 to 3. */
  private readonly changes: Float64Array;
  /** Those sums, as far as `write` has come. */
  private readonly sums = new Float64Array(4);

  constructor(
    private readonly loads: ClusterLoads,
    private readonly history: ClusterHistory,
  ) {
    this.changes = new Float64Array(4 * (loads.steps + 1));
  }

  clear(): void {
    this.changes.fill(0);
  }

  /**
   * Adds `stacks` stacks that run in the history's spells. They bring `carried` volts of wear into the year.
   * When their wear passes `limit` they are replaced, and `renewed` takes the place of `carried`.
   */
  add(stacks: number, carried: number, limit: number, renewed: number = 0): void {
    const { spells, start, end, offset } = this.history;
    const { steadyWear } = this.loads;
    for (let spell = 0; spell < spells; spell++) {
      const first = start[spell] | 0;
      const cold = start[spell] - first;
      const allowed = limit - carried - offset[spell];
      let kept = end[spell];
      while (carried > 0 && kept > first && steadyWear[kept] > allowed) kept--;
      const wear = offset[spell] + (kept > first ? carried : renewed);
      this.change(first, stacks * (1 - cold), wear);
      this.change(first + 1, stacks * cold, wear);
      if (kept > first && kept < end[spell]) {
        this.change(kept, -stacks, wear);
        this.change(kept, stacks, offset[spell] + renewed);
      }
      this.change(end[spell], -stacks, kept < end[spell] ? offset[spell] + renewed : wear);
    }
  }

  /** Writes the hydrogen in kg/h, of worn stacks or of new ones. */
  write(hydrogen: Float64Array, isWorn: boolean): void {
    this.sums.fill(0);
    inBlocks(hydrogen.length, (from, to) => this.writeSteps(hydrogen, isWorn ? 1 : 0, from, to));
  }

  private writeSteps(hydrogen: Float64Array, weight: number, from: number, to: number): void {
    const { changes, sums } = this;
    const { running, voltage, cellPower, steadyWear } = this.loads;
    let stacks = sums[0];
    let sum = sums[1];
    let squares = sums[2];
    let cubes = sums[3];
    for (let t = from; t < to; t++) {
      stacks += changes[4 * t];
      sum += changes[4 * t + 1];
      squares += changes[4 * t + 2];
      cubes += changes[4 * t + 3];
      hydrogen[t] = 0;
      if (running[t] === 0 || stacks < NEGLIGIBLE_STACKS) continue;
      const perStack = 1 / stacks;
      const mean = sum * perStack;
      const variance = squares * perStack - mean * mean;
      const skew = cubes * perStack - mean * (3 * variance + mean * mean);
      const perVolt = 1 / (voltage[t] + weight * (steadyWear[t + 1] + mean));
      const spread = weight * perVolt * perVolt * (variance - skew * perVolt);
      hydrogen[t] = stacks * stackHydrogen(cellPower[t] * perVolt) * (1 + spread);
    }
    sums[0] = stacks;
    sums[1] = sum;
    sums[2] = squares;
    sums[3] = cubes;
  }

  private change(step: number, stacks: number, wear: number): void {
    const { changes } = this;
    changes[4 * step] += stacks;
    changes[4 * step + 1] += stacks * wear;
    changes[4 * step + 2] += stacks * wear * wear;
    changes[4 * step + 3] += stacks * wear * wear * wear;
  }
}
