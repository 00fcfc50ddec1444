import { field, HOURS_PER_YEAR, InputError } from '#core';
import { nonNegative } from '../../base/non-negative.js';
import { boreholeDepthField, HydrogenWell } from './hydrogen-well.js';
import { shareOf } from './percentage.js';
import { serpentinizationYield } from './serpentinization.js';

const schema = field.object(
  "A pair of wells that make hydrogen by passing water through olivine. The yield is spread evenly over the plant's life.",
  {
    borehole_depth: boreholeDepthField,
    depth_to_formation: field.number('Depth of the top of the reacting rock', { units: 'm', minimum: 0 }),
    inj_prod_distance: field.number('Distance from the injection well to the production well', {
      units: 'm',
      exclusiveMinimum: 0,
    }),
    reaction_zone_width: field.number('Width of the reacting rock', { units: 'm', exclusiveMinimum: 0 }),
    grain_size: field.number('Size of the grains of rock', { units: 'm', exclusiveMinimum: 0 }),
    bulk_density: field.number('Density of the rock', { units: 'kg/m**3', exclusiveMinimum: 0 }),
    olivine_phase_vol: field.number('Olivine in the rock, by volume', {
      units: 'percent',
      exclusiveMinimum: 0,
      maximum: 100,
    }),
    olivine_fe_ii_conc: field.number('Iron(II) in the olivine, by mass', {
      units: 'percent',
      exclusiveMinimum: 0,
      maximum: 100,
    }),
    water_temp: field.number('Temperature of the injected water', { units: 'degC', minimum: 0 }),
  },
  { ignored: ['well_diameter', 'well_geometry', 'rock_type'] },
);

/**
 * A pair of wells that make hydrogen by passing water through olivine.
 *
 * @example
 * ```ts
 * const wells = new StimulatedHydrogenWell({
 *   borehole_depth: 4000,
 *   depth_to_formation: 1000,
 *   inj_prod_distance: 100,
 *   reaction_zone_width: 50,
 *   grain_size: 0.001,
 *   bulk_density: 2700,
 *   olivine_phase_vol: 50,
 *   olivine_fe_ii_conc: 15,
 *   water_temp: 90,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('wells', wells, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('hydrogen_out', 'kg/h')[0]); // 138.7
 * ```
 */
export class StimulatedHydrogenWell extends HydrogenWell<typeof schema> {
  static override readonly schema = schema;

  readonly depth = this.addParameter('borehole_depth');
  readonly top = this.addParameter('depth_to_formation');
  readonly distance = this.addParameter('inj_prod_distance');
  readonly width = this.addParameter('reaction_zone_width');
  readonly grainSize = this.addParameter('grain_size');
  readonly density = this.addParameter('bulk_density');
  readonly olivine = this.addParameter('olivine_phase_vol');
  readonly iron = this.addParameter('olivine_fe_ii_conc');
  readonly temperature = this.addParameter('water_temp');
  readonly stimulated = this.addSeriesOutput('hydrogen_out_stim', 'kg/h', 'The same as hydrogen_out');

  compute(): void {
    const height = this.depth.value - nonNegative(this.top);
    if (height < 0)
      throw new InputError(
        `borehole_depth is ${this.depth.value} m, but must reach depth_to_formation, ${this.top.value} m.`,
      );
    const formation = {
      volume: height * nonNegative(this.distance) * nonNegative(this.width),
      density: nonNegative(this.density),
      olivineShare: shareOf(this.olivine),
      ironShare: shareOf(this.iron),
      grainSize: nonNegative(this.grainSize),
      temperature: this.temperature.value,
    };
    const hours = this.context.plantLife * HOURS_PER_YEAR;
    const flow = serpentinizationYield(formation, hours) / hours;
    this.stimulated.value.fill(flow);
    this.reportGas(flow, flow, 1);
  }
}
