import { field } from '#core';

export const MAX_UNITS = 100_000;

/** The keys that describe a plant and its seawater. */
export const oceanCaptureFields = {
  number_ed_min: field.integer('The fewest electrodialysis units that can run', {
    minimum: 1,
    maximum: MAX_UNITS,
  }),
  number_ed_max: field.integer('The number of units, in normal mode', { minimum: 1, maximum: MAX_UNITS }),
  power_single_ed_w: field.number('Power of one unit', { units: 'W', exclusiveMinimum: 0 }),
  flow_rate_single_ed_m3s: field.number('Flow through one unit', { units: 'm**3/s', exclusiveMinimum: 0 }),
  frac_ed_flow: field.number('Share of the intake that passes through the units', {
    exclusiveMinimum: 0,
    maximum: 0.99,
  }),
  E_HCl: field.number('Electricity for a mole of acid', { units: 'kW*h/mol', exclusiveMinimum: 0 }),
  E_NaOH: field.number('Electricity for a mole of base', { units: 'kW*h/mol', exclusiveMinimum: 0 }),
  y_ext: field.number('Share of the dissolved CO2 that is extracted', { exclusiveMinimum: 0, maximum: 1 }),
  y_pur: field.number('Mole fraction of CO2 in the extracted gas', { exclusiveMinimum: 0, maximum: 1 }),
  y_vac: field.number('Efficiency of the vacuum pump', { exclusiveMinimum: 0, maximum: 1 }),
  use_storage_tanks: field.boolean('Whether acid and base are stored for times of low power'),
  store_hours: field.number('How long full tanks supply the fewest units', { units: 'h', minimum: 0 }),
  initial_tank_volume_m3: field.number('What each tank holds at the start', { units: 'm**3', minimum: 0 }),
  temp_C: field.number('Temperature of the sea', { units: 'degC', minimum: -2, maximum: 50 }),
  sal: field.number('Salinity of the sea', { units: 'g/kg', minimum: 0, maximum: 100 }),
  dic_i: field.number('Dissolved inorganic carbon in the sea', {
    units: 'mol/L',
    exclusiveMinimum: 0,
    maximum: 0.1,
  }),
  pH_i: field.number('pH of the sea', { minimum: 5, maximum: 10 }),
};

/** They ask for files of series, and `timeseries.csv` always has those. */
export const REPORT_KEYS = ['save_outputs', 'save_plots'];
