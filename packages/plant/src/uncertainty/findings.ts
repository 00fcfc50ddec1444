export interface Estimate {
  readonly value: number;
  /** How much it would typically differ with another seed. */
  readonly standardError: number;
}

/** 10% of the samples lie below `p10`, and 90% below `p90`, whether the figure is a cost or a gain. */
export interface Percentiles {
  /** Those that have this figure. */
  readonly samples: number;
  readonly p10: Estimate;
  readonly p50: Estimate;
  readonly p90: Estimate;
  /** @internal Every percentile from 0 to 100. */
  readonly curve: readonly number[];
}

/** How far one uncertain value moves a figure, while the others are as in the base case. */
export interface Swing {
  /** Its key under `uncertain.values`, or `weather_year`. */
  readonly name: string;
  /** The least figure, and the value that gives it, such as `1,200 USD/kW`. */
  readonly least: { readonly value: number; readonly at: string };
  readonly greatest: { readonly value: number; readonly at: string };
}

export interface UncertainFigure {
  /** The output's name. */
  readonly name: string;
  readonly units: string;
  readonly base: number;
  /** Absent with `samples: 0`. */
  readonly percentiles?: Percentiles;
  /** The widest first. */
  readonly tornado: readonly Swing[];
}

/** The base case in one weather year. */
export interface WeatherYearResult {
  readonly name: string;
  /** By the figures' names. One that this year lacks is left out. */
  readonly figures: Readonly<Record<string, number>>;
  /** The ids of the checks that it raised. */
  readonly checks: readonly string[];
}

/** What a study's `uncertain` adds to its results. */
export interface Uncertainty {
  /** Whether each case kept the base case's sizes, or had its own. */
  readonly sizes: 'held' | 'chosen';
  readonly samples: number;
  readonly seed: number;
  /** What was varied, with its distribution in words. */
  readonly varied: readonly { readonly name: string; readonly distribution: string }[];
  /** The cost comes first. */
  readonly figures: readonly UncertainFigure[];
  readonly weatherYears: readonly WeatherYearResult[];
  /** What a reader must know to trust the figures, such as that some cases failed or left a load short. */
  readonly notes: readonly string[];
}
