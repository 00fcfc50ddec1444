import type { TechnologyTerms } from './technology-terms.js';

/** What a plant's finance model knows of its subgroup. */
export interface FinanceContext {
  /** What is sold. */
  readonly commodity: string;
  /** The technologies whose costs count, each with its `financial_parameters`. */
  readonly technologies: Readonly<Record<string, TechnologyTerms>>;
  /** Those of them with an input `varopex_by_year_adjusted_<name>`, for costs at yearly prices. Default: none. */
  readonly pricedByYear?: readonly string[];
  /** Those with an input `replacement_life_left_<name>`, whose schedule gives the years in which parts wear out. */
  readonly renewedByWear?: readonly string[];
  /** The units of production. Default: `kW` for electricity, else `kg/h`. */
  readonly rateUnits?: string;
  /** In years. Default: 30. */
  readonly plantLife?: number;
  /** What tells this model's outputs from those of others in the subgroup. Default: nothing. */
  readonly description?: string;
  /** What messages call the model's config. Default: the name of its class. */
  readonly label?: string;
  /** Whether H2Integrate's doubtful habits are off, as with `conventions: corrected`. Default: they are kept. */
  readonly corrected?: boolean;
}

export function usualRateUnits(commodity: string): string {
  return commodity === 'electricity' ? 'kW' : 'kg/h';
}
