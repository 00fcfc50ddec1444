// What a plant costs its owner over its life. Capital and its credit fall in year 0, and all else at the end
// of each year. Amounts are given in the dollars of year 1, and come out in those of their own year.
import { sum, type Renewals } from '#core';
import type { Depreciation } from '../cash-flow/depreciation.js';
import type { CapitalAsset, Flow, Project } from '../cash-flow/project.js';
import { cashFlow, type Statement } from '../cash-flow/statement.js';
import { presentValue, Timeline, type Yearly } from '../cash-flow/timeline.js';

/** Rates are fractions, and nominal. Each default is 0. */
export interface LifeCycleTerms {
  /** In whole years. */
  readonly life: number;
  readonly discountRate: number;
  readonly inflation?: number;
  /** A cost lowers the owner's tax in its own year, as for a firm with other income. */
  readonly taxRate?: number;
  /** Default: capital is not written off until the end. */
  readonly depreciation?: Depreciation;
  /** A loan for a share of the capital of year 0, net of its credit, with level monthly payments. */
  readonly debt?: { readonly share: number; readonly rate: number; readonly years: number };
}

/** What one asset costs, in USD. Each list has a value for each year of operation. */
export interface AssetAccount {
  readonly name: string;
  readonly capex: number;
  /** It is already paid for, so only its replacements count. Default: false. */
  readonly isSunk?: boolean;
  /** The share of `capex` that comes back in year 0. Default: 0. */
  readonly capexCredit?: number;
  /** Of the whole, or of a part that costs a share of `capex`. Default: it lasts as long as the plant. */
  readonly renewals?: readonly (Renewals & { readonly share: number })[];
  /** By category, such as `opex`. Sales are negative. */
  readonly expenses?: Readonly<Record<string, Yearly>>;
  /** Credits for output, which are not taxed. */
  readonly credits?: Yearly;
}

/** One column of a cash flow, from year 0. Money that is paid is negative. */
export interface CashLine {
  /** Absent for tax and debt. */
  readonly asset?: string;
  readonly category: string;
  readonly amounts: Yearly;
}

export interface LifeCycleCost {
  /** Those that are not all zero. They add up to `net`. */
  readonly lines: readonly CashLine[];
  readonly net: Yearly;
  /** The level payment, at the end of each year, that has the same present value. */
  readonly annualCost: number;
}

/** The level yearly amount with the same present value as amounts from year 0. */
export function levelAmount(amounts: Yearly, { life, discountRate }: LifeCycleTerms): number {
  return presentValue(amounts, discountRate) / presentValue(new Timeline(life).operated, discountRate);
}

/** What the last units are worth at the end, as a share of the capital cost. */
function shareLeft({ renewals = [], isSunk }: AssetAccount): number {
  const isPaidFor = ({ bought, share }: (typeof renewals)[number]): boolean =>
    sum(bought) > 0 || (share === 1 && !isSunk);
  return sum(renewals.filter(isPaidFor).map(({ left, share }) => left * share));
}

function linesOf(account: AssetAccount, timeline: Timeline, inflation: number): CashLine[] {
  const { name: asset, capex, capexCredit = 0, renewals = [], expenses = {}, credits } = account;
  const paid = account.isSunk ? 0 : capex;
  const inYear = (when: number, amount: number): number[] =>
    timeline.each((year) => (year === when ? amount : 0));
  const inflated = (amounts: Yearly, sign: number): number[] => timeline.priced(amounts, sign, inflation);
  const replaced = timeline.each((year) =>
    sum(renewals.map(({ bought, share }) => (bought[year - 1] ?? 0) * share)),
  );
  const lines: Record<string, Yearly> = {
    capex: inYear(0, -paid),
    capex_credit: inYear(0, paid * capexCredit),
    replacement: inflated(replaced, -capex),
    salvage: inflated(inYear(timeline.plantLife, shareLeft(account)), capex),
  };
  for (const [category, amounts] of Object.entries(expenses))
    lines[category] = inflated(timeline.byOperatingYear(amounts), -1);
  if (credits) lines.output_credit = inflated(timeline.byOperatingYear(credits), 1);
  return Object.entries(lines).map(([category, amounts]) => ({ asset, category, amounts }));
}

