// What the tests of corrected studies share.
import { plantOf } from './book-plants.js';

export const LIFE = 20;
/** At 5% over that life. */
export const ANNUITY = (1 - 1.05 ** -LIFE) / 0.05;

/** Runs a study of `book-plants.ts`, corrected unless `corrected` is false. */
export async function runOf([technologies, streams, more = {}], { corrected = true, all = false } = {}) {
  const conventions = corrected ? 'corrected' : 'h2integrate';
  const plant = await plantOf([technologies, streams, { ...more, plant: { ...more.plant, conventions } }]);
  if (all) plant.years.simulatesAll = true;
  const { checks } = await plant.run();
  const values = (name) => [...plant.problem.getArray(name)];
  return {
    plant,
    values,
    value: (name) => values(name)[0],
    ids: checks.map(({ id }) => id),
    npv: plant.problem.has('finance_subgroup_plant.NPV_electricity')
      ? values('finance_subgroup_plant.NPV_electricity')[0]
      : NaN,
  };
}

/** A technology with more in its `model_inputs`. */
export const withInputs = (technology, inputs) => ({
  ...technology,
  model_inputs: { ...technology.model_inputs, ...inputs },
});

export const replaced = (technology, capital_items) =>
  withInputs(technology, { financial_parameters: { capital_items } });

/** A cash flow at 5%, with no tax, debt or inflation. */
export const PARAMS = {
  analysis_start_year: 2030,
  installation_time: 0,
  inflation_rate: 0,
  discount_rate: 0.05,
  debt_equity_ratio: 0,
  debt_interest_rate: 0,
  total_income_tax_rate: 0,
  capital_gains_tax_rate: 0,
  sales_tax_rate: 0,
  admin_expense: 0,
  property_tax_and_insurance: 0,
  cash_onhand_months: 0,
};
