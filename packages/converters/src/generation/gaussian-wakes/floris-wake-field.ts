import { field } from '#core';

// The defaults are those of FLORIS 4.3.

const driftFields = {
  ad: field.number("Sideways offset of a wake's centre", { units: 'm', default: 0 }),
  bd: field.number('Growth of that offset with distance', { default: 0 }),
};

const wake = field.object('The wake models', {
  model_strings: field.object('The choice of models', {
    velocity_model: field.choice('The shape of a wake', ['gauss']),
    combination_model: field.choice('Root of the sum of squares, sum, or largest', ['sosfs', 'fls', 'max']),
    deflection_model: field.choice('Turbines face the wind, so only ad and bd count', [
      'gauss',
      'jimenez',
      'none',
    ]),
    turbulence_model: field.choice('The turbulence that wakes add', ['crespo_hernandez', 'none']),
  }),
  enable_secondary_steering: field.boolean('Must be false', { default: false }),
  enable_yaw_added_recovery: field.boolean('Must be false', { default: false }),
  enable_transverse_velocities: field.boolean('Must be false', { default: false }),
  enable_active_wake_mixing: field.boolean('Must be false', { default: false }),
  wake_velocity_parameters: field.object(
    'Constants by velocity model',
    {
      gauss: field.object(
        'The Gaussian deficit',
        {
          alpha: field.number('Shortening of the near wake by ambient turbulence', {
            minimum: 0,
            default: 0.58,
          }),
          beta: field.number('Shortening of the near wake by its own shear', {
            exclusiveMinimum: 0,
            default: 0.077,
          }),
          ka: field.number('Growth of the far wake with turbulence intensity', { minimum: 0, default: 0.38 }),
          kb: field.number('Growth of the far wake without turbulence', { minimum: 0, default: 0.004 }),
        },
        { default: {} },
      ),
    },
    { default: {}, ignored: ['cc', 'jensen', 'turbopark', 'turboparkgauss', 'empirical_gauss', 'none'] },
  ),
  wake_turbulence_parameters: field.object(
    'Constants by turbulence model',
    {
      crespo_hernandez: field.object(
        'Added turbulence',
        {
          constant: field.number('Its scale', { minimum: 0, default: 0.9 }),
          ai: field.number('Exponent of the axial induction', { minimum: 0, default: 0.8 }),
          initial: field.number('Exponent of the ambient intensity', { default: 0.1 }),
          downstream: field.number('Exponent of the distance', { maximum: 0, default: -0.32 }),
        },
        { default: {} },
      ),
    },
    { default: {}, ignored: ['wake_induced_mixing', 'none'] },
  ),
  wake_deflection_parameters: field.object(
    'Constants by deflection model',
    {
      gauss: field.object('Gaussian deflection', driftFields, {
        default: {},
        ignored: ['alpha', 'beta', 'ka', 'kb', 'dm', 'eps_gain', 'use_secondary_steering'],
      }),
      jimenez: field.object('Jiménez deflection', driftFields, { default: {}, ignored: ['kd'] }),
    },
    { default: {}, ignored: ['empirical_gauss', 'none'] },
  ),
});

export const florisWakeField = field.object(
  'A FLORIS v4 input file',
  {
    solver: field.object('How rotors are sampled', {
      type: field.choice('A square grid on each rotor', ['turbine_grid']),
      turbine_grid_points: field.integer('Points on a side of the grid', { minimum: 1, maximum: 3 }),
    }),
    flow_field: field.object(
      'The air',
      {
        air_density: field.number('Air density', { units: 'kg/m**3', minimum: 0.3, maximum: 2 }),
        wind_shear: field.number("Exponent of the wind's power law in height", { minimum: -1, maximum: 1 }),
        wind_veer: field.number('Turn of the wind across the rotor', {
          units: 'deg',
          exclusiveMinimum: -90,
          exclusiveMaximum: 90,
          default: 0,
        }),
        reference_wind_height: field.number('The height at which the wind speed holds, or -1 for the hub', {
          units: 'm',
          minimum: -1,
          default: -1,
        }),
      },
      {
        ignored: ['wind_directions', 'wind_speeds', 'turbulence_intensities'],
        refused: {
          heterogeneous_inflow_config: 'The wind is the same across the farm. Remove it.',
          multidim_conditions: 'A turbine has one power curve. Remove it.',
        },
      },
    ),
    wake,
    farm: field.object(
      'The turbines',
      {
        layout_x: field.list('Used when there is no layout', field.number('East'), {
          units: 'm',
          default: [],
        }),
        layout_y: field.list('Used when there is no layout', field.number('North'), {
          units: 'm',
          default: [],
        }),
        turbine_type: field.list(
          'At most one, which floris_turbine_config replaces',
          field.unchecked('A turbine'),
          { default: [] },
        ),
      },
      { default: {}, ignored: ['turbine_library_path'] },
    ),
  },
  { ignored: ['name', 'description', 'floris_version', 'logging'] },
);
