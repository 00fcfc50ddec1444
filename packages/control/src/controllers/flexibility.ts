// The keys and inputs of a load that bends.
import { field, maxOf, type ScalarInput } from '#core';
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

type FlexibilityInputs = Readonly<
  Record<'rated' | 'turndown' | 'rampUp' | 'rampDown' | 'minUtilization', ScalarInput>
>;

/** The demand, bent towards the supply as far as the inputs allow. */
export function bentDemand(
  inputs: FlexibilityInputs,
  supply: Readonly<Float64Array>,
  demand: Readonly<Float64Array>,
  stepHours: number,
): Readonly<Float64Array> {
  const flexibility = {
    rated: Math.min(inputs.rated.value, maxOf(demand)),
    turndown: shareOf(inputs.turndown),
    rampUp: shareOf(inputs.rampUp) * stepHours,
    rampDown: shareOf(inputs.rampDown) * stepHours,
    minUtilization: shareOf(inputs.minUtilization),
  };
  const wanted = demand.map((rate, t) => Math.min(rate, supply[t]));
  return flexibility.minUtilization === 1 ? demand : flexibleDemand(wanted, flexibility);
}
