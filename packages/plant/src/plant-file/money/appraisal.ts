import type { CashLine, Yearly } from '#finance/life-cycle';

/** One asset of a plant file as it is built, with its first year. Amounts are in `unit`, and money is in USD. */
export interface AppraisedAsset {
  readonly name: string;
  readonly kind: 'source' | 'converter' | 'store' | 'load' | 'supply';
  readonly commodity: string;
  /** Whether it is part of the baseline. */
  readonly isExisting: boolean;
  /** The other commodities that it takes from the plant. */
  readonly feeds: readonly string[];
  /** Such as `kWh` or `kg`. */
  readonly unit: string;
  readonly sizes: readonly {
    readonly key: string;
    readonly value: number;
    readonly unit: string;
    readonly isChosen: boolean;
  }[];
  /** What it delivers. For a load, what it is served. */
  readonly output: number;
  /** A store's charge, a converter's first feed, or the exports to a grid. */
  readonly input: number;
  /** What a source could have delivered, or what a load asked for. */
  readonly potential: number;
}

/** The first of the notes after Ctrl-C or a time limit. The report repeats it beside the sizes. */
export const SIZING_STOPPED = 'Sizing was stopped early, and these are the best sizes so far.';

/** What a run of a plant file finds besides its outputs. */
export interface Appraisal {
  readonly assets: readonly AppraisedAsset[];
  /** Which dispatch was used, in a sentence or two. */
  readonly dispatch: string;
  /** What else a reader should know of how the figures came about. */
  readonly notes: readonly string[];
  /** Each value that the plant file did not give, such as `battery.min_charge`. */
  readonly defaults: readonly { readonly key: string; readonly value: string; readonly source: string }[];
  /** The baseline's bills in the first year, by month, in USD. Absent if it has no grid. */
  readonly baselineBills?: readonly number[];
  /** From year 0, in the dollars of each year. What is paid is negative. */
  readonly cashFlow: {
    /** `annual` is the level yearly amount with the same present value. */
    readonly lines: readonly (CashLine & { readonly annual: number })[];
    readonly net: Yearly;
    /** Absent if there is no baseline that can serve the loads. */
    readonly baseline?: Yearly;
    readonly savings?: Yearly;
  };
}
