import { CellBattery, cellsOverGrid, USUAL_INVERTER_EFFICIENCY } from '#converters/storage/battery';
import { closeCycle, type StoreRatings } from '#converters/storage/generic';
import type { HoppConfig } from './hybrid-schema.js';
import type { BatteryDispatch, BatteryDuty } from './battery-duty.js';

export interface BatteryRun {
  /** Discharge less charge, in kW. */
  readonly output: Float64Array;
  /** At the end of each step, from 0 to 1. */
  readonly soc: Float64Array;
  /** As the last step left them. An idle battery has none. */
  readonly cells?: CellBattery;
}

/**
 * Runs a hybrid plant's battery through every step. It stays idle without a dispatch, a rating or a capacity.
 * @param corrected Whether it has an inverter's loss, and ends the period as it began.
 */
export function runBattery(
  given: NonNullable<HoppConfig['technologies']['battery']>,
  duty: Omit<BatteryDuty, 'battery'>,
  stepHours: number,
  dispatch: BatteryDispatch | undefined,
  corrected: boolean = false,
): BatteryRun {
  const { rating, capacity, target } = duty;
  const ratings: StoreRatings = {
    capacity,
    chargeRate: rating,
    dischargeRate: rating,
    chargeEfficiency: 1,
    dischargeEfficiency: 1,
    minSoc: given.minimum_SOC / 100,
    maxSoc: given.maximum_SOC / 100,
    initialSoc: given.initial_SOC / 100,
  };
  if (!dispatch || rating === 0 || capacity === 0)
    return {
      output: new Float64Array(target.length),
      soc: new Float64Array(target.length).fill(ratings.initialSoc),
    };
  const run = ([store]: readonly StoreRatings[]): BatteryRun & {
    logs: [{ soc: Float64Array; netOutput: Float64Array }];
  } => {
    const cells = new CellBattery({
      ...store,
      chemistry: given.chemistry,
      capacityKwh: capacity,
      chargeKw: rating,
      stepHours,
      keepsUse: corrected,
    });
    const soc = new Float64Array(target.length).fill(store.initialSoc);
    let step = 0;
    const battery = {
      get soc(): number {
        return cells.soc;
      },
      run(power: number): number {
        const scale = cellsOverGrid(power, corrected ? USUAL_INVERTER_EFFICIENCY : 1);
        const delivered = cells.run(power * scale) / scale;
        soc[step++] = cells.soc;
        return delivered;
      },
    };
    const output = dispatch({ ...duty, battery });
    return { output, soc, cells, logs: [{ soc, netOutput: output }] };
  };
  return corrected ? closeCycle([ratings], stepHours, run)[0] : run([ratings]);
}
