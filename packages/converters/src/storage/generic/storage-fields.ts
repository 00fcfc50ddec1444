import { field, type Reject } from '#core';

/** The sizes that a store's performance, control and cost models share. */
export const storageSizeFields = {
  max_capacity: field.number('The most that it holds, in commodity_rate_units times hours', { minimum: 0 }),
  max_charge_rate: field.number('The greatest rate taken in, in commodity_rate_units', { minimum: 0 }),
};

/** A discharge rate of its own. */
export const dischargeRateFields = {
  charge_equals_discharge: field.boolean('Whether max_charge_rate limits discharge too', { default: true }),
  max_discharge_rate: field.number('The greatest rate given out, in commodity_rate_units', {
    minimum: 0,
    optional: true,
  }),
};

const share = { units: 'unitless', minimum: 0, maximum: 1 } as const;

/** The limits of the state of charge. Despite their names they are shares, from 0 to 1. */
export const chargeLimitFields = {
  max_charge_percent: field.number('The greatest state of charge, from 0 to 1', share),
  min_charge_percent: field.number('The least state of charge, from 0 to 1', share),
  init_charge_percent: field.number('The state of charge before the first step, from 0 to 1', share),
};

interface DischargeRateConfig {
  readonly max_charge_rate?: number;
  readonly charge_equals_discharge: boolean;
  readonly max_discharge_rate?: number;
}

/** The config's own discharge rate, or nothing if it is the charge rate. */
export function separateDischargeRate(config: DischargeRateConfig, reject: Reject): number | undefined {
  const { max_charge_rate: charge, max_discharge_rate: discharge } = config;
  if (!config.charge_equals_discharge)
    return discharge ?? reject('max_discharge_rate', 'is missing, and charge_equals_discharge is false.');
  if (discharge !== undefined && discharge !== charge) {
    const remedy = 'Set charge_equals_discharge to false, or make them equal.';
    reject('max_discharge_rate', `is ${discharge}, but max_charge_rate is ${charge}. ${remedy}`);
  }
  return undefined;
}

/** The keys that stay behind when a study changes its storage cost model. H2Integrate passes over them. */
export const OTHER_COST_KEYS = {
  generic: ['capacity_capex', 'charge_capex'],
  battery: ['energy_capex', 'power_capex'],
} as const;
