import { convertUnits, field } from '#core';
import type { AssetPrices } from '../../assets/declaration.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import type { Product } from '../../base/performance-model.js';
import { RecipePlant } from '../../base/recipe-plant.js';
import { writeShortfall } from '../../base/shortfall.js';
import { sizingFields } from '../../base/sizing-fields.js';

const ENERGY = { units: 'kW*h/kg', description: 'Gas and electricity for a kg of hydrogen' };
const INTAKE = { units: 'MW', description: 'Gas and electricity taken at full load' };

const schema = field.object('A steam methane reformer, without carbon capture.', {
  system_capacity_tonnes_per_day: field.number('Hydrogen at full load, in normal mode', {
    units: 't/d',
    minimum: 0,
  }),
  natural_gas_usage_mmbtu_per_kg: field.number('Gas for feed and heat', {
    units: 'MMBtu/kg',
    exclusiveMinimum: 0,
  }),
  electricity_usage_kwh_per_kg: field.number('Electricity', { units: 'kW*h/kg', minimum: 0 }),
  ...sizingFields,
});

/**
 * A reformer that makes hydrogen from natural gas and electricity in fixed ratios.
 *
 * @example
 * ```ts
 * const reformer = new SteamReformer({
 *   system_capacity_tonnes_per_day: 5.5,
 *   natural_gas_usage_mmbtu_per_kg: 0.192,
 *   electricity_usage_kwh_per_kg: 0.88,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('reformer', reformer, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('natural_gas_in', 38.4, 'MMBtu/h');
 * problem.setVal('electricity_in', 500, 'kW');
 * problem.runModel();
 * console.log(problem.getArray('hydrogen_out', 'kg/h')[0]); // 200
 * ```
 */
export class SteamReformer extends RecipePlant<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('system_capacity_tonnes_per_day', 'system_capacity');
  readonly gasUse = this.addParameter('natural_gas_usage_mmbtu_per_kg', 'natural_gas_usage_rate');
  readonly electricityUse = this.addParameter('electricity_usage_kwh_per_kg', 'electricity_usage_rate');
  readonly energyUse = this.addOutput('total_energy_conversion_ratio', ENERGY);
  readonly energyIntake = this.addOutput('electrical_rated_hydrogen_production', INTAKE);
  readonly unmet = this.addSeriesOutput('unmet_hydrogen_demand', 'kg/h', 'Hydrogen asked for and not made');
  /** @internal */
  protected readonly ingredients = [
    this.addIngredient('natural_gas', 'MMBtu/h', () => nonNegative(this.gasUse), { ample: false }),
    this.addIngredient('electricity', 'kW', () => nonNegative(this.electricityUse)),
  ];

  protected product(): Product {
    return { commodity: 'hydrogen', rateUnits: 'kg/h' };
  }

  /** @internal */
  protected configuredRate(): number {
    return convertUnits(this.capacity.value, 't/d', 'kg/h');
  }

  override compute(): void {
    super.compute();
    this.energyUse.value = convertUnits(this.gasUse.value, 'MMBtu', 'kW*h') + this.electricityUse.value;
    this.energyIntake.value = (this.ratedProduction.value * this.energyUse.value) / 1000;
    writeShortfall(this.unmet, this.demand, this.output, this.ratedProduction.value);
  }
}

const costSchema = field.object(
  "A reformer's cost without its feeds, by the gas and electricity that it takes in.",
  {
    capex_per_kw: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
    fixed_opex_per_kw_per_year: field.number('Fixed cost', { units: 'USD/(kW*year)', minimum: 0 }),
    variable_opex_per_kwh: field.number('Cost of running', { units: 'USD/(kW*h)', minimum: 0 }),
    cost_year: costYearField,
  },
);

/**
 * The cost of a `SteamReformer`, without its feeds.
 *
 * @example
 * ```ts
 * const cost = new SteamReformerCost({
 *   capex_per_kw: 500,
 *   fixed_opex_per_kw_per_year: 20,
 *   variable_opex_per_kwh: 0.005,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electrical_rated_hydrogen_production', 13, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 6.5 million
 * ```
 */
export class SteamReformerCost extends CostModel<typeof costSchema> {
  static override readonly schema = costSchema;

  readonly energyUse = this.addInput('total_energy_conversion_ratio', ENERGY);
  readonly energyIntake = this.addInput('electrical_rated_hydrogen_production', INTAKE);
  readonly annual = this.addInput('annual_hydrogen_produced', {
    shape: this.context.plantLife,
    units: 'kg/year',
    description: 'Production in each year',
  });
  readonly unitCapex = this.addParameter('capex_per_kw', 'unit_capex');
  readonly fixedCost = this.addParameter('fixed_opex_per_kw_per_year', 'fixed_opex');
  readonly runningCost = this.addParameter('variable_opex_per_kwh', 'variable_opex');

  override assetPrices(): AssetPrices {
    const from = [this.runningCost, this.energyUse];
    return { variableCost: { units: 'USD/kg', from, value: (price, energy) => price * energy } };
  }

  compute(): void {
    const kw = 1000 * this.pricedSize(this.energyIntake);
    this.capex.value = kw * this.unitCapex.value;
    this.opex.value = kw * this.fixedCost.value;
    this.variableOpex.value = this.annual.value.map(
      (kg) => kg * this.energyUse.value * this.runningCost.value,
    );
  }
}
