// From Rosner et al., Energy Environ. Sci. 16, 4121 (2023), doi:10.1039/d3ee01077e, as given in
// H2Integrate 0.7's rosner/perf_coeffs.csv.

/** The gas that reduces the ore. */
export type Reductant = 'natural_gas' | 'hydrogen';

/** What a step of the route uses for each tonne of the route's steel. */
export interface Recipe {
  /** In GJ, by the lower heating value. */
  readonly naturalGas: number;
  /** In kWh. */
  readonly electricity: number;
  /** In t. */
  readonly water: number;
  /** In t, by commodity. */
  readonly materials: Readonly<Record<string, number>>;
  /** In m³. */
  readonly catalyst?: number;
}

/** Tonnes of reduced iron for each tonne of steel: the yearly outputs of the paper's two plants. */
export const IRON_PER_STEEL: Readonly<Record<Reductant, number>> = {
  natural_gas: 1_418_206.915 / 1_189_772,
  hydrogen: 1_418_094.867 / 1_189_678,
};

export const REDUCTION_RECIPES: Readonly<Record<Reductant, Recipe>> = {
  natural_gas: {
    naturalGas: 8.270148697,
    electricity: 166.45596,
    water: 0.905191697,
    materials: { iron_ore: 1.629206363 },
    catalyst: 3.493e-6,
  },
  hydrogen: {
    naturalGas: 0.622287755,
    electricity: 117.029561,
    water: 0.642938077,
    materials: { iron_ore: 1.62927, hydrogen: 0.06596 },
  },
};

/** Besides the reduced iron. */
export const ARC_FURNACE_RECIPES: Readonly<Record<Reductant, Recipe>> = {
  natural_gas: { naturalGas: 2.148073333, electricity: 416.997534, water: 0.253171962, materials: {} },
  hydrogen: {
    naturalGas: 0.094282245,
    electricity: 433.170439,
    water: 0.160731923,
    materials: { carbon: 0.0538, lime: 0.01812 },
  },
};

/** What the same table gives for the gas route as a whole, and leaves out of its furnace, in t. */
export const GAS_ROUTE_ADDITIVES = { carbon: 0.047, lime: 0.018 };
