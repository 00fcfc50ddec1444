import { field } from '#core';
import { DEPRECIATION_METHODS, operatingCostFields, refurbField } from '../subgroup/technology-terms.js';
import { parametersSchema } from './parameters-schema.js';

/** The `model_inputs` that the cash-flow models share. */
export const cashFlowFields = {
  params: parametersSchema,
  capital_items: field.object('How CapEx is booked, unless a technology says otherwise', {
    depr_type: field.choice('The method of depreciation', DEPRECIATION_METHODS),
    depr_period: field.integer('Its period', { units: 'yr', minimum: 1, maximum: 200 }),
    refurb: refurbField,
    replacement_cost_percent: field.number("No effect here: give it in a technology's financial_parameters", {
      minimum: 0,
      maximum: 1,
      default: 0,
    }),
  }),
  ...operatingCostFields,
  conventions: field.choice(
    "H2Integrate's timing of replacements, sales and variable costs, or the strict one of docs/finance.md. A corrected study always has corrected",
    ['profast', 'strict', 'corrected'],
    { default: 'profast' },
  ),
  save_profast_results: field.boolean('Write the yearly cash flow, and the breakdown of a levelized cost', {
    default: false,
  }),
  save_profast_config: field.boolean('Write the parameters and costs that went in', { default: false }),
  profast_output_description: field.text('What starts the names of those files', { optional: true }),
};

export const cashFlowSchema = field.object(
  'The levelized cost of a commodity, from a yearly cash flow.',
  cashFlowFields,
  {
    ignored: ['commodity_sell_price', 'commodity_sell_price_units'],
  },
);

/** Typical inputs, for the model reference. */
export const EXAMPLE = {
  params: {
    analysis_start_year: 2030,
    installation_time: 24,
    discount_rate: 0.09,
    inflation_rate: 0,
    debt_equity_ratio: 2,
    debt_interest_rate: 0.06,
    total_income_tax_rate: 0.257,
    capital_gains_tax_rate: 0.15,
    sales_tax_rate: 0,
    admin_expense: 0,
    property_tax_and_insurance: 0.02,
    cash_onhand_months: 1,
  },
  capital_items: { depr_type: 'MACRS', depr_period: 5 },
};
