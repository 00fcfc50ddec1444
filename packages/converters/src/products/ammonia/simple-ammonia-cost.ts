import { field, formatQuantity, HOURS_PER_YEAR, mean, scaleInto, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import { AmmoniaCost } from './ammonia-cost.js';
import type { Breakdown } from './cost-items.js';
import { simpleAmmoniaFields } from './simple-ammonia.js';
import { SIMPLE_COST_ITEMS, simpleAmmoniaBreakdown, type UnitCosts } from './simple-breakdown.js';

type Items = typeof SIMPLE_COST_ITEMS;

const schema = field.object('The costs of an ammonia plant, scaled from a fixed baseline plant.', {
  ...simpleAmmoniaFields,
  capex_scaling_exponent: field.number('The power of capacity that equipment follows', {
    default: 0.6,
    minimum: 0,
  }),
  electricity_consumption: field.number('Electricity per kg of ammonia', { units: 'MW*h/kg', minimum: 0 }),
  electricity_cost: field.number('The price of electricity', { units: 'USD/(MW*h)' }),
  cooling_water_consumption: field.number('Cooling water per kg of ammonia', {
    units: 'galUS/kg',
    minimum: 0,
  }),
  cooling_water_cost: field.number('The price of cooling water', { units: 'USD/galUS', minimum: 0 }),
  iron_based_catalyst_consumption: field.number('Catalyst, in kg per kg of ammonia', { minimum: 0 }),
  iron_based_catalyst_cost: field.number('The price of catalyst', { units: 'USD/kg', minimum: 0 }),
  oxygen_byproduct: field.number('Oxygen sold, in kg per kg of ammonia', { minimum: 0 }),
  oxygen_cost: field.number('The price of oxygen', { units: 'USD/kg', minimum: 0 }),
  complete_costs: field.boolean(
    'Whether land is bought once, and VarOpEx holds water, catalyst and any electricity that no technology supplies',
    { default: false },
  ),
  cost_year: field.choice('The dollar year, which the baseline fixes', [2022], { default: 2022 }),
});

/**
 * The cost of a `SimpleAmmonia` plant, scaled from a baseline plant.
 *
 * @example
 * ```ts
 * const use = {
 *   electricity_consumption: 0.00012,
 *   cooling_water_consumption: 0.049,
 *   iron_based_catalyst_consumption: 9.1e-5,
 *   oxygen_byproduct: 0.29,
 * };
 * const prices = {
 *   electricity_cost: 49,
 *   cooling_water_cost: 0.005,
 *   iron_based_catalyst_cost: 25,
 *   oxygen_cost: 0,
 * };
 * const cost = new SimpleAmmoniaCost({
 *   plant_capacity_kgpy: 360e6,
 *   plant_capacity_factor: 0.9,
 *   ...use,
 *   ...prices,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 100.8 million
 * ```
 */
export class SimpleAmmoniaCost extends AmmoniaCost<typeof schema, Items> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { complete_costs: true };

  readonly rated = this.addInput('rated_ammonia_production', {
    value: this.config.plant_capacity_kgpy / HOURS_PER_YEAR,
    units: 'kg/h',
    description: 'Production at full capacity',
  });
  readonly annual = this.addInput('annual_ammonia_produced', {
    value: this.config.plant_capacity_kgpy * this.config.plant_capacity_factor,
    shape: this.context.plantLife,
    units: 'kg/year',
    description: 'Production in each year',
  });
  readonly exponent = this.addParameter('capex_scaling_exponent');
  readonly hydrogenPrice = this.addInput('LCOH', { units: 'USD/kg', description: 'The price of hydrogen' });

  override compute(): void {
    super.compute();
    if (!this.config.complete_costs) return;
    const { land_cost: land } = this.breakdown();
    const { electricity, supplies } = this.#unitCosts();
    const isSupplied = this.context.inflows.some(({ commodity }) => commodity === 'electricity');
    this.capex.value += land;
    this.opex.value -= land;
    scaleInto(this.variableOpex.value, this.annual.value, supplies + (isSupplied ? 0 : electricity));
  }

  override findChecks(): OwnCheck[] {
    if (this.config.complete_costs || this.rated.value === 0) return [];
    const { land_cost: land, variable_cost_in_startup_year: omitted } = this.breakdown();
    const effect = `it pays ${formatQuantity(land, 'USD')} for land every year, and leaves out ${formatQuantity(omitted, 'USD')} a year of electricity, water and catalyst`;
    return [habit(effect, 'complete_costs: true')];
  }

  /** @internal */
  protected items(): Items {
    return SIMPLE_COST_ITEMS;
  }

  /** @internal */
  protected breakdown(): Breakdown<Items> {
    const capacity = this.rated.value * HOURS_PER_YEAR;
    return simpleAmmoniaBreakdown(capacity, mean(this.annual.value), this.exponent.value, this.#unitCosts());
  }

  #unitCosts(): UnitCosts {
    const { config } = this;
    return {
      hydrogen: config.hydrogen_consumption * this.hydrogenPrice.value,
      electricity: config.electricity_consumption * config.electricity_cost,
      supplies:
        config.cooling_water_consumption * config.cooling_water_cost +
        config.iron_based_catalyst_consumption * config.iron_based_catalyst_cost,
      oxygen: config.oxygen_byproduct * config.oxygen_cost,
    };
  }
}
