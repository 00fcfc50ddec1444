import type { ModelKind } from '#converters';
import { SteelCost, steelCostFields } from '#converters/products/steel';
import { clamp, field, type Config, type ConfigSchema } from '#core';
import { levelizedCost, Timeline, type Project } from '#finance/cash-flow';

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

// These three are as given in H2Integrate 0.7's steel model.
const YEARS_TO_FULL_SALES = 6.3;
const DEPRECIATION = { method: 'MACRS', years: 7 } as const;
const CASH_MONTHS = 1;

const EXAMPLE_PRICES = Object.fromEntries(Array.from({ length: 30 }, (_, age) => [2035 + age, 4]));

/** Adds a cash flow to the steel plant's cost model. It is here because technologies do not import finance. */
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
      this.warn('electricity_cost has no effect: electricity is bought at grid_prices.');
  }

  override compute(): void {
    super.compute();
    this.cost.value = levelizedCost(this.project()).price;
  }

  /** Sales grow evenly to the capacity factor. */
  private production(): number[] {
    const { timeline } = this;
    const factors = this.capacityFactor.value;
    return timeline.each((year) => {
      const factor = factors[clamp(year - timeline.firstOperatingYear, 0, factors.length - 1)];
      const operated = year === timeline.length - 1 ? timeline.operated[year] : 1;
      return this.capacity() * factor * Math.min(1, timeline.age(year) / YEARS_TO_FULL_SALES) * operated;
    });
  }

  private project(): Project {
    const { timeline, settings, energyCosts } = this;
    const { inflation_rate: inflation, financial_assumptions: given } = settings;
    const { materials, upkeep, oxygenSales } = this.unitCosts;
    const costs = this.plantCosts();
    const production = this.production();
    const hydrogen = settings.hydrogen_consumption * 1000 * this.hydrogenCost.value;
    // A last part of a year with no prices of its own pays those of the year before.
    const energy = production.map(
      (tonnes, year) =>
        tonnes * (this.energyCost(year - timeline.firstOperatingYear) ?? energyCosts[energyCosts.length - 1]),
    );
    return {
      timeline,
      production,
      terms: {
        discountRate: given.discount_rate,
        inflationRate: inflation,
        debtEquityRatio: given.debt_equity_ratio,
        debtInterestRate: given.debt_interest_rate,
        incomeTaxRate: given.total_income_tax_rate,
        capitalGainsTaxRate: given.capital_gains_tax_rate,
        cashMonths: CASH_MONTHS,
      },
      assets: [
        { category: 'plant', cost: costs.plant, depreciation: DEPRECIATION },
        { category: 'owners_costs', cost: costs.owners },
      ],
      land: { cost: costs.land, salePrice: costs.land * (1 + inflation) ** timeline.plantLife },
      flows: [
        { kind: 'expense', category: 'labor', amounts: timeline.annual(costs.labor, inflation) },
        { kind: 'expense', category: 'property_tax', amounts: timeline.annual(costs.propertyTax) },
        { kind: 'expense', category: 'energy', amounts: energy },
        {
          kind: 'expense',
          category: 'supplies',
          amounts: timeline.priced(production, materials + upkeep + hydrogen, inflation),
        },
        {
          kind: 'coproduct',
          category: 'oxygen',
          amounts: timeline.priced(production, oxygenSales, inflation),
        },
      ],
    };
  }
}
