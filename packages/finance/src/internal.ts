// What the other packages import as #finance. The cash flow and the models load on demand.
export type { TechnologyTerms } from './subgroup/technology-terms.js';
export { AdjustedCosts } from './subgroup/adjusted-costs.js';
export { AnnualDelivery, SeriesRating } from './subgroup/delivery.js';
export { usualRateUnits, type FinanceContext } from './subgroup/finance-context.js';
export { PlantFinanceModel, type CashAccount } from './subgroup/plant-finance-model.js';
export { technologyTermsSchema } from './subgroup/technology-terms.js';
