import { nonNegative } from '#converters';
import type { StoreRatings } from '#converters/storage/generic';
import { clamp, InputError, type ScalarInput, type Reject } from '#core';
import { shareOf } from './share.js';

/** The inputs that hold a store's ratings. */
export type RatingInputs = { readonly [K in keyof StoreRatings]: ScalarInput };

interface EfficiencyConfig {
  readonly charge_efficiency?: number;
  readonly discharge_efficiency?: number;
  readonly round_trip_efficiency?: number;
}

/** The efficiencies of charge and discharge, or nothing if the config gives none. */
export function efficienciesOf(
  {
    charge_efficiency: charge,
    discharge_efficiency: discharge,
    round_trip_efficiency: both,
  }: EfficiencyConfig,
  reject: Reject,
): readonly [number, number] | undefined {
  const choice = 'Give either round_trip_efficiency, or both charge_efficiency and discharge_efficiency.';
  if (charge === undefined && discharge === undefined)
    return both === undefined ? undefined : [Math.sqrt(both), Math.sqrt(both)];
  if (both !== undefined) reject('round_trip_efficiency', `is given with another efficiency. ${choice}`);
  return [
    charge ?? reject('charge_efficiency', `is missing. ${choice}`),
    discharge ?? reject('discharge_efficiency', `is missing. ${choice}`),
  ];
}

function efficiencyOf(input: ScalarInput): number {
  if (shareOf(input) > 0) return input.value;
  throw new InputError(`${input.name} is 0, but must be above 0.`);
}

/** The inputs' present values, checked. A first state of charge outside its limits moves to the nearest. */
export function ratingsOf(inputs: RatingInputs): StoreRatings {
  const [minSoc, maxSoc, initialSoc] = [inputs.minSoc, inputs.maxSoc, inputs.initialSoc].map(shareOf);
  if (minSoc > maxSoc)
    throw new InputError(
      `${inputs.minSoc.name} is ${minSoc}, but must be at most ${inputs.maxSoc.name} (${maxSoc}).`,
    );
  return {
    capacity: nonNegative(inputs.capacity),
    chargeRate: nonNegative(inputs.chargeRate),
    dischargeRate: nonNegative(inputs.dischargeRate),
    chargeEfficiency: efficiencyOf(inputs.chargeEfficiency),
    dischargeEfficiency: efficiencyOf(inputs.dischargeEfficiency),
    minSoc,
    maxSoc,
    initialSoc: clamp(initialSoc, minSoc, maxSoc),
  };
}
