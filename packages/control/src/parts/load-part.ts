import { amountUnitsOf, type LoadDeclaration, type PortMaker } from '#converters';
import { field, InputError, sum, type ArrayInput, type ArrayOutput, type ScalarOutput } from '#core';

export const unmetFields = {
  max_unmet: field.number('The share of the demand that may go unserved without a check. Default: 0.001', {
    minimum: 0,
    maximum: 1,
    optional: true,
  }),
};

export interface LoadOptions {
  readonly commodity: string;
  readonly rateUnits: string;
  readonly demand: ArrayLike<number>;
  readonly maxUnmet: number | undefined;
  /** Declares the output that holds what is served. Its owner names it. */
  served(): ArrayOutput;
  /** The names of its other two flows. */
  readonly names: { readonly unmet: string; readonly unused: string };
}

/** The ports and the arithmetic of a load: it takes what is on offer, up to its demand. */
export class LoadPart {
  readonly supply: ArrayInput;
  readonly demand: ArrayInput;
  readonly served: ArrayOutput;
  readonly unmet: ArrayOutput;
  readonly unused: ArrayOutput;
  readonly totalUnmet: ScalarOutput;
  readonly #commodity: string;
  readonly #maxUnmet: number | undefined;
  readonly #stepHours: number;

  constructor(ports: PortMaker, { commodity, rateUnits, demand, maxUnmet, served, names }: LoadOptions) {
    this.#maxUnmet = maxUnmet;
    [this.#commodity, this.#stepHours] = [commodity, ports.time.stepHours];
    this.supply = ports.seriesInput(`${commodity}_in`, rateUnits, 'Supply');
    this.demand = ports.seriesInput(`${commodity}_demand`, rateUnits, 'Demand', demand);
    this.served = served();
    this.unmet = ports.seriesOutput(names.unmet, rateUnits, 'Demand not met');
    this.unused = ports.seriesOutput(names.unused, rateUnits, 'Supply not used');
    this.totalUnmet = ports.output(
      `total_${commodity}_unmet_demand`,
      amountUnitsOf(rateUnits),
      'Demand not met over the simulated period',
    );
  }

  asset(): LoadDeclaration {
    const { supply: offered, demand, served, unmet, unused: surplus } = this;
    return {
      kind: 'load',
      bus: this.#commodity,
      demand,
      maxUnmet: this.#maxUnmet,
      offered,
      served,
      unmet,
      surplus,
    };
  }

  checkedDemand(): Readonly<Float64Array> {
    const { name, value } = this.demand;
    const step = value.findIndex((rate) => rate < 0);
    if (step >= 0)
      throw new InputError(`${name} is ${value[step]} in step ${step + 1}, but must be at least 0.`);
    return value;
  }

  /**
   * Divides what is on offer into served and unused, and reports what that leaves unmet.
   * @param target The most to serve. Default: the demand.
   */
  serve(offered: ArrayLike<number>, demand: ArrayLike<number>, target = demand): void {
    const [served, unmet, unused] = [this.served.value, this.unmet.value, this.unused.value];
    for (let t = 0; t < served.length; t++) {
      // Rounding must not show as a loss of load.
      const isMet = Math.abs(offered[t] - target[t]) <= 1e-9 * target[t];
      served[t] = isMet ? target[t] : Math.min(offered[t], target[t]);
      unused[t] = isMet ? 0 : offered[t] - served[t];
      unmet[t] = demand[t] - served[t];
    }
    this.totalUnmet.value = sum(unmet) * this.#stepHours;
  }
}
