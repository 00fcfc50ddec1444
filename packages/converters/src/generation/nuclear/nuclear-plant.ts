import { field, HOURS_PER_YEAR, mean } from '#core';
import type { AssetPrices, ConverterDeclaration } from '../../assets/declaration.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import type { Product } from '../../base/performance-model.js';
import { RecipePlant } from '../../base/recipe-plant.js';
import { sizingFields } from '../../base/sizing-fields.js';

const rating = { system_capacity_kw: field.number('Rated power', { units: 'kW', exclusiveMinimum: 0 }) };
const schema = field.object('A nuclear plant that follows a demand up to its rating, with no outages.', {
  ...rating,
  ...sizingFields,
});

/**
 * A nuclear plant that follows `electricity_demand` up to its rating. Its fuel is part of the running cost.
 *
 * @example
 * ```ts
 * const plant = new NuclearPlant({ system_capacity_kw: 300_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_demand', 240, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('capacity_factor')[0]); // 0.8
 * ```
 */
export class NuclearPlant extends RecipePlant<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('system_capacity_kw', 'system_capacity');
  /** @internal */
  protected readonly ingredients = [];

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value;
  }

  /** @internal A dispatcher does not turn it down. Only a demand that is connected to it does. */
  protected override converter(): ConverterDeclaration {
    return { ...super.converter(), mustRun: this.demand.connected ? 0 : 1 };
  }
}

const costSchema = field.object("A nuclear plant's cost, with an economy of scale.", {
  ...rating,
  capex_per_kw: field.number('Capital cost at the reference size', { units: 'USD/kW', minimum: 0 }),
  fixed_opex_per_kw_year: field.number('Fixed cost', { units: 'USD/(kW*year)', minimum: 0 }),
  variable_opex_per_mwh: field.number('Cost of running, with fuel', { units: 'USD/(MW*h)', minimum: 0 }),
  reference_capacity_kw: field.number('The size that capex_per_kw is for. Default: system_capacity_kw', {
    units: 'kW',
    exclusiveMinimum: 0,
    optional: true,
  }),
  capex_scaling_exponent: field.number('The power of the size that capital cost follows', {
    exclusiveMinimum: 0,
    default: 1,
  }),
  cost_year: costYearField,
});

/**
 * The cost of a nuclear plant. Capital cost is c × P₀ × (P / P₀)ⁿ, for a rating P, and c USD/kW at the size P₀.
 * The form follows J. Quinn and others, Applied Energy, 2023, doi:10.1016/j.apenergy.2023.120669.
 *
 * @example
 * ```ts
 * const cost = new NuclearPlantCost({
 *   system_capacity_kw: 300_000,
 *   capex_per_kw: 6000,
 *   fixed_opex_per_kw_year: 120,
 *   variable_opex_per_mwh: 12,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 1.8 billion
 * ```
 */
export class NuclearPlantCost extends CostModel<typeof costSchema> {
  static override readonly schema = costSchema;

  readonly rated = this.addInput('rated_electricity_production', {
    value: this.config.system_capacity_kw,
    units: 'kW',
    description: 'Rated power',
  });
  readonly power = this.addSeriesInput('electricity_out', 'kW', 'Production in each step');
  readonly runningCost = this.addParameter('variable_opex_per_mwh');

  override assetPrices(): AssetPrices {
    return { variableCost: this.runningCost };
  }

  compute(): void {
    const { config } = this;
    const [size, reference] = [
      nonNegative(this.rated),
      config.reference_capacity_kw ?? config.system_capacity_kw,
    ];
    this.capex.value = config.capex_per_kw * reference * (size / reference) ** config.capex_scaling_exponent;
    this.opex.value = config.fixed_opex_per_kw_year * size;
    this.variableOpex.value.fill((this.runningCost.value * mean(this.power.value) * HOURS_PER_YEAR) / 1000);
  }
}
