import type { Trajectories } from '../system/system-blocks.js';
import type { ById } from '../system/system-input.js';
import { BaselineState } from './baseline-state.js';
import type { CostBreakdown } from './cost-breakdown.js';

/**
 * The least-cost operation of a system: power in MW and charge in MWh, for each hour.
 *
 * @example
 * ```ts
 * const system = new DesignedSystem({ load: new Float64Array(48).fill(2), importCap: 5, importPrice: 80 });
 * const baseline = await runBaselineDispatch(buildBaselineDispatch(system));
 * console.log(baseline.pimp[0]); // 2 MW
 * console.log(baseline.costBreakdown.imports_USD); // 7680
 * ```
 */
export class BaselineDispatchResults extends BaselineState implements Trajectories {
  declare readonly socTrajectory: ById<Float64Array>;
  declare readonly pchaTrajectory: ById<Float64Array>;
  declare readonly pdisTrajectory: ById<Float64Array>;
  declare readonly pthermalTrajectory: ById<Float64Array>;
  /** What is used, after curtailment. */
  declare readonly psolarTrajectory: ById<Float64Array>;
  /** What is used, after curtailment. */
  declare readonly pwindTrajectory: ById<Float64Array>;
  declare readonly pimp: Float64Array;
  declare readonly pexp: Float64Array;
  declare readonly nuclear: Float64Array;
  declare readonly hydro: Float64Array;
  declare readonly otherRenewables: Float64Array;
  declare readonly load: Float64Array;
  declare readonly monthOfHour: Float64Array;
  declare readonly objectiveValue: number;
  declare readonly solverStatus: string;
  declare readonly costBreakdown: CostBreakdown;

  constructor(fields: BaselineDispatchResults) {
    super();
    Object.assign(this, fields);
  }
}
