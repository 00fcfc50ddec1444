// What passes between an asset and the simulation of one year.
import type { Size } from '#converters/assets';

/** An asset as it is in one year. While sizes are chosen, it is the mean of its years. */
export interface AssetState<S extends Size = Size> {
  /** By key. */
  readonly sizes: Readonly<Record<string, S>>;
  /** Its output, or a store's capacity, over that when new. */
  readonly health: number;
  /** For each of its credits on a flow, the share of the year for which it is paid, over 1 - the rate of tax. */
  readonly credits: readonly number[];
  /** What its last `settle` learned, with which its linear view comes closer to its full model. */
  readonly learned?: unknown;
  /** Whether the plant is taken to be selling in the steps in which a sale earns more than a purchase costs. */
  readonly isSelling?: boolean;
}

/** An asset's totals for one year. Amounts are in the units of their commodity, and money is in USD. */
export interface Figures {
  /** What it delivers: a store's discharge, a grid's sales to the plant, and what a load is served. */
  readonly output: number;
  /** What it takes in: an electrolyzer's electricity, a store's charge, and the plant's exports to a grid. */
  readonly input?: number;
  /** What a source could have delivered, or what a load asked for. */
  readonly potential?: number;
  /** The part of a converter's output that its least load forces on it, and that nothing takes. */
  readonly spilled?: number;
  readonly bill?: number;
  readonly fuelCost?: number;
  readonly runHours?: number;
  /** The years in which a part that wears with use would wear out at this rate. */
  readonly partLife?: number;
  /** In kg. */
  readonly co2?: number;
}

/** What an asset's full model makes of a year's flows. */
export interface Settled {
  readonly figures: Figures;
  /** The values of its results, by name. */
  readonly results: Readonly<Record<string, number | ArrayLike<number>>>;
  readonly learned?: unknown;
  /** Whether what it learned changes its linear view enough to dispatch again. */
  readonly isStale?: boolean;
  /** Where dispatch saw less than the full model, in sentences. */
  readonly notes?: readonly string[];
}

/** How an asset wears. */
export interface Wear {
  /** The share of its output that it loses in a year. */
  readonly degradation: number;
  /** Default: it lasts as long as the plant. */
  readonly life?: { readonly years: number } | { readonly runHours: number };
  /** A part that is replaced on its own, for a share of the capital cost, and makes the asset as good as new. */
  readonly part?: { readonly years: number; readonly share: number };
}
