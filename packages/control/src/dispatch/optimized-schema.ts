import { seriesField } from '#converters';
import { field } from '#core';
import { IDLE_KEYS, storageControlFields } from '../controllers/storage-control-fields.js';

const weight = { minimum: 0, default: 0 } as const;

/** The weights of the objective. */
export const weightFields = {
  cost_per_charge: field.number('The reward for charging. It is capped so that cycling never pays', weight),
  cost_per_discharge: field.number('The cost of discharging', weight),
  cost_per_production: field.number('The cost of using supply that has no cost of its own', weight),
  commodity_met_value: field.number('The cost of demand not met. Default: far above every other cost', {
    exclusiveMinimum: 0,
    optional: true,
  }),
  time_weighting_factor: field.number('The weight of each hour, relative to the hour before', {
    exclusiveMinimum: 0,
    maximum: 1,
    default: 0.995,
  }),
};

export const optimizedSchema = field.object(
  'Dispatches a store, and the technologies that tech_to_dispatch_connections gives it, at least cost. ' +
    'Weights are in USD for each unit of commodity_rate_units times an hour.',
  {
    ...storageControlFields,
    n_horizon_window: field.integer(
      'The steps that each solve looks at. Default: n_control_window, and a day more if corrected',
      {
        minimum: 1,
        optional: true,
      },
    ),
    ...weightFields,
    required_reserve: seriesField('The headroom to hold, in commodity_rate_units', { optional: true }),
    reserve_shortfall_cost: field.number(
      'The cost of reserve not held. Default: too low to shed demand for',
      {
        exclusiveMinimum: 0,
        optional: true,
      },
    ),
    solver_time_limit: field.number('The longest solve of one window', {
      units: 's',
      exclusiveMinimum: 0,
      default: 30,
    }),
  },
  { ignored: IDLE_KEYS },
);
