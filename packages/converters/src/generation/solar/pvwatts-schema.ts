// The inputs of SAM's Pvwattsv8, by its groups. Their defaults depend on the preset, so none is set here.
import type { TArray, TNumber, TUnsafe } from '@sinclair/typebox';
import { field, type Field } from '#core';
import { adjustmentsField, SWITCH } from '../../base/sam-adjustments.js';

type Optional<T extends TNumber | TArray | TUnsafe<unknown>> = Field<T, { optional: true }>;

const optional = true;
const flag = (description: string): Optional<TUnsafe<0 | 1 | boolean>> =>
  field.choice(description, SWITCH, { optional });
const percent = (description: string): Optional<TNumber> =>
  field.number(description, { units: 'percent', minimum: 0, maximum: 100, optional });
const degrees = (description: string, minimum: number, maximum: number): Optional<TNumber> =>
  field.number(description, { units: 'deg', minimum, maximum, optional });
const share = (description: string): Optional<TNumber> =>
  field.number(description, { minimum: 0, maximum: 1, optional });
const loss = field.number('A loss', { units: 'percent', maximum: 100 });
const losses = (description: string): Optional<TArray<TNumber>> =>
  field.list(description, loss, { units: 'percent', optional });
const rows = (description: string): Optional<TArray<TArray<TNumber>>> =>
  field.list(description, field.list('A row', field.number('A value')), { optional });

export const systemDesignFields = {
  array_type: field.choice('0 open rack, 1 roof, 2 one-axis, 3 backtracking, 4 two-axis', [0, 1, 2, 3, 4], {
    optional,
  }),
  module_type: field.choice('0 standard, 1 premium, 2 thin film', [0, 1, 2], { optional }),
  tilt: degrees('The tilt of the modules, or of a one-axis tracker’s axis', 0, 90),
  azimuth: degrees('Clockwise from north. Default: towards the equator', 0, 360),
  gcr: field.number('Ground coverage ratio', { minimum: 0.01, maximum: 0.99, optional }),
  rotlim: degrees('How far a one-axis tracker turns each way', 0, 90),
  bifaciality: share('The rear’s efficiency over the front’s'),
  dc_ac_ratio: field.number('DC rating over AC rating', { exclusiveMinimum: 0, optional }),
  inv_eff: field.number('Inverter efficiency', { units: 'percent', minimum: 90, maximum: 99.5, optional }),
  losses: field.number('DC losses', { units: 'percent', minimum: -5, maximum: 99, optional }),
  soiling: losses('Soiling: one value, one a month or one a step'),
  en_snowloss: flag('Whether snow covers the modules. It needs the snow depth'),
  enable_wind_stow: flag('Whether trackers stow in gusts'),
  stow_wspd: field.number('The gust at which trackers stow', { units: 'm/s', minimum: 0, optional }),
  gust_factor: field.number('Gust over mean wind speed', { exclusiveMinimum: 0, optional }),
  wind_stow_angle: degrees('Where a one-axis tracker stows', -90, 90),
  xfmr_nll: percent('The transformer’s constant loss, of the AC rating'),
  xfmr_ll: percent('The transformer’s resistive loss at the AC rating'),
};

export const systemDesignSchema = field.object('The array', systemDesignFields, {
  default: {},
  ignored: ['batt_simple_enable'],
  refused: { system_capacity: 'Give the capacity with the model’s own key.' },
});

const OWN_WEATHER = 'Connect a solar resource to solar_resource_data.';
const solarResource = field.object(
  'The ground',
  {
    use_wf_albedo: flag('Whether the albedo comes from the weather'),
    albedo: field.list(
      'Used when use_wf_albedo is 0: one value, one a month or one a step',
      field.number('An albedo', { minimum: 0, maximum: 1 }),
      { optional },
    ),
    albedo_default: share('Stands in for a missing albedo'),
    albedo_default_snow: share('Stands in for a missing albedo under snow, with en_snowloss'),
  },
  { default: {}, refused: { solar_resource_file: OWN_WEATHER, solar_resource_data: OWN_WEATHER } },
);

const lifetime = field.object(
  'Ageing',
  {
    system_use_lifetime_output: flag('Whether dc_degradation lowers the yearly outputs'),
    dc_degradation: losses('One value, lost each year from the second, or each year’s loss against new'),
  },
  { default: {}, ignored: ['analysis_period'] },
);

const shading = field.object(
  'Shade from the surroundings',
  {
    shading_en_diff: flag('Whether shading_diff applies'),
    shading_diff: percent('The sky’s light lost'),
    shading_en_mxh: flag('Whether shading_mxh applies'),
    shading_mxh: rows('Percent of the beam lost: 12 months of 24 hours'),
    shading_en_timestep: flag('Whether shading_timestep applies'),
    shading_timestep: rows('Percent of the beam lost: a row of one value for each step'),
    shading_en_azal: flag('Must be 0: shading by the sun’s position is not modelled'),
    shading_en_string_option: flag('Must be 0: shading by string is not modelled'),
  },
  { default: {}, ignored: ['shading_azal', 'shading_string_option'] },
);

export const pvwattsSchema = field.object(
  'Inputs of PVWatts v8, by PySAM’s groups',
  {
    SystemDesign: systemDesignSchema,
    SolarResource: solarResource,
    Lifetime: lifetime,
    Shading: shading,
    AdjustmentFactors: adjustmentsField,
  },
  { default: {}, ignored: ['HybridCosts'] },
);
