import { field } from '#core';
import { sizingFields } from '../../base/sizing-fields.js';

/** The defaults are H2Integrate's. */
export const airSeparationSchema = field.object('An air separation unit that makes nitrogen.', {
  ...sizingFields,
  size_from_N2_demand: field.boolean(
    'Whether it meets the demand in nitrogen_in and is sized to its peak. electricity_in is then an output',
    { default: false },
  ),
  rated_N2_kg_pr_hr: field.number('Nitrogen at full load', {
    units: 'kg/h',
    exclusiveMinimum: 0,
    optional: true,
  }),
  ASU_rated_power_kW: field.number('Power at full load, as another way to give the size', {
    units: 'kW',
    exclusiveMinimum: 0,
    optional: true,
  }),
  efficiency_kWh_pr_kg_N2: field.number('Electricity per kg: 0.29 for pressure swing, 0.119 for cryogenic', {
    units: 'kW*h/kg',
    default: 0.29,
    minimum: 0.1,
    maximum: 0.5,
  }),
  N2_fraction_in_air: field.number('Mole fraction of nitrogen', {
    default: 0.7811,
    exclusiveMinimum: 0,
    maximum: 1,
  }),
  O2_fraction_in_air: field.number('Mole fraction of oxygen', { default: 0.2096, minimum: 0, maximum: 1 }),
  Ar_fraction_in_air: field.number('Mole fraction of argon', { default: 0.0093, minimum: 0, maximum: 1 }),
});
