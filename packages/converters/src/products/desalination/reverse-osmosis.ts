import { field } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { ratioOf } from '../../assets/quantity.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { sizingFields } from '../../base/sizing-fields.js';
import { reverseOsmosisPlant } from './membranes.js';

const schema = field.object('A reverse-osmosis plant that always runs at its capacity.', {
  ...sizingFields,
  freshwater_kg_per_hour: field.number('Fresh water made, in normal mode', {
    units: 'kg/h',
    exclusiveMinimum: 0,
  }),
  salinity: field.choice('The feedwater. Brackish water has under 18,000 ppm of salt', [
    'seawater',
    'brackish',
  ]),
  freshwater_density: field.number('The density of the fresh water', {
    units: 'kg/m**3',
    default: 997,
    exclusiveMinimum: 0,
  }),
});

/**
 * A desalination plant that always runs at its capacity. Its size is its output in m³/h. It states the electricity
 * that it needs, and takes no feed.
 *
 * @example
 * ```ts
 * const plant = new ReverseOsmosis({ freshwater_kg_per_hour: 10_000, salinity: 'seawater' });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('electricity_in', 'kW')); // 40.12
 * ```
 */
export class ReverseOsmosis extends ResizeableModel<typeof schema> {
  static override readonly schema = schema;

  readonly configured = this.addParameter('freshwater_kg_per_hour');
  readonly capacity = this.addOutput('plant_capacity_kgph', {
    units: 'kg/h',
    description: 'Fresh water made',
  });
  readonly power = this.addOutput('electricity_in', { units: 'kW', description: 'Electricity needed' });
  readonly feedwater = this.addOutput('feedwater', { units: 'm**3/h', description: 'Salt water taken in' });
  readonly brine = this.addOutput('brine', { units: 'm**3/h', description: 'Brine returned' });
  readonly mass = this.addOutput('mass', { units: 'kg', description: 'Mass of the plant' });
  readonly footprint = this.addOutput('footprint', { units: 'm**2', description: 'Area of the plant' });

  protected product(): Product {
    return { commodity: 'water', rateUnits: 'm**3/h' };
  }

  protected sizeForFeedstock(): undefined {
    return undefined;
  }

  protected sizeForCommodity(water: number): number {
    return water;
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const rate = ratioOf(this.power, this.ratedProduction);
    return [{ ...converterAsset(this, [{ bus: 'electricity', rate, used: this.power }]), mustRun: 1 }];
  }

  compute(): void {
    const { freshwater_density: density, salinity } = this.config;
    const size = this.resize(this.configured.value / density);
    const plant = reverseOsmosisPlant(size, salinity);
    this.output.value.fill(size);
    this.reportProduction(size);
    this.capacity.value = size * density;
    for (const key of ['power', 'feedwater', 'brine', 'mass', 'footprint'] as const)
      this[key].value = plant[key];
  }
}
