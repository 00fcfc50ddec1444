import { field } from '#core';
import { catalystFields } from './synloop-schema.js';

const DOLLARS = { units: 'USD', minimum: 0 } as const;
const AT_LEAST_ZERO = { minimum: 0 } as const;

export const synloopCostSchema = field.object(
  'The costs of an ammonia plant, scaled from a baseline plant to the capacity that the loop reports.',
  {
    ...catalystFields,
    production_capacity: field.number('The capacity that is priced when there is no performance model', {
      units: 'kg/h',
      exclusiveMinimum: 0,
    }),
    baseline_capacity: field.number('Ammonia from the baseline plant', {
      units: 'kg/h',
      exclusiveMinimum: 0,
    }),
    base_cost_year: field.integer('The dollar year of the prices', { minimum: 2010, maximum: 2024 }),
    capex_scaling_exponent: field.number('The power of capacity that equipment follows', AT_LEAST_ZERO),
    labor_scaling_exponent: field.number('The power of capacity that staff follows', AT_LEAST_ZERO),
    asu_capex_base: field.number('The baseline air separation unit', DOLLARS),
    synloop_capex_base: field.number('The baseline synthesis loop', DOLLARS),
    heat_capex_base: field.number('The baseline boiler and steam turbine', DOLLARS),
    cool_capex_base: field.number('The baseline cooling tower', DOLLARS),
    other_eqpt_capex_base: field.number('Other baseline equipment', DOLLARS),
    land_capex_base: field.number('The baseline land', DOLLARS),
    rebuild_cost_base: field.number('Rebuilding the baseline reactor at a change of catalyst', DOLLARS),
    deprec_noneq_capex_rate: field.number('Other capital cost, as a share of equipment', AT_LEAST_ZERO),
    labor_rate_base: field.number('The wage', { units: 'USD/h', minimum: 0 }),
    num_workers_base: field.number('The staff of the baseline plant', AT_LEAST_ZERO),
    hours_yr: field.number("A worker's hours", { units: 'h/year', minimum: 0 }),
    include_labor_in_opex: field.boolean(
      'Whether OpEx includes wages. Left out, it does not, as in H2Integrate, and a warning says so',
      { optional: true },
    ),
    gen_admin: field.number('Administration, as a share of wages', AT_LEAST_ZERO),
    prop_tax_ins: field.number('Yearly tax and insurance, as a share of capital cost', AT_LEAST_ZERO),
    maint_rep: field.number('Yearly maintenance, as a share of equipment', AT_LEAST_ZERO),
    oxygen_byproduct_rate: field.number('Oxygen sold, in kg per kg of ammonia', AT_LEAST_ZERO),
    water_consumption_rate: field.number('Cooling water per kg of ammonia', {
      units: 'galUS/kg',
      minimum: 0,
    }),
    cooling_water_cost_base: field.number('The price of cooling water', { units: 'USD/galUS', minimum: 0 }),
    catalyst_cost_base: field.number('The price of catalyst', { units: 'USD/kg', minimum: 0 }),
    oxygen_price_base: field.number('The price of oxygen', { units: 'USD/kg', minimum: 0 }),
  },
  { ignored: ['cost_year'] },
);
