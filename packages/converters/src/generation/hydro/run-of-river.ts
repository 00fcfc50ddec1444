import { field } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { sourceAsset } from '../../assets/producers.js';
import { nonNegative } from '../../base/non-negative.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { sizingFields } from '../../base/sizing-fields.js';
import { hydroPower, type HydroTurbine } from './turbine.js';

const schema = field.object('A hydropower plant without a reservoir, at a fixed head and efficiency.', {
  ...sizingFields,
  plant_capacity_mw: field.number('Rated power, in normal mode', { units: 'MW', minimum: 0 }),
  head: field.number('Net head', { units: 'm', exclusiveMinimum: 0 }),
  turbine_efficiency: field.number('Efficiency from water to wire', { exclusiveMinimum: 0, maximum: 1 }),
  water_density: field.number('Density of the water', {
    units: 'kg/m**3',
    default: 998,
    exclusiveMinimum: 0,
  }),
  acceleration_gravity: field.number('Gravity', { units: 'm/s**2', default: 9.81, exclusiveMinimum: 0 }),
});

/**
 * A hydropower plant without a reservoir. Its size is its rated power in kW.
 *
 * @example
 * ```ts
 * const plant = new RunOfRiver({ plant_capacity_mw: 10, head: 10, turbine_efficiency: 0.9 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('discharge', 50, 'm**3/s');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'MW')[0]); // 4.406
 * ```
 */
export class RunOfRiver extends ResizeableModel<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('plant_capacity_mw');
  readonly head = this.addParameter('head');
  readonly discharge = this.addSeriesInput('discharge', 'm**3/s', 'Flow of the river');
  readonly spilled = this.addSeriesOutput('spilled_discharge', 'm**3/s', 'Flow that bypasses the turbines');

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  protected sizeForFeedstock(discharge: number): number {
    return hydroPower(discharge, this.#turbine());
  }

  protected sizeForCommodity(power: number): number {
    return power;
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [sourceAsset(this)];
  }

  compute(): void {
    const rated = this.resize(nonNegative(this.capacity) * 1000);
    const turbine = this.#turbine();
    const [discharge, power, spilled] = [this.discharge.value, this.output.value, this.spilled.value];
    if (!this.discharge.connected && discharge.every((flow) => flow === 0))
      this.warn(
        'no discharge is connected, so it makes nothing. Add a river to resource_to_tech_connections.',
      );
    for (let i = 0; i < power.length; i++) {
      const available = hydroPower(discharge[i], turbine);
      power[i] = Math.min(available, rated);
      spilled[i] = available > rated ? discharge[i] * (1 - rated / available) : 0;
    }
    this.reportProduction(rated);
  }

  #turbine(): HydroTurbine {
    const {
      turbine_efficiency: efficiency,
      water_density: density,
      acceleration_gravity: gravity,
    } = this.config;
    return { head: nonNegative(this.head), efficiency, density, gravity };
  }
}
