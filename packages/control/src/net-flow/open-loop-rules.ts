import { seriesField } from '#converters';
import { IdealStore, StoreLog } from '#converters/storage/generic';
import { field } from '#core';
import { cover, STORE_KEYS, StoreRule, type StoreDuty } from './store-rule.js';
import { interfaceLimit, LIMIT } from './interface-limit.js';

const ignored = [...STORE_KEYS, 'n_control_window_hours'];

const setPointSchema = field.object(
  "Takes the set point as the store's net flow: discharge less charge.",
  {},
);

/** What a store of H2Integrate 0.10 does without a controller. */
export class SetPointRule extends StoreRule<typeof setPointSchema> {
  static override readonly schema = setPointSchema;
  override readonly setsNetFlow = true;

  operate(duty: StoreDuty): Readonly<Float64Array> {
    return cover(duty, duty.need);
  }
}

const followingSchema = field.object(
  'Commands a net-flow store to make up the difference between its supply and its set point.',
  {
    [LIMIT]: seriesField('The most that discharge may raise the supply to, in commodity_rate_units', {
      optional: true,
    }),
  },
  { ignored },
);

/** Follows the set point step by step, without foresight. */
export class FollowingRule extends StoreRule<typeof followingSchema> {
  static override readonly schema = followingSchema;

  operate(duty: StoreDuty): Readonly<Float64Array> {
    const limit = interfaceLimit(this.config[LIMIT], this.time.steps, () =>
      this.series(LIMIT, duty.rateUnits),
    );
    return cover(
      duty,
      duty.need.map((need, t) => Math.min(need, Math.max(0, limit[t] - duty.supply[t]))),
    );
  }
}

const plannedSchema = field.object(
  "Plans a net-flow store's whole period at constant efficiencies, and commands it to follow that plan.",
  {},
  { ignored },
);

/** For a store with constant efficiencies this is `FollowingRule`. A battery's cells may drift from the plan. */
export class PlannedRule extends StoreRule<typeof plannedSchema> {
  static override readonly schema = plannedSchema;

  operate(duty: StoreDuty): Readonly<Float64Array> {
    const log = new StoreLog(new IdealStore(duty.ratings, this.time.stepHours), this.time.steps);
    cover({ ...duty, log }, duty.need);
    return cover(duty, log.netOutput);
  }
}
