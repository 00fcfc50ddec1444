import { field } from '#core';
import { timeLimitField, weightFields } from '../../dispatch/dispatch-fields.js';
import { runDispatch } from '../../dispatch/run-dispatch.js';
import { divideSupply } from '../../dispatch/sources.js';
import { loadSolver, type Solver } from '../../modelling/index.js';
import { interfaceLimitField } from '../../parts/store-fields.js';
import { interfaceLimit, LIMIT } from '../interface-limit.js';
import { STORE_KEYS, StoreRule, type StoreDuty } from '../store-rule.js';

const schema = field.object(
  'Dispatches a net-flow store at least cost, window by window. Weights are in USD for each unit of commodity_rate_units times an hour.',
  {
    ...weightFields,
    [LIMIT]: interfaceLimitField,
    n_control_window_hours: field.number('The time that is dispatched at once', {
      units: 'h',
      exclusiveMinimum: 0,
      default: 24,
    }),
    solver_time_limit: timeLimitField,
  },
  { ignored: STORE_KEYS },
);

/** Rolling dispatch at least cost, for one store that stands alone. */
export class OptimizedRule extends StoreRule<typeof schema> {
  static override readonly schema = schema;
  #solver: Solver | undefined;

  override async setup(): Promise<void> {
    const { cost_per_production, cost_per_discharge, commodity_met_value = Infinity } = this.config;
    const neverPays = cost_per_discharge >= commodity_met_value;
    if (neverPays)
      this.warn('cost_per_discharge is not below commodity_met_value, so the store serves no demand.');
    if (neverPays || cost_per_production > 0) this.#solver = await loadSolver();
  }

  operate({ log, ratings, rateUnits, supply, setPoint }: StoreDuty): Readonly<Float64Array> {
    const { config, time } = this;
    const limit = interfaceLimit(config[LIMIT], time.steps, () => this.series(LIMIT, rateUnits));
    const windowSteps = Math.max(1, Math.round(config.n_control_window_hours / time.stepHours));
    const costs = { chargeReward: config.cost_per_charge, dischargeCost: config.cost_per_discharge };
    const problem = {
      commodity: 'commodity',
      stepHours: time.stepHours,
      windowSteps,
      horizonSteps: windowSteps,
      supply,
      sources: divideSupply(supply, [], config.cost_per_production),
      target: setPoint.map((rate, t) => Math.max(0, Math.min(rate, limit[t]))),
      reserve: undefined,
      participants: [],
      stores: [{ name: this.context.name, ratings, log, ...costs }],
    };
    const weights = {
      metValue: config.commodity_met_value,
      reserveCost: undefined,
      timeWeight: config.time_weighting_factor,
    };
    const method = {
      solver: this.#solver,
      weights,
      timeLimit: config.solver_time_limit,
      pose: () => problem,
    };
    return runDispatch(method, [ratings]).dispatch.commands[0];
  }
}
