import { field, HOURS_PER_YEAR, type ConfigSchema } from '#core';
import { CostModel } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import { STEEL_COST_YEAR, steelPlantCosts, type SteelPlantCosts } from './plant-costs.js';
import { recipeFields, unitCosts, type UnitCosts } from './recipe.js';
import { steelSizeFields } from './steel-plant.js';

export const steelCostFields = {
  ...steelSizeFields,
  ...recipeFields,
  o2_heat_integration: field.boolean(
    "Whether the oxygen plant's heat is used, which makes two sections cheaper",
  ),
  natural_gas_prices: field.map('Prices by calendar year', field.number('A price', { units: 'USD/GJ' })),
  grid_prices: field.map(
    'Prices of electricity by calendar year. The first is that of the first year of operation',
    field.number('A price', { units: 'USD/(MW*h)' }),
  ),
  cost_year: field.choice('The dollar year of the prices', [STEEL_COST_YEAR], { default: STEEL_COST_YEAR }),
};
const schema = field.object(
  'The cost of a hydrogen direct-reduction and electric-arc plant.',
  steelCostFields,
);

/**
 * The cost of a steel plant. VarOpEx holds all that it buys and sells except hydrogen.
 *
 * @example
 * ```ts
 * const yearly = (price: number) => Object.fromEntries(Array.from({ length: 30 }, (_, i) => [2035 + i, price]));
 * const cost = new SteelCost({
 *   plant_capacity_mtpy: 1e6,
 *   capacity_factor: 0.9,
 *   o2_heat_integration: true,
 *   natural_gas_prices: yearly(4),
 *   grid_prices: yearly(50),
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 578.1 million
 * ```
 */
export class SteelCost extends CostModel<typeof schema> {
  static override readonly schema: ConfigSchema = schema;

  readonly rated = this.addInput('rated_steel_production', {
    value: this.config.plant_capacity_mtpy / HOURS_PER_YEAR,
    units: 't/h',
    description: 'Production at full load',
  });
  readonly capacityFactor = this.addInput('capacity_factor', {
    shape: this.context.plantLife,
    value: this.config.capacity_factor,
    units: 'unitless',
    description: 'Production over capacity',
  });
  /** @internal */
  protected readonly unitCosts: UnitCosts = unitCosts(this.config);
  /** @internal Gas and electricity in each year of operation, in USD for a tonne of steel. */
  protected readonly energyCosts: readonly number[] = this.readEnergyCosts();

  compute(): void {
    const { plant, labor, propertyTax } = this.plantCosts();
    const { materials, upkeep, oxygenSales } = this.unitCosts;
    this.capex.value = plant;
    this.opex.value = labor + propertyTax;
    this.variableOpex.value = this.capacityFactor.value.map(
      (share, year) => share * this.capacity() * (materials + upkeep - oxygenSales + this.energyCosts[year]),
    );
  }

  /** @internal In t/year. */
  protected capacity(): number {
    return nonNegative(this.rated) * HOURS_PER_YEAR;
  }

  /** @internal */
  protected plantCosts(): SteelPlantCosts {
    return steelPlantCosts(this.capacity(), this.config.o2_heat_integration, this.unitCosts.materials);
  }

  /** @internal Gas and electricity in a year of operation, counted from 0, if the config prices both. */
  protected energyCost(age: number): number | undefined {
    const {
      natural_gas_prices: gas,
      grid_prices: grid,
      natural_gas_consumption,
      electricity_consumption,
    } = this.config;
    const year = this.firstYear() + age;
    return year in gas && year in grid
      ? natural_gas_consumption * gas[year] + electricity_consumption * grid[year]
      : undefined;
  }

  private firstYear(): number {
    const first = Number(Object.keys(this.config.grid_prices)[0]);
    return Number.isInteger(first)
      ? first
      : this.reject('grid_prices', 'must give prices by year, such as 2035: 89.4.');
  }

  private readEnergyCosts(): number[] {
    return Array.from({ length: this.context.plantLife }, (_, age) => {
      const [first, year] = [this.firstYear(), this.firstYear() + age];
      const key = year in this.config.grid_prices ? 'natural_gas_prices' : 'grid_prices';
      const problem = `has no price for ${year}. The plant runs from ${first} to ${first + this.context.plantLife - 1}.`;
      return this.energyCost(age) ?? this.reject(key, problem);
    });
  }
}