/**
 * Two statements: that of building the plant, which may borrow, and that of running it, which does not. Tax
 * is linear in income, so the plant's cash flow is their sum.
 */
function statementsOf(
  lines: readonly CashLine[],
  timeline: Timeline,
  terms: LifeCycleTerms,
): [Statement, Statement] {
  const { discountRate, taxRate: incomeTaxRate, depreciation, debt } = terms;
  const none = timeline.each(() => 0);
  const total = (name: string): number[] =>
    timeline.each((year) =>
      sum(lines.map(({ category, amounts }) => (category === name ? amounts[year] : 0))),
    );
  const blank: Project = {
    timeline,
    terms: { discountRate, incomeTaxRate },
    production: none,
    assets: [],
    flows: [],
  };
  const loan = debt && {
    debtEquityRatio: debt.share / (1 - debt.share),
    debtInterestRate: debt.rate,
    loanYears: debt.years,
  };
  const building: Project = {
    ...blank,
    terms: { ...blank.terms, ...loan },
    assets: [{ category: 'capex', cost: -total('capex')[0], depreciation }],
    grant: { amount: total('capex_credit')[0], forgoneDepreciation: depreciation },
  };
  // A `Project` takes replacements only as shares of an asset's cost. So they go on an asset of 1 USD, where
  // a share is an amount in USD. A grant of 1 USD, below, cancels that asset's own cost.
  const token: CapitalAsset = {
    category: 'replacement',
    cost: 1,
    depreciation,
    replacements: total('replacement').map((paid) => -paid),
  };
  const flows = lines
    .filter(({ category }) => !['capex', 'capex_credit', 'replacement', 'salvage'].includes(category))
    .map(({ category, amounts }): Flow => ({
      category,
      amounts,
      kind: category === 'output_credit' ? 'untaxed' : 'revenue',
    }));
  const running: Project = {
    ...blank,
    assets: [token],
    grant: { amount: 1, forgoneDepreciation: depreciation },
    flows,
  };
  return [cashFlow(building, 0), cashFlow(running, 0)];
}

/**
 * The yearly cash flow of owning some assets, after tax and debt.
 *
 * ```ts
 * const pv = { name: 'pv', capex: 1000, expenses: { opex: Array(10).fill(20) } };
 * lifeCycleCost([pv], { life: 10, discountRate: 0 }).annualCost; // 120
 * ```
 */
export function lifeCycleCost(accounts: readonly AssetAccount[], terms: LifeCycleTerms): LifeCycleCost {
  const timeline = new Timeline(terms.life);
  const own = accounts.flatMap((account) => linesOf(account, timeline, terms.inflation ?? 0));
  const [building, running] = statementsOf(own, timeline, terms);
  const resale = sum(own.map(({ category, amounts }) => (category === 'salvage' ? amounts[terms.life] : 0)));
  const taxOnGain = (terms.taxRate ?? 0) * (resale - building.salvage - running.salvage);
  const tax = timeline.each(
    (year) => -building.incomeTax[year] - running.incomeTax[year] - (year === terms.life ? taxOnGain : 0),
  );
  const lines = [
    ...own,
    {
      category: 'loan',
      amounts: timeline.each((year) => building.borrowing[year] - building.repayment[year]),
    },
    { category: 'interest', amounts: building.interest.map((paid) => -paid) },
    { category: 'income_tax', amounts: tax },
  ].filter(({ amounts }) => amounts.some((amount) => amount !== 0));
  const net = timeline.each((year) => sum(lines.map(({ amounts }) => amounts[year])));
  return { lines, net, annualCost: 0 - levelAmount(net, terms) };
}
