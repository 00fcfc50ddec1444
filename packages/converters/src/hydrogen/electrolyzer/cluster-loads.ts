import { inBlocks } from './in-blocks.js';
import type { PemStack } from './stack.js';

export interface Clusters {
  readonly count: number;
  /** The power of each, in MW, which is also its number of stacks. */
  readonly rating: number;
}

/** How power is shared in each step: equally, among as many clusters as it keeps above their turndown. */
export class ClusterLoads {
  /** The number of clusters that run. They are always the first ones. */
  readonly running: Int32Array;
  /** The cell voltage of a running stack when new, in V. */
  readonly voltage: Float64Array;
  /** The power of each of its cells, in W. */
  readonly cellPower: Float64Array;
  /** The wear that running has caused the first cluster after each number of steps, in V. */
  readonly steadyWear: Float64Array;
  /** The numbers of running clusters that occur. */
  readonly levels = new Set<number>();
  /** The first step, and those at which the number of running clusters changes. */
  private readonly changes: Int32Array;
  private changeCount = 0;

  constructor(
    readonly steps: number,
    private readonly stepHours: number,
    private readonly stack: PemStack,
  ) {
    this.running = new Int32Array(steps);
    this.voltage = new Float64Array(steps);
    this.cellPower = new Float64Array(steps);
    this.steadyWear = new Float64Array(steps + 1);
    this.changes = new Int32Array(steps);
  }

  /** Shares out `power`, in kW, and lowers it to what the clusters take. */
  share(power: Float64Array, clusters: Clusters): void {
    this.changeCount = 0;
    this.levels.clear();
    inBlocks(this.steps, (from, to) => this.shareSteps(power, clusters, from, to));
  }

  /**
   * Lists the steps at which a cluster starts or stops, and then the number of steps. The cluster runs whenever at
   * least `place` do.
   */
  listSwitches(place: number, switches: Int32Array): void {
    const { running, changes, changeCount } = this;
    let count = 0;
    for (let i = 1, before = running[0] - place; i < changeCount; i++) {
      const after = running[changes[i]] - place;
      switches[count] = changes[i];
      // This adds 1 if the signs differ. A branch would be mispredicted at every few changes.
      count += (before ^ after) >>> 31;
      before = after;
    }
    switches[count] = this.steps;
  }

  private shareSteps(power: Float64Array, { count, rating }: Clusters, from: number, to: number): void {
    const { running, voltage, cellPower, steadyWear } = this;
    const { point, ratedCurrent, ratedVoltage, turndownRatio, steadyWearRate } = this.stack;
    const least = turndownRatio * 1000 * rating;
    const wearRate = steadyWearRate * this.stepHours;
    for (let t = from, wear = steadyWear[from], before = from > 0 ? running[from - 1] : -1; t < to; t++) {
      const offered = power[t];
      const on = offered > 0 ? Math.min(count, Math.floor(offered / least)) | 0 : 0;
      const most = on * 1000 * rating;
      const isPartLoad = on > 0 && offered < most;
      if (isPartLoad) point.seek(offered / most);
      else power[t] = most;
      const volts = isPartLoad ? point.voltage : ratedVoltage;
      running[t] = on;
      voltage[t] = volts;
      cellPower[t] = volts * (isPartLoad ? point.current : ratedCurrent);
      if (on > 0) wear += wearRate * volts;
      steadyWear[t + 1] = wear;
      if (on === before) continue;
      this.changes[this.changeCount++] = t;
      this.levels.add((before = on));
    }
  }
}
