import { clamp, InputError } from '#core';
import { checkNumber, entryOf, mapValues } from '../support/checks.js';
import type { StageTime } from '../support/profiler.js';
import { DesignedSystem } from '../system/designed-system.js';
import type { ById } from '../system/system-input.js';

export interface BaselineMetadata {
  readonly designedSystem?: DesignedSystem;
  readonly profile?: readonly StageTime[];
  readonly [key: string]: unknown;
}

/**
 * The stores' charges in normal operation, from which outages start. Build one to supply charges from any other
 * dispatch.
 *
 * @example
 * ```ts
 * const system = new DesignedSystem({
 *   load: new Float64Array(48).fill(2),
 *   storageCaps: { battery: { capPch: 3, capPdis: 3, capE: 10, etaCh: 0.9, etaDis: 0.9 } },
 *   importCap: 5,
 *   importPrice: 80,
 * });
 * const full = new BaselineState({
 *   socTrajectory: { battery: new Float64Array(48).fill(10) },
 *   metadata: { designedSystem: system },
 * });
 * const outageSpec = new OutageSpec({ durationHours: 6, recoveryHours: 0, outagedAssets: { imports: 'all' } });
 * const outage = await runOutageDispatch(buildOutageDispatch(full, { outageSpec, startHour: 20 }));
 * console.log(sum(outage.unserved)); // 3 MWh
 * ```
 */
export class BaselineState {
  /** Each store's charge at the end of each hour, MWh. */
  readonly socTrajectory: ById<ArrayLike<number>>;
  readonly solverStatus?: string;
  /** The cost of operation, USD. */
  readonly objectiveValue?: number;
  readonly metadata: BaselineMetadata;

  constructor({
    socTrajectory = {},
    solverStatus,
    objectiveValue,
    metadata = {},
  }: Partial<BaselineState> = {}) {
    this.socTrajectory = socTrajectory;
    this.solverStatus = solverStatus;
    this.objectiveValue = objectiveValue;
    this.metadata = metadata;
  }
}

/** The charges that count as within a store, allowing for a solver's and a file's rounding. */
export function chargeRange(capacity: number): { minimum: number; maximum: number } {
  const rounding = 1e-3 + 1e-5 * capacity;
  return { minimum: -rounding, maximum: capacity + rounding };
}

/** The system that was given, or else the baseline's own. */
export function systemOf(baseline: BaselineState, given: DesignedSystem | undefined): DesignedSystem {
  if (baseline?.socTrajectory === undefined) throw new TypeError('The baseline must be a BaselineState.');
  const system = given ?? baseline.metadata?.designedSystem;
  if (system === undefined) throw new InputError("Give a designedSystem: the baseline's metadata has none.");
  if (!(system instanceof DesignedSystem)) throw new TypeError('designedSystem must be a DesignedSystem.');
  return system;
}

/** The number of hours that both the system and the baseline cover. */
export function hoursCovered({ socTrajectory }: BaselineState, system: DesignedSystem): number {
  return Math.min(system.load.length, ...Object.values(socTrajectory).map(({ length }) => length));
}

/** Every store's charges, checked and cleared of rounding. */
export function checkedCharges(
  baseline: BaselineState,
  system: DesignedSystem,
  nHours: number,
): ById<Float64Array> {
  return mapValues(system.storageCaps, ({ capE }, id) => {
    const charges = entryOf(baseline.socTrajectory, id) ?? [];
    if (charges.length < nHours) {
      throw new InputError(
        `The baseline has ${charges.length} hours of charge for '${id}', but ${nHours} are needed.`,
      );
    }
    const { minimum, maximum } = chargeRange(capE);
    return Float64Array.from(charges).map((charge, i) => {
      if (charge >= minimum && charge <= maximum) return clamp(charge, 0, capE);
      return checkNumber(`The baseline's charge of '${id}' in hour ${i + 1}`, charge, {
        minimum: 0,
        maximum: capE,
      });
    });
  });
}
