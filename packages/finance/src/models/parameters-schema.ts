import { field, type Config } from '#core';
import { extraFields } from './extras-schema.js';

const share = { units: 'unitless', minimum: 0, maximum: 1 } as const;
const dollars = { units: 'USD', minimum: 0, default: 0 } as const;

export const plantLifeField = field.integer("It must equal the plant's plant_life", {
  units: 'yr',
  minimum: 1,
  optional: true,
});

/** The `params` of the cash-flow models. */
export const parametersSchema = field.object(
  'How the project is financed and taxed. Rates are fractions',
  {
    analysis_start_year: field.integer('The year in which installation starts', {
      minimum: 1000,
      maximum: 4000,
    }),
    installation_time: field.integer('The time until operation starts', {
      units: 'month',
      minimum: 0,
      maximum: 1200,
    }),
    plant_life: plantLifeField,
    discount_rate: field.number('The nominal return after tax that equity asks', share),
    inflation_rate: field.number('General inflation', share),
    debt_equity_ratio: field.number('Debt over equity in the financing of capital', {
      units: 'unitless',
      minimum: 0,
    }),
    debt_interest_rate: field.number('The nominal interest on debt', share),
    debt_type: field.choice(
      'Whether debt is repaid at the end, or monthly',
      ['Revolving debt', 'One time loan'],
      {
        default: 'Revolving debt',
      },
    ),
    loan_period_if_used: field.integer('The term of a one-time loan', {
      units: 'yr',
      minimum: 0,
      default: 0,
    }),
    total_income_tax_rate: field.number('Income tax', { units: 'unitless', minimum: 0, exclusiveMaximum: 1 }),
    tax_losses_monetized: field.boolean('Whether a loss earns a tax refund at once', { default: true }),
    tax_loss_carry_forward_years: field.integer('Otherwise, how long it can offset profit', {
      units: 'yr',
      minimum: 0,
      default: 0,
    }),
    capital_gains_tax_rate: field.number('Tax on the gain from non-depreciable assets', share),
    sales_tax_rate: field.number("A share of the commodity's sales", share),
    credit_card_fees: field.number("A share of the commodity's sales", { ...share, default: 0 }),
    admin_expense: field.number('A share of the sales of the commodity and co-products', share),
    property_tax_and_insurance: field.number(
      "A yearly share of the assets' book value, or if corrected, of their installed cost",
      share,
    ),
    cash_onhand_months: field.number('Working capital, in expenses, interest and tax', {
      units: 'month',
      minimum: 0,
    }),
    non_depr_assets: field.number('The cost of land and other assets that are not written off', dollars),
    end_of_proj_sale_non_depr_assets: field.number('What they are sold for at the end', dollars),
    sell_undepreciated_cap: field.boolean('Whether equipment is sold at book value at the end', {
      default: true,
    }),
    demand_rampup: field.number("No effect: the stream's yearly capacity factors set production", {
      units: 'yr',
      minimum: 0,
      default: 0,
    }),
    ...extraFields,
  },
  { refused: { real_discount_rate: 'Give discount_rate, which is nominal here.' } },
);

export type Parameters = Config<typeof parametersSchema>;
