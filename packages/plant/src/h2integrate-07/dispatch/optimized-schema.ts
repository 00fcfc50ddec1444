import { timeLimitField, weightFields } from '#control/dispatch';
import { IDLE_KEYS } from '#control/parts';
import { seriesField } from '#converters';
import { field } from '#core';
import { storageControlFields } from '../controllers/storage-control-fields.js';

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
    solver_time_limit: timeLimitField,
  },
  { ignored: IDLE_KEYS },
);
