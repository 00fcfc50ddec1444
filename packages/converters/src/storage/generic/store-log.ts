import { Stepper, type SteppedStore } from './stepper.js';
import type { Store } from './store.js';

/** Steps a store and keeps its series. */
export class StoreLog implements SteppedStore {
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

  deliverable(): number {
    return this.store.deliverable();
  }

  acceptable(): number {
    return this.store.acceptable?.() ?? 0;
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

  /** Runs every step with this store alone between a supply and a demand. */
  follow(supply: ArrayLike<number>, demand: ArrayLike<number>): this {
    const stepper = new Stepper({ stores: [this] });
    for (let t = 0; t < this.soc.length; t++) stepper.step(demand[t] - supply[t]);
    return this;
  }
}
