import { field } from '#core';
import { sizingFields } from '../../../base/sizing-fields.js';

export const SHARE = { minimum: 0, maximum: 1 } as const;

export const shopCapacityField = field.number('The size that is built and paid for', {
  units: 't/year',
  minimum: 0,
  default: 2_200_000,
});

/** The keys that both furnaces share. The defaults are decarbSTEEL v5's. */
export const meltShopFields = {
  steel_production_capacity_tonnes_per_year: shopCapacityField,
  steel_production_rate_tonnes_per_year: field.number('The most that it makes, in normal mode', {
    units: 't/year',
    minimum: 0,
    default: 2_000_000,
  }),
  steel_percent_carbon: field.number("The steel's carbon, as a fraction", {
    minimum: 0,
    maximum: 0.05,
    default: 0.001,
  }),
  scrap_composition: field.object(
    'Mass fractions of the scrap',
    {
      Fe: field.number('Iron', { exclusiveMinimum: 0, maximum: 1, default: 0.94 }),
      SiO2: field.number('Silica', { ...SHARE, default: 0.01 }),
    },
    { default: {} },
  ),
  energy_mass_balance_dict: field.object(
    'How the furnace is run, for a tonne of steel',
    {
      natural_gas: field.number('Gas burnt', { units: 'MMBtu/t', minimum: 0, default: 0.44 }),
      electrodes: field.number('Electrodes worn', { units: 'kg/t', minimum: 0, default: 2 }),
      slag_basicity: field.number('CaO over SiO2 and Al2O3 in the slag', { minimum: 0, default: 1.5 }),
      mass_Al2O3_slag_per_tscrap: field.number('Alumina in the scrap', {
        units: 'kg/t',
        minimum: 0,
        default: 0,
      }),
      mass_Al2O3_slag_per_tLS: field.choice('It follows from mass_Al2O3_slag_per_tscrap', [0], {
        default: 0,
      }),
      pct_MgO_slag: field.number("The slag's MgO, as a fraction", { ...SHARE, default: 0.12 }),
      pct_FeO_slag: field.number("The slag's FeO, as a fraction", { ...SHARE, default: 0.3 }),
      pct_carbon_steel_tap: field.number('Carbon charged and injected, in t/t', { ...SHARE, default: 0.03 }),
      CaO_MgO_ratio: field.number('CaO over MgO in burnt doloma', { minimum: 0, default: 1.4 }),
      electricity_kWh_per_tonne_steel: field.number('Electricity, on scrap alone', {
        units: 'kW*h/t',
        minimum: 0,
        default: 470,
      }),
      EAF_scrap_heat_loss_adjustment_abs: field.number('Heat lost, with sponge iron', {
        units: 'kW*h/t',
        minimum: 0,
        default: 170.05902581681391,
      }),
    },
    { default: {} },
  ),
  ...sizingFields,
};
