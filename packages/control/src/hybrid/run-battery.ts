import { habit } from '#converters';
import {
  CellBattery,
  cellsOverGrid,
  inverterLoss,
  USUAL_INVERTER_EFFICIENCY,
} from '#converters/storage/battery';
import { closeCycle, type StoreRatings } from '#converters/storage/generic';
import { formatQuantity, MATERIAL, type OwnCheck } from '#core';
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

/**
 * What an uncorrected run leaves out, where that is material. The books cannot see into the plant.
 * @param capacity In kWh, as is `delivered`, the plant's output over the period.
 */
export function batteryChecks(
  { initial_SOC: first }: NonNullable<HoppConfig['technologies']['battery']>,
  { output, soc }: BatteryRun,
  capacity: number,
  delivered: number,
  stepHours: number,
): OwnCheck[] {
  const checks: OwnCheck[] = [];
  const [lost, drawn] = [inverterLoss(output) * stepHours, (first / 100 - soc.at(-1)!) * capacity];
  if (lost > MATERIAL * delivered)
    checks.push(habit(`its battery has no inverter, which would lose about ${formatQuantity(lost, 'kW*h')}`));
  if (Math.abs(drawn) > MATERIAL * delivered)
    checks.push({
      id: 'stock-not-restored',
      message: `its battery ends the period with ${formatQuantity(Math.abs(drawn), 'kW*h')} ${drawn > 0 ? 'less' : 'more'} than it began with. Set initial_SOC to the level at which it ends, or run with --corrected.`,
    });
  return checks;
}
