import {
  meanOf,
  valueAt,
  type AssetFlows,
  type FlowsOfKind,
  type LinearLoad,
  type LinearSource,
} from '#converters/assets';
import { Stepper, type BusRule, type Standby } from '#converters/storage/generic';
import { fixedSize } from './terms.js';

/** A generator or a purchase that a bus can call on. */
export interface Offer extends Standby {
  /** For each amount, with its fuel. The cheapest is called first. */
  readonly cost: number;
  /** How far it could still be raised in this step. */
  idle(): number;
}

/** One bus of a plant that runs by rules: its loads and sources, and the stepper that balances them. */
export class RuleBus {
  /** The present step. */
  step = 0;
  /** What is still to be covered in it. A surplus is negative. */
  need = 0;
  readonly spilled: Float64Array;
  private readonly loads: (readonly [LinearLoad, FlowsOfKind['load']])[] = [];
  private readonly sources: (readonly [LinearSource, FlowsOfKind['source'], size: number])[] = [];
  private stepper = new Stepper({ stores: [] });
  private offers: readonly Offer[] = [];
  private phase: 'open' | 'asked' | 'committed' = 'open';

  constructor(readonly steps: number) {
    this.spilled = new Float64Array(steps);
  }

  get hasSources(): boolean {
    return this.sources.length > 0;
  }

  /** Loads that may go most unmet are shed first. */
  addLoad(load: LinearLoad): AssetFlows {
    const flows = { kind: 'load', served: this.series(), unmet: this.series() } as const;
    this.loads.push([load, flows]);
    this.loads.sort(([a], [b]) => (b.maxUnmet ?? 0) - (a.maxUnmet ?? 0));
    return flows;
  }

  /** The dearest sources are curtailed first. */
  addSource(source: LinearSource): AssetFlows {
    const flows = { kind: 'source', output: this.series(), curtailed: this.series() } as const;
    this.sources.push([source, flows, fixedSize(source.size, source.name)]);
    this.sources.sort(([a], [b]) => meanOf(b.variableCost ?? 0) - meanOf(a.variableCost ?? 0));
    return flows;
  }

  follow(rule: Omit<BusRule, 'standby'>, offers: readonly Offer[]): void {
    this.offers = offers.toSorted((a, b) => a.cost - b.cost);
    this.stepper = new Stepper({ ...rule, standby: this.offers });
  }

  begin(step: number): void {
    [this.step, this.need, this.phase] = [step, 0, 'open'];
    for (const [{ demand }, { served }] of this.loads) this.need += served[step] = valueAt(demand, step);
    for (const [{ profile }, { output }, size] of this.sources)
      this.need -= output[step] = size * valueAt(profile, step);
  }

  /** What a converter could take without the help of stores or offers, once the stores have had their fill. */
  surplus(): number {
    return Math.max(0, -this.need - this.stepper.acceptable());
  }

  /** The most that a converter could take without leaving a load short. A ring of converters adds nothing. */
  spare(): number {
    const { phase } = this;
    if (phase === 'asked') return 0;
    this.phase = 'asked';
    let spare = this.stepper.deliverable() - this.need;
    if (phase === 'open') for (const offer of this.offers) spare += offer.idle();
    this.phase = phase;
    return Math.max(0, spare);
  }

  commit(): void {
    const { need } = this;
    this.phase = 'asked';
    // A byproduct may reach this bus meanwhile, so only the change is added.
    const change = this.stepper.commit(need) - need;
    this.need += change;
    this.phase = 'committed';
  }

  /** Steps the stores, and then sheds load or curtails sources for what is left. */
  settle(): void {
    const { step } = this;
    let left = this.stepper.settle(this.need);
    for (const [, { served, unmet }] of this.loads) {
      // Rounding must not show as a loss of load.
      unmet[step] = left > 1e-9 * served[step] ? Math.min(left, served[step]) : 0;
      served[step] -= unmet[step];
      left -= unmet[step];
    }
    for (const [, { output, curtailed }] of this.sources) {
      curtailed[step] = Math.max(0, Math.min(-left, output[step]));
      output[step] -= curtailed[step];
      left += curtailed[step];
    }
    this.spilled[step] = Math.max(0, -left);
  }

  private series(): Float64Array {
    return new Float64Array(this.steps);
  }
}
