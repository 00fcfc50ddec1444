import type { PortMaker } from '#converters';
import { field, maxOf, type ArrayOutput, type ScalarInput } from '#core';
import { flexibleDemand } from './flexible-demand.js';
import { shareOf } from './share.js';

const share = { units: 'unitless', minimum: 0, maximum: 1 } as const;

export const flexibilityFields = {
  rated_demand: field.number('The greatest load. The peak of the demand applies if it is less', {
    minimum: 0,
  }),
  turndown_ratio: field.number('The least load, as a share of the greatest', share),
  ramp_down_rate_fraction: field.number(
    'The greatest fall in an hour, as a share of the greatest load',
    share,
  ),
  ramp_up_rate_fraction: field.number('The greatest rise in an hour, as a share of the greatest load', share),
  min_utilization: field.number(
    'The least mean load, as a share of the greatest. At 1 it does not bend',
    share,
  ),
};

/** The ports and the arithmetic of a load that bends. It stands before a `LoadPart`, which serves what it asks for. */
export class FlexiblePart {
  readonly rated: ScalarInput;
  readonly turndown: ScalarInput;
  readonly rampDown: ScalarInput;
  readonly rampUp: ScalarInput;
  readonly minUtilization: ScalarInput;
  readonly load: ArrayOutput;
  readonly #stepHours: number;

  constructor(
    ports: PortMaker,
    config: Readonly<Record<keyof typeof flexibilityFields, number>>,
    { commodity, rateUnits }: { readonly commodity: string; readonly rateUnits: string },
  ) {
    const add = (key: keyof typeof config, name: string = key): ScalarInput =>
      ports.input(name, 'unitless', flexibilityFields[key].description!, config[key]);
    this.#stepHours = ports.time.stepHours;
    this.rated = ports.input(
      `rated_${commodity}_demand`,
      rateUnits,
      'The greatest load',
      config.rated_demand,
    );
    this.turndown = add('turndown_ratio');
    this.rampDown = add('ramp_down_rate_fraction', 'ramp_down_rate');
    this.rampUp = add('ramp_up_rate_fraction', 'ramp_up_rate');
    this.minUtilization = add('min_utilization');
    this.load = ports.seriesOutput(
      `${commodity}_flexible_demand_profile`,
      rateUnits,
      'The demand after bending',
    );
  }

  /** Sets `load` to the demand, bent towards the supply as far as the inputs allow, and returns it. */
  bend(supply: Readonly<Float64Array>, demand: Readonly<Float64Array>): Readonly<Float64Array> {
    const flexibility = {
      rated: Math.min(this.rated.value, maxOf(demand)),
      turndown: shareOf(this.turndown),
      rampUp: shareOf(this.rampUp) * this.#stepHours,
      rampDown: shareOf(this.rampDown) * this.#stepHours,
      minUtilization: shareOf(this.minUtilization),
    };
    const wanted = demand.map((rate, t) => Math.min(rate, supply[t]));
    this.load.value = flexibility.minUtilization === 1 ? demand : flexibleDemand(wanted, flexibility);
    return this.load.value;
  }
}
