import { field, HOURS_PER_YEAR, InputError } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { nonNegative } from '../../base/non-negative.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import type { SizeVariables } from '../../base/technology-model.js';

export const steelSizeFields = {
  plant_capacity_mtpy: field.number('Production in a year at full load', { units: 't/year', minimum: 0 }),
  capacity_factor: field.number('Production over capacity', { units: 'unitless', minimum: 0, maximum: 1 }),
};
const schema = field.object('Steel at a steady share of capacity, whatever its feeds.', steelSizeFields);

/**
 * A direct-reduction and electric-arc plant that buys all it needs, and so runs at a steady rate.
 *
 * @example
 * ```ts
 * const plant = new SteelPlant({ plant_capacity_mtpy: 1e6, capacity_factor: 0.9 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('annual_steel_produced', 't/year')[0]); // 900,000
 * ```
 */
export class SteelPlant extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;

  override readonly sizeVariables: SizeVariables = { plant_capacity_mtpy: 'output' };
  readonly capacity = this.addParameter('plant_capacity_mtpy');
  readonly load = this.addParameter('capacity_factor', 'plant_capacity_factor');
  readonly feeds = [
    this.addSeriesInput('electricity_in', 'kW', 'No effect on production'),
    this.addSeriesInput('hydrogen_in', 'kg/h', 'No effect on production'),
  ];

  override afterWiring(): void {
    for (const { name, connected } of this.feeds)
      if (connected)
        this.warn(`${name} does not limit production: the steel plant runs at its capacity_factor.`);
  }

  override declareAssets(): readonly AssetDeclaration[] {
    // Its cost model buys all that it needs, so it draws on neither of its inputs.
    const feeds = this.feeds.map((offered) => ({ bus: offered.name.replace(/_in$/, ''), rate: 0, offered }));
    return [{ ...converterAsset(this, feeds), mustRun: this.load }];
  }

  compute(): void {
    const rated = nonNegative(this.capacity) / HOURS_PER_YEAR;
    if (nonNegative(this.load) > 1)
      throw new InputError(`${this.load.name} is ${this.load.value}, but must be at most 1.`);
    this.output.value.fill(rated * this.load.value);
    this.reportProduction(rated);
  }

  protected product(): Product {
    return { commodity: 'steel', rateUnits: 't/h' };
  }
}
