import { systemDesignFields, systemDesignSchema } from '#converters/generation/solar';
import { field } from '#core';
import { finModelSchema } from './cost-schema.js';

const NO_LAYOUT = 'Turbines’ shadows on a PV layout are not modelled. Set gcr in panel_system_design.';

export const pvSchema = field.object(
  'A PV array on one-axis trackers, unless panel_system_design says otherwise',
  {
    system_capacity_kw: field.number('DC rating', { units: 'kW', minimum: 0 }),
    dc_ac_ratio: field.number('DC rating over AC rating', { exclusiveMinimum: 0, default: 1.3 }),
    inv_eff: field.number('Inverter efficiency', {
      units: 'percent',
      minimum: 90,
      maximum: 99.5,
      default: 96,
    }),
    losses: field.number('DC losses', { units: 'percent', minimum: 0, maximum: 50, default: 14.08 }),
    panel_tilt_angle: field.anyOf(
      'The tilt, or a rule for it',
      [field.number('Tilt', { minimum: 0, maximum: 90 }), field.choice('A rule', ['lat', 'lat-func'])],
      { units: 'deg', default: 'lat-func' },
    ),
    panel_system_design: field.object(
      'PVWatts’ SystemDesign, on its own or under that key. Its tilt has no effect',
      { ...systemDesignFields, SystemDesign: systemDesignSchema },
      { default: {}, ignored: ['system_capacity', 'batt_simple_enable'] },
    ),
    dc_degradation: field.list(
      'If corrected: one value, lost each year from the second, or each year’s loss against new',
      field.number('A loss', { units: 'percent', maximum: 100 }),
      { optional: true },
    ),
    use_pvwatts: field.choice('Must be true: SAM’s detailed model is not covered', [true], {
      optional: true,
    }),
    fin_model: finModelSchema,
  },
  {
    optional: true,
    ignored: ['name', 'approx_nominal_efficiency', 'module_unit_mass'],
    refused: { layout_params: NO_LAYOUT, layout_model: NO_LAYOUT },
  },
);
