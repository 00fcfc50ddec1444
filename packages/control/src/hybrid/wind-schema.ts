import { field } from '#core';
import { finModelSchema } from './cost-schema.js';

const optional = true;
const OWN_TECHNOLOGY = 'Model the farm as a wind technology of its own.';

const layoutParameters = field.object(
  'The settings of layout_mode',
  {
    min_spacing_m: field.number('grid: the least spacing', { units: 'm', minimum: 0, default: 0 }),
    min_spacing_D: field.number('grid: the least spacing in rotor diameters', { minimum: 0, default: 2 }),
    row_D_spacing: field.number('basicgrid: rotor diameters between rows', {
      exclusiveMinimum: 0,
      default: 5,
    }),
    turbine_D_spacing: field.number('basicgrid: rotor diameters within a row', {
      exclusiveMinimum: 0,
      default: 5,
    }),
    grid_angle: field.number('basicgrid: clockwise rotation', { units: 'deg', default: 0 }),
    row_phase_offset: field.number('basicgrid: each row’s shift, in spacings', {
      minimum: 0,
      maximum: 1,
      default: 0,
    }),
    site_boundary_constrained: field.choice('basicgrid: must be false', [false], { optional }),
    layout_x: field.list('custom: places to the east', field.number('East'), { units: 'm', optional }),
    layout_y: field.list('custom: places to the north', field.number('North'), { units: 'm', optional }),
  },
  { default: {} },
);

export const windSchema = field.object(
  'A wind farm with SAM’s default turbine, wakes and losses',
  {
    num_turbines: field.integer('The number of turbines', { minimum: 1 }),
    turbine_rating_kw: field.number('The power curve is scaled to it', { units: 'kW', minimum: 0 }),
    rotor_diameter: field.number('Rotor diameter', { units: 'm', exclusiveMinimum: 0, default: 100 }),
    hub_height: field.number('Hub height. Default: 80', { units: 'm', exclusiveMinimum: 0, optional }),
    recalculate_pysam_powercurve: field.boolean('Derive the power curve from the rating and rotor', {
      default: false,
    }),
    adjust_air_density_for_elevation: field.boolean('Count the thinner air at elev as a further loss', {
      default: false,
    }),
    model_name: field.choice('For FLORIS use FlorisWindPlantPerformanceModel', ['pysam'], {
      default: 'pysam',
    }),
    layout_mode: field.choice('grid fills the site in rings from its edge', ['grid', 'basicgrid', 'custom'], {
      default: 'grid',
    }),
    layout_params: layoutParameters,
    operational_losses: field.number('HOPP applies it to FLORIS only, so it has no effect', {
      units: 'percent',
      optional,
    }),
    fin_model: finModelSchema,
  },
  {
    optional,
    ignored: [
      'name',
      'verbose',
      'timestep',
      'floris_config',
      'turbine_group',
      'rating_range_kw',
      'resource_parse_method',
      'override_wind_resource_height',
      'store_turbine_performance_results',
      'store_floris_config_dict',
    ],
    refused: { turbine_name: OWN_TECHNOLOGY, model_input_file: OWN_TECHNOLOGY },
  },
);
