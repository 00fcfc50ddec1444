import type { CellBattery } from '#converters/storage/battery';

/** What a hybrid plant's battery works with. Series are in kW. */
export interface BatteryDuty {
  readonly battery: Pick<CellBattery, 'soc' | 'run'>;
  /** In kW. */
  readonly rating: number;
  /** In kWh. */
  readonly capacity: number;
  readonly wind: Float64Array;
  readonly pv: Float64Array;
  /** The schedule, as far as the connection carries it. */
  readonly target: Float64Array;
}

/** Runs the battery through every step, and gives its net output in kW. */
export type BatteryDispatch = (duty: BatteryDuty) => Float64Array;
