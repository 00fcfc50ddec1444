import { Stepper } from '#converters/storage/generic';
import { clamp } from '#core';
import type { BatteryDuty } from './battery-duty.js';

/** HOPP's heuristics use no more than this share of the power rating. */
const USABLE_RATING = 0.9;

/** Charges with what is over the target, and discharges to make up what is short of it. */
export function followLoad({ battery, rating, wind, pv, target }: BatteryDuty): Float64Array {
  const limit = USABLE_RATING * rating;
  const output = new Float64Array(target.length);
  let step = 0;
  const cells = {
    deliverable: () => limit,
    step: (need: number) => (output[step] = battery.run(clamp(need, -limit, limit))),
  };
  const stepper = new Stepper({ stores: [cells] });
  for (; step < output.length; step++)
    stepper.step(target[step] - (Math.max(0, wind[step]) + Math.max(0, pv[step])));
  return output;
}
