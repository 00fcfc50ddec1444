import { clamp, field, HOURS_PER_YEAR, InputError, mean } from '#core';
import type { AssetDeclaration, AssetPrices, ConverterDeclaration } from '../../assets/declaration.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import type { Product } from '../../base/performance-model.js';
import { writeShortfall } from '../../base/shortfall.js';
import type { SizeVariables } from '../../base/technology-model.js';
import { runEngine } from '../generator/fuel-curve.js';
import { FuelledGenerator, fuelLimitedPower } from '../natural-gas/fuelled-generator.js';

const ratingField = field.number('Rated power', { units: 'kW', minimum: 0 });

const schema = field.object('A diesel generator with a straight fuel curve.', {
  system_capacity_kw: ratingField,
  heat_rate_gal_per_mwh: field.number('Fuel for each unit of electricity', {
    units: 'galUS/(MW*h)',
    exclusiveMinimum: 0,
  }),
  idle_fuel_gal_per_mwh: field.number('Further fuel for each MW of the rating, in each hour that it runs', {
    units: 'galUS/(MW*h)',
    minimum: 0,
    default: 0,
  }),
});

/**
 * A generator that burns diesel to follow `electricity_demand`, by a straight fuel curve.
 *
 * @example
 * ```ts
 * const engine = new DieselGenerator({
 *   system_capacity_kw: 500,
 *   heat_rate_gal_per_mwh: 65,
 *   idle_fuel_gal_per_mwh: 22,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('engine', engine, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_demand', 300, 'kW');
 * problem.setVal('diesel_in', 50, 'galUS/h');
 * problem.runModel();
 * console.log(problem.getArray('diesel_consumed', 'galUS/h')[0]); // 30.5
 * ```
 */
export class DieselGenerator extends FuelledGenerator<typeof schema> {
  static override readonly schema = schema;

  override readonly sizeVariables: SizeVariables = { system_capacity_kw: 'output' };
  readonly capacity = this.addParameter('system_capacity_kw');
  readonly conversion = this.addParameter('heat_rate_gal_per_mwh');
  readonly fuel = this.addSeriesInput('diesel_in', 'galUS/h', 'Diesel on offer');
  readonly fuelConsumed = this.addSeriesOutput('diesel_consumed', 'galUS/h', 'Diesel burnt');
  readonly unmet = this.addSeriesOutput('unmet_electricity_demand', 'kW', 'Power asked for and not made');
  readonly runHours = this.addOutput('run_hours', { units: 'h/year', description: 'Time spent running' });
  readonly starts = this.addOutput('starts', { units: '1/year', description: 'How often it starts' });
  readonly #idleFuelUse = this.config.idle_fuel_gal_per_mwh / 1000;

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  fuelPerPower(heatRate: number): number {
    if (heatRate > 0) return heatRate / 1000;
    throw new InputError(`${this.conversion.name} is ${heatRate}, but must be above 0.`);
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const engine = super.declareAssets()[0] as ConverterDeclaration;
    return [{ ...engine, feeds: engine.feeds.map((feed) => ({ ...feed, idleRate: this.#idleFuelUse })) }];
  }

  override compute(): void {
    const size = nonNegative(this.capacity);
    const curve = { size, fuelUse: this.fuelPerPower(this.conversion.value), idleFuelUse: this.#idleFuelUse };
    const available = this.fuel.value.map((fuel) =>
      fuelLimitedPower(size, fuel - curve.idleFuelUse * size, curve.fuelUse),
    );
    this.output.value = available.map((most, t) => clamp(this.demand.value[t], 0, most));
    this.headroom.value = available.map((most, t) => most - this.output.value[t]);
    const run = runEngine(this.output.value, curve, this.time.stepHours);
    this.fuelConsumed.value = run.fuelRate;
    this.runHours.value = run.runHours / this.time.years;
    this.starts.value = run.starts / this.time.years;
    writeShortfall(this.unmet, this.demand, this.output, size);
    this.reportProduction(size);
  }
}

const costSchema = field.object("A diesel generator's cost without its fuel, which a feedstock prices.", {
  system_capacity_kw: ratingField,
  capex_per_kw: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  capex_battery_total: field.number('Capital cost of its starter battery', {
    units: 'USD',
    minimum: 0,
    default: 0,
  }),
  fixed_opex_per_kw_per_year: field.number('Fixed cost', { units: 'USD/(kW*year)', minimum: 0 }),
  variable_opex_per_kwh: field.number('Cost of running, without fuel', { units: 'USD/(kW*h)', minimum: 0 }),
  cost_year: costYearField,
});

/**
 * The cost of a diesel generator, without its fuel. `OpEx` holds both the fixed cost and the cost of running, as
 * in H2Integrate.
 *
 * @example
 * ```ts
 * const cost = new DieselGeneratorCost({
 *   system_capacity_kw: 500,
 *   capex_per_kw: 800,
 *   fixed_opex_per_kw_per_year: 20,
 *   variable_opex_per_kwh: 0.02,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_out', 300, 'kW');
 * problem.runModel();
 * console.log(problem.getScalar('OpEx', 'USD/year')); // 62,560
 * ```
 */
export class DieselGeneratorCost extends CostModel<typeof costSchema> {
  static override readonly schema = costSchema;

  readonly capacity = this.addParameter('system_capacity_kw');
  readonly power = this.addSeriesInput('electricity_out', 'kW', 'Production in each step');
  readonly unitCapex = this.addParameter('capex_per_kw');
  readonly fixedCost = this.addParameter('fixed_opex_per_kw_per_year');
  readonly runningCost = this.addParameter('variable_opex_per_kwh');

  override assetPrices(): AssetPrices {
    return { variableCost: this.runningCost };
  }

  compute(): void {
    const running = mean(this.power.value) * HOURS_PER_YEAR * this.runningCost.value;
    this.capex.value = this.capacity.value * this.unitCapex.value + this.config.capex_battery_total;
    this.opex.value = this.capacity.value * this.fixedCost.value + running;
  }
}
