import { field } from '#core';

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

export const timeLimitField = field.number('The longest solve of one window', {
  units: 's',
  exclusiveMinimum: 0,
  default: 30,
});
