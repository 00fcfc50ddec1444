import type { Store } from './store.js';

/** Steps a store and keeps its series. */
export class StoreLog {
  /** Discharge less charge. */
  readonly netOutput: Float64Array;
  /** At the end of each step. */
  readonly soc: Float64Array;
  /** What the store could have delivered in each step, less its net output. */
  readonly headroom: Float64Array;
  private next = 0;

  constructor(
    readonly store: Store,
    steps: number,
  ) {
    this.netOutput = new Float64Array(steps);
    this.soc = new Float64Array(steps);
    this.headroom = new Float64Array(steps);
  }

  /** As `Store.step`. */
  step(command: number): number {
    const t = this.next++;
    const deliverable = this.store.deliverable();
    const flow = this.store.step(command);
    this.netOutput[t] = flow;
    this.soc[t] = this.store.soc;
    this.headroom[t] = Math.max(0, deliverable - flow);
    return flow;
  }
}
