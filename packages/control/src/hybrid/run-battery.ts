import { CellBattery } from '#converters/storage/battery';
import type { HoppConfig } from './hybrid-schema.js';
import type { BatteryDispatch, BatteryDuty } from './battery-duty.js';

export interface BatteryRun {
  /** Discharge less charge, in kW. */
  readonly output: Float64Array;
  /** At the end of each step, from 0 to 1. */
  readonly soc: Float64Array;
}

/** Runs a hybrid plant's battery through every step. It stays idle without a dispatch, a rating or a capacity. */
export function runBattery(
  given: NonNullable<HoppConfig['technologies']['battery']>,
  duty: Omit<BatteryDuty, 'battery'>,
  stepHours: number,
  dispatch: BatteryDispatch | undefined,
): BatteryRun {
  const { rating, capacity, target } = duty;
  const initialSoc = given.initial_SOC / 100;
  const soc = new Float64Array(target.length).fill(initialSoc);
  if (!dispatch || rating === 0 || capacity === 0) return { output: new Float64Array(target.length), soc };
  const cells = new CellBattery({
    chemistry: given.chemistry,
    capacityKwh: capacity,
    chargeKw: rating,
    minSoc: given.minimum_SOC / 100,
    maxSoc: given.maximum_SOC / 100,
    initialSoc,
    stepHours,
  });
  let step = 0;
  const battery = {
    get soc(): number {
      return cells.soc;
    },
    run(power: number): number {
      const delivered = cells.run(power);
      soc[step++] = cells.soc;
      return delivered;
    },
  };
  return { output: dispatch({ ...duty, battery }), soc };
}
