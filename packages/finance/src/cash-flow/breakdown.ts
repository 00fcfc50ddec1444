import { discountedProduction } from './levelized-cost.js';
import type { Account, Project } from './project.js';
import type { Statement } from './statement.js';
import { presentValue, type Yearly } from './timeline.js';

/** One part of a levelized cost, in USD for a unit of product. A credit is negative. */
export interface CostShare extends Account {
  readonly value: number;
}

/** The categories that every project has, besides those of its assets and flows. */
export const PROJECT_CATEGORIES = [
  'income_tax',
  'sales_charges',
  'property_tax_and_insurance',
  'administration',
  'working_capital',
  'land_and_salvage',
  'incentives',
] as const;

/**
 * The parts of a levelized cost: the present value of each cost over that of production. At the break-even
 * price they sum to the whole. Debt that is cheaper than the discount rate lowers the part of the capital
 * that it pays for. An account can appear more than once.
 */
export function costBreakdown(project: Project, statement: Statement): CostShare[] {
  const { timeline, terms, land, grant } = project;
  const units = discountedProduction(project);
  const level = (amounts: Yearly): number => presentValue(amounts, terms.discountRate) / units;
  const atEnd = 1 / (1 + terms.discountRate) ** (timeline.length - 1) / units;
  const financing = level(statement.interest) + level(statement.repayment) - level(statement.borrowing);
  const capital = level(statement.capital);
  const financed = capital === 0 ? 1 : 1 + financing / capital;
  const sales = level(statement.sales);
  const whole: Record<(typeof PROJECT_CATEGORIES)[number], number> = {
    income_tax: level(statement.incomeTax) + statement.capitalGainsTax * atEnd,
    sales_charges: sales * (terms.salesChargeRate ?? 0),
    property_tax_and_insurance: level(statement.propertyTax),
    administration: (sales + level(statement.coproductSales)) * (terms.administrationRate ?? 0),
    working_capital: level(statement.cashReserved),
    land_and_salvage: (financed * (land?.cost ?? 0)) / units - statement.salvage * atEnd,
    incentives: grant ? -grant.amount / units : 0,
  };
  const shares: CostShare[] = [];
  for (const { category, technology, cost, replacements } of project.assets) {
    shares.push({ category, technology, value: (financed * cost) / units });
    if (replacements)
      shares.push({ category: 'replacement', technology, value: financed * cost * level(replacements) });
  }
  for (const { category, technology, kind, amounts } of project.flows)
    shares.push({ category, technology, value: kind === 'expense' ? level(amounts) : -level(amounts) });
  for (const category of PROJECT_CATEGORIES) shares.push({ category, value: whole[category] });
  return shares;
}
