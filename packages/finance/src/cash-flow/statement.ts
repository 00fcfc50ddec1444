import { keepBooks, type Books } from './books.js';
import { Debt } from './debt.js';
import { incomeTaxAssessor } from './income-tax.js';
import type { Project } from './project.js';
import { presentValue, type Yearly } from './timeline.js';

/** A project's accounts at one price, in USD. */
export interface Statement extends Books {
  readonly sales: Yearly;
  readonly interest: Yearly;
  readonly borrowing: Yearly;
  readonly repayment: Yearly;
  readonly incomeTax: Yearly;
  /** What is added to working capital. The last year releases it. */
  readonly cashReserved: Yearly;
  /** What equity investors receive. What they pay in is negative. */
  readonly equityCashFlow: Yearly;
  /** The present value of `equityCashFlow` at the discount rate. */
  readonly npv: number;
}

/** The product's sales in each year, at a price for year 1. */
export function salesAt({ timeline, terms, production }: Project, price: number): number[] {
  return timeline.priced(production, price, terms.priceEscalation ?? terms.inflationRate);
}

/** Follows the money year by year. Lenders share in a shortfall only in years that buy capital. */
export function drawUpStatement(project: Project, books: Books, sales: Yearly): Statement {
  const { timeline, terms } = project;
  const { debtEquityRatio = 0, salesChargeRate = 0, administrationRate = 0, cashMonths = 0 } = terms;
  const debtShare = debtEquityRatio / (1 + debtEquityRatio);
  const debt = new Debt(timeline, terms);
  const assess = incomeTaxAssessor(terms);
  const borrowing: number[] = [];
  const incomeTax: number[] = [];
  const cashReserved: number[] = [];
  const equityCashFlow: number[] = [];
  let cash = 0;
  for (let year = 0; year < timeline.length; year++) {
    const isLast = year === timeline.length - 1;
    const outgoings = books.expenses[year] + administrationRate * sales[year] + debt.interest[year];
    const earnings = sales[year] * (1 - salesChargeRate) + books.revenue[year] - outgoings;
    const tax = assess(earnings - books.depreciation[year]);
    const reserved = (isLast ? 0 : ((outgoings + tax) * cashMonths) / 12) - cash;
    cash += reserved;
    let surplus =
      earnings + books.untaxed[year] - tax - reserved - books.capital[year] - debt.repayment[year];
    if (year === 0) surplus += project.grant?.amount ?? 0;
    if (isLast) surplus += books.salvage - books.capitalGainsTax;
    const borrowed = !isLast && books.capital[year] > 0 && surplus < 0 ? -surplus * debtShare : 0;
    if (borrowed > 0) debt.borrow(borrowed, year);
    borrowing.push(borrowed);
    incomeTax.push(tax);
    cashReserved.push(reserved);
    equityCashFlow.push(surplus + borrowed);
  }
  const { interest, repayment } = debt;
  const npv = presentValue(equityCashFlow, terms.discountRate);
  return { sales, interest, borrowing, repayment, incomeTax, cashReserved, equityCashFlow, npv, ...books };
}

/**
 * A project's accounts and net present value.
 * @param price In USD of year 1 for a unit of product, or one such price for each year. It grows by
 * `terms.priceEscalation`.
 */
export function cashFlow(project: Project, price: number | Yearly): Statement {
  const sales =
    typeof price === 'number'
      ? salesAt(project, price)
      : salesAt(project, 1).map((sold, year) => sold * price[year]);
  return drawUpStatement(project, keepBooks(project), sales);
}

/** A further sentence for a cash flow whose last year is a loss because a debt falls due. */
export function lastRepayment({ equityCashFlow, repayment }: Statement): string {
  return equityCashFlow.at(-1)! < 0 && repayment.at(-1)! > 0 ? ' The last year repays the debt.' : '';
}
