import type { ClusterHistory } from './cluster-history.js';
import type { ClusterLoads } from './cluster-loads.js';
import { inBlocks } from './in-blocks.js';
import { addWorn, sumSteps, valueWorn } from './wear-series.js';

/** The first whole number from `low` up to `high` that passes, where all after it pass too. Else `high`. */
function firstPassing(low: number, high: number, passes: (at: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * A stack's hydrogen over one simulated year, for any wear that it brings into that year. Running
 * sums spare a pass over the steps for each cluster and each year of the plant's life.
 */
export class YearProduction {
  /** What the year adds, in V. */
  wear = 0;
  private readonly bySteps: Float64Array;
  /** After the sums for each count of spells comes a place for one that is cut short. */
  private readonly bySpells: Float64Array;

  /** @param stretch A year over the length of the steps that stand for it. */
  constructor(
    private readonly loads: ClusterLoads,
    private readonly history: ClusterHistory,
    private readonly stretch: number,
  ) {
    this.bySteps = new Float64Array(3 * (loads.steps + 1));
    this.bySpells = new Float64Array(3 * (loads.steps + 2));
  }

  updateLoads(): void {
    inBlocks(this.loads.steps, (from, to) => sumSteps(this.bySteps, this.loads, this.stretch, from, to));
  }

  updateHistory(): void {
    const { spells, end, wear } = this.history;
    for (let spell = 0; spell < spells; spell++) this.addSpell(spell, end[spell], 3 * spell + 3);
    this.wear = wear * this.stretch;
  }

  /**
   * The mean hydrogen in kg/h of a stack that brings `carried` volts into the year. One that passes
   * the limit is replaced by one that has this year's wear and `renewed` volts.
   */
  hydrogen(carried: number, limit: number, renewed: number = 0): number {
    const { bySpells } = this;
    const all = 3 * this.history.spells;
    const kept = carried + this.wear > limit ? this.sumUntil((limit - carried) / this.stretch) : all;
    const [whole, before] = [valueWorn(bySpells, all, renewed), valueWorn(bySpells, kept, renewed)];
    return (valueWorn(bySpells, kept, carried) + whole - before) / this.loads.steps;
  }

  /** The place of the sums over the steps before the year's own wear exceeds `allowed`. */
  private sumUntil(allowed: number): number {
    const { spells, start, end, offset } = this.history;
    const { steadyWear } = this.loads;
    const spell = firstPassing(0, spells, (i) => steadyWear[end[i]] + offset[i] > allowed);
    if (spell === spells) return 3 * spell;
    const first = Math.floor(start[spell]);
    const step = firstPassing(first, end[spell], (t) => steadyWear[t + 1] + offset[spell] > allowed);
    if (step === first) return 3 * spell;
    this.addSpell(spell, step, 3 * spells + 3);
    return 3 * spells + 3;
  }

  /** Writes the sums over the earlier spells and this one, up to step `end`, at `bySpells[at]`. */
  private addSpell(spell: number, end: number, at: number): void {
    const { bySteps: sums, bySpells } = this;
    const start = this.history.start[spell];
    const first = start | 0;
    const cold = start - first;
    const from = 3 * first;
    const to = 3 * end;
    for (let i = 0; i < 3; i++) bySpells[at + i] = bySpells[3 * spell + i];
    addWorn(
      bySpells,
      at,
      sums[to] - sums[from] - cold * (sums[from + 3] - sums[from]),
      sums[to + 1] - sums[from + 1] - cold * (sums[from + 4] - sums[from + 1]),
      sums[to + 2] - sums[from + 2] - cold * (sums[from + 5] - sums[from + 2]),
      this.history.offset[spell] * this.stretch,
    );
  }
}
