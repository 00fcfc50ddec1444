// Every figure is as given in H2Integrate 0.10's saf.py, in 2023 USD.
import { field } from '#core';
import type { Product } from '../../base/performance-model.js';
import { Mill, MillCost, millCostSchema, millFields, type MillPrices, type Supplies } from './mill.js';

const SUPPLIES: Supplies = {
  lignin: ['kg', 1650, 0.78],
  raw_water: ['kg', 2839, 0.001519],
  hydrogen: ['kg', 580, 7.37],
  salt_mix: ['kg', 41.3, 0.86],
  hydrogen_chloride: ['kg', 1.5, 0.26],
  electricity: ['kW*h', 19_750, 0.054],
  water_disposal: ['kg', 0, 0.002013],
};

const schema = field.object('A plant that makes sustainable aviation fuel from lignin.', {
  ...millFields,
  lignin_consumption: field.number('Lignin for a tonne of fuel', {
    units: 'kg/t',
    exclusiveMinimum: 0,
    default: SUPPLIES.lignin[1],
  }),
});

/**
 * A plant that makes aviation fuel from lignin.
 *
 * @example
 * ```ts
 * const plant = new AviationFuelPlant({ plant_capacity_mtpy: 28_000, capacity_factor: 0.9 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('lignin_in', 20, 't/h');
 * problem.runModel();
 * console.log(problem.getArray('annual_saf_produced', 't/year')[0]); // 25,200
 * ```
 */
export class AviationFuelPlant extends Mill<typeof schema> {
  static override readonly schema = schema;

  readonly totalLignin = this.addOutput('total_lignin_consumed', {
    units: 'kg',
    description: 'Use of lignin over the simulated period',
  });
  readonly annualLignin = this.addOutput('annual_lignin_consumed', {
    units: 'kg/year',
    description: 'Use of lignin in a year',
  });
  /** @internal */
  protected readonly ingredients = [
    this.addIngredient('lignin', 'kg/h', () => this.config.lignin_consumption),
  ];

  protected product(): Product {
    return { commodity: 'saf', rateUnits: 't/h' };
  }

  override compute(): void {
    super.compute();
    this.totalLignin.value = this.totalProduction.value * this.config.lignin_consumption;
    this.annualLignin.value = this.totalLignin.value / this.time.years;
  }
}

/**
 * The cost of an `AviationFuelPlant`. It buys the lignin too. Set `lignin_unitcost: 0` where the lignin's maker is
 * priced beside it.
 *
 * @example
 * ```ts
 * const cost = new AviationFuelCost({ plant_capacity_mtpy: 28_000, hydrogen_unitcost: 4 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('annual_saf_produced', 25_200, 't/year');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 156 million
 * ```
 */
export class AviationFuelCost extends MillCost {
  static override readonly schema = millCostSchema(
    "An aviation fuel plant's cost, with all that it buys.",
    SUPPLIES,
  );

  /** @internal */
  protected figures(): MillPrices {
    return { commodity: 'saf', capex: 5570, fixed: 390, supplies: SUPPLIES };
  }
}
