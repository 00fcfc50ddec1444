import type { ModelKind } from '#converters';
import { SteelCost, steelCostFields } from '#converters/products/steel';
import { field, type Config, type ConfigSchema } from '#core';
import { levelizedCost, Timeline } from '#finance/cash-flow';
import { steelProject } from '#finance/steel';

const share = { units: 'unitless', minimum: 0, maximum: 1 } as const;

const schema = field.object(
  'The cost of a hydrogen direct-reduction and electric-arc plant, and its levelized cost of steel.',
  {
    ...steelCostFields,
    lcoh: field.number('The cost of hydrogen, unless the input LCOH is connected', { units: 'USD/kg' }),
    installation_time: field.integer('The time until operation starts', {
      units: 'month',
      minimum: 0,
      maximum: 1200,
    }),
    inflation_rate: field.number('The growth of all prices but those given by year', share),
    financial_assumptions: field.object('How the plant is financed and taxed', {
      discount_rate: field.number('The nominal return after tax that equity asks', share),
      debt_equity_ratio: field.number('Debt over equity', { units: 'unitless', minimum: 0 }),
      debt_interest_rate: field.number('The nominal interest on debt', share),
      total_income_tax_rate: field.number('Income tax', {
        units: 'unitless',
        minimum: 0,
        exclusiveMaximum: 1,
      }),
      capital_gains_tax_rate: field.number('Tax on the gain from land', share),
    }),
  },
  { ignored: ['operational_year', 'electricity_cost'] },
);

const EXAMPLE_PRICES = Object.fromEntries(Array.from({ length: 30 }, (_, age) => [2035 + age, 4]));

/** Joins the steel plant's cost model to its cash flow. Their packages do not import each other. */
export class SteelCostAndFinance extends SteelCost {
  static override readonly schema: ConfigSchema = schema;
  static override readonly kinds: readonly ModelKind[] = ['cost', 'finance'];
  static readonly example: object = { natural_gas_prices: EXAMPLE_PRICES, grid_prices: EXAMPLE_PRICES };

  private readonly settings = this.config as Config<typeof schema>;
  private readonly timeline = new Timeline(this.context.plantLife, this.settings.installation_time);
  readonly hydrogenCost = this.addInput('LCOH', {
    value: this.settings.lcoh,
    units: 'USD/kg',
    description: 'The cost of hydrogen',
  });
  readonly electricityCost = this.addInput('electricity_cost', {
    units: 'USD/(MW*h)',
    description: 'No effect: grid_prices applies',
  });
  readonly cost = this.addOutput('LCOS', { units: 'USD/t', description: 'Levelized cost of steel' });

  override afterWiring(): void {
    if (this.electricityCost.connected)
      this.raiseCheck('key-ignored', 'electricity_cost has no effect: electricity is bought at grid_prices.');
  }

  override compute(): void {
    super.compute();
    const { timeline, settings, energyCosts } = this;
    const given = settings.financial_assumptions;
    const { materials, upkeep, oxygenSales } = this.unitCosts;
    const project = steelProject({
      timeline,
      terms: {
        discountRate: given.discount_rate,
        inflationRate: settings.inflation_rate,
        debtEquityRatio: given.debt_equity_ratio,
        debtInterestRate: given.debt_interest_rate,
        incomeTaxRate: given.total_income_tax_rate,
        capitalGainsTaxRate: given.capital_gains_tax_rate,
      },
      capacity: this.capacity(),
      capacityFactors: this.capacityFactor.value,
      costs: this.plantCosts(),
      supplies: materials + upkeep + settings.hydrogen_consumption * 1000 * this.hydrogenCost.value,
      oxygenSales,
      // A last part of a year with no prices of its own pays those of the year before.
      energyCost: (age) => this.energyCost(age) ?? energyCosts[energyCosts.length - 1],
    });
    this.cost.value = levelizedCost(project).price;
  }
}
