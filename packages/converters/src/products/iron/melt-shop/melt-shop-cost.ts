import { field, InputError } from '#core';
import { CostModel } from '../../../base/cost-model.js';
import { shopCapacityField } from './melt-shop-fields.js';

/** 2022 USD for a euro of 2018: that year's exchange rate, and the plant cost index, as decarbSTEEL v5 has them. */
const USD_PER_EURO = (1.180185 * 816) / 603.1;

const schema = field.object(
  "An arc furnace's cost without its feeds, by the size that is built.",
  {
    steel_production_capacity_tonnes_per_year: shopCapacityField,
    capex_usd_per_tonne_capacity: field.number(
      'Capital cost for a tonne a year. Despite its name it is read as euros of 2018',
      { minimum: 0, default: 217.15 },
    ),
    maintenance_cost_rate: field.number('Yearly share of the capital cost', {
      minimum: 0,
      maximum: 1,
      default: 0.045,
    }),
    mean_hourly_wage: field.number('Wage', { units: 'USD/h', minimum: 0, default: 31.82 }),
    eaf_labor_required_per_tLS: field.number('Work for a tonne of capacity', {
      units: 'h/t',
      minimum: 0,
      default: 0.2,
    }),
    cost_year: field.choice('The dollar year, which the source fixes', [2022], { default: 2022 }),
  },
  { ignored: ['mean_annual_wage'] },
);

/**
 * The cost of an electric arc furnace, without its feeds. The capital cost is from V. Vogl, M. Åhman and L. J.
 * Nilsson, "Assessment of hydrogen direct reduction for fossil-free steelmaking", Journal of Cleaner Production
 * 203, 2018, pp. 736-745, by way of decarbSTEEL v5.
 *
 * @example
 * ```ts
 * const cost = new MeltShopCost({ steel_production_capacity_tonnes_per_year: 1_600_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('rated_steel_production', 1_500_000, 't/year');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 554.8 million
 * ```
 */
export class MeltShopCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly built = this.addParameter('steel_production_capacity_tonnes_per_year', 'rated_steel_capacity');
  readonly rated = this.addInput('rated_steel_production', {
    units: 't/year',
    description: 'The most that it makes',
  });

  compute(): void {
    const { config, built, rated } = this;
    if (rated.value > 1.001 * built.value)
      throw new InputError(
        `it is to make ${Math.round(rated.value)} t a year, but steel_production_capacity_tonnes_per_year is ${built.value}.`,
      );
    const labour = config.eaf_labor_required_per_tLS * config.mean_hourly_wage * built.value;
    this.capex.value = config.capex_usd_per_tonne_capacity * USD_PER_EURO * built.value;
    this.opex.value = labour + config.maintenance_cost_rate * this.capex.value;
  }
}
