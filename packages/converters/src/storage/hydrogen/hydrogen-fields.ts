import { field } from '#core';

/** The commodity keys of a hydrogen store's cost model. */
export const hydrogenFields = {
  commodity: field.choice('The commodity', ['hydrogen'], { default: 'hydrogen' }),
  commodity_rate_units: field.choice('The units of its flow', ['kg/h', 'g/h', 't/h'], { default: 'kg/h' }),
};
