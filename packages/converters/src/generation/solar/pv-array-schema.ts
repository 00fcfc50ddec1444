import { field } from '#core';
import { PRESET_NAMES } from './pvwatts-presets.js';
import { pvwattsSchema } from './pvwatts-schema.js';

export const pvCapacityField = field.number('The modules’ rating', { units: 'kW', minimum: 0 });

export const pvArraySchema = field.object('A PV array, by the method of PVWatts v8.', {
  pv_capacity_kWdc: pvCapacityField,
  dc_ac_ratio: field.number('DC rating over AC rating. Default: that of config_name, or 1.1', {
    exclusiveMinimum: 0,
    maximum: 2,
    optional: true,
  }),
  create_model_from: field.choice(
    'default starts from config_name; new needs array_type and losses in pysam_options',
    ['default', 'new'],
    { default: 'new' },
  ),
  config_name: field.choice('The SAM configuration to start from', PRESET_NAMES, {
    default: 'PVWattsSingleOwner',
  }),
  tilt: field.number('The tilt of the modules, or of a one-axis tracker’s axis', {
    units: 'deg',
    minimum: 0,
    maximum: 90,
    optional: true,
  }),
  tilt_angle_func: field.choice(
    'Where no tilt is given: lat takes the latitude, and lat-func a rule of thumb from it',
    ['none', 'lat', 'lat-func'],
    { default: 'none' },
  ),
  azimuth: field.number('Clockwise from north', {
    units: 'deg',
    minimum: -360,
    maximum: 360,
    optional: true,
  }),
  azimuth_angle_setting: field.choice(
    'Where no azimuth is given: lat-func faces the equator, and input faces south',
    ['lat-func', 'input'],
    { default: 'lat-func' },
  ),
  pysam_options: pvwattsSchema,
});
