import type { Depreciation } from './depreciation.js';
import type { Timeline, Yearly } from './timeline.js';

/** How a project is financed and taxed. Rates are fractions, and nominal. Each default is 0 unless stated. */
export interface FinancialTerms {
  /** The after-tax return that equity asks. */
  readonly discountRate: number;
  readonly inflationRate?: number;
  /** The yearly growth of the product's price. Default: inflation. */
  readonly priceEscalation?: number;
  readonly debtEquityRatio?: number;
  readonly debtInterestRate?: number;
  /** The term of loans with level monthly payments. Default: debt revolves, and is repaid at the end. */
  readonly loanYears?: number;
  readonly incomeTaxRate?: number;
  /** Without it, a loss earns a tax refund at once. With it, a loss offsets profit for this many years. */
  readonly lossCarryYears?: number;
  readonly capitalGainsTaxRate?: number;
  /** Sales tax and card fees, as a share of the product's sales. */
  readonly salesChargeRate?: number;
  /** A share of the sales of the product and its co-products. */
  readonly administrationRate?: number;
  /** Property tax and insurance, as a yearly share of the assets' book value. */
  readonly propertyTaxRate?: number;
  /** Whether they are a share of the installed cost instead, and so go on for the plant's life. Default: false. */
  readonly taxesInstalledCost?: boolean;
  /** Working capital, in months of expenses, interest and income tax. */
  readonly cashMonths?: number;
  /** Whether what is not yet written off is sold at its book value at the end. Default: true. */
  readonly sellUndepreciated?: boolean;
}

/** What a line of the cost breakdown is booked under. */
export interface Account {
  readonly category: string;
  /** Absent when it belongs to the whole project. */
  readonly technology?: string;
}

/** Something bought in year 0. Its cost is in USD. */
export interface CapitalAsset extends Account {
  readonly cost: number;
  /** Default: it is never written off. */
  readonly depreciation?: Depreciation;
  /** The share of `cost` that is spent again in each year. */
  readonly replacements?: Yearly;
  /**
   * The share of `cost` that the replacements fetch at the end, with income tax on the gain over their book value.
   * Default: they fetch that book value.
   */
  readonly replacementsResale?: number;
}

/** @deprecated Use `CapitalAsset`. Another subpath exports this name with another meaning. */
export type Asset = CapitalAsset;

/** Money that comes or goes in operation, in USD. */
export interface Flow extends Account {
  /**
   * An `expense` is paid and needs working capital. The others are received: a `coproduct` bears
   * administration as the product does, `revenue` does not, and `untaxed` also bears no income tax.
   */
  readonly kind: 'expense' | 'coproduct' | 'revenue' | 'untaxed';
  readonly amounts: Yearly;
}

/** All that a cash flow needs but the product's price. */
export interface Project {
  readonly timeline: Timeline;
  readonly terms: FinancialTerms;
  /** The amount of product sold in each year. */
  readonly production: Yearly;
  readonly assets: readonly CapitalAsset[];
  readonly flows: readonly Flow[];
  /** Bought in year 0, never written off, and sold at the end, with tax on the gain. In USD. */
  readonly land?: { readonly cost: number; readonly salePrice: number };
  /** Received in year 0, in USD. With `forgoneDepreciation`, what it pays for cannot be written off. */
  readonly grant?: { readonly amount: number; readonly forgoneDepreciation?: Depreciation };
}
