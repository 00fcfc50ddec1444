// Fits to Rosner et al., Energy Environ. Sci. 16, 4121 (2023), doi:10.1039/d3ee01077e, as given in
// H2Integrate 0.7's rosner/cost_coeffs.csv, to nine figures. Money is in 2022 USD.
import type { Reductant } from './recipes.js';

export interface FurnaceCoefficients {
  /** Each item costs `factor * capacity ** exponent`, with the route's capacity in t of steel a year. */
  readonly equipment: Readonly<Record<string, readonly [factor: number, exponent: number]>>;
  /** A year's share of the capital cost. */
  readonly maintenanceLabor: number;
  /** A year's share of the capital cost. */
  readonly taxAndInsurance: number;
  /** A share of operating and maintenance labour. */
  readonly administration: number;
  /** Per tonne of the route's steel. */
  readonly maintenanceMaterials: number;
}

export const REDUCTION_COEFFICIENTS: Readonly<Record<Reductant, FurnaceCoefficients>> = {
  natural_gas: {
    equipment: {
      shaftFurnace: [12706.3554, 0.654083509],
      reformer: [12585.8246, 0.650452363],
      recycleCompressor: [956.774426, 0.71],
      oxygenSupply: [1024.56219, 0.637066416],
      coolingTower: [1774.64591, 0.630816332],
      piping: [3917.34823, 0.655115448],
      electrical: [2611.56549, 0.655115448],
      buildings: [618.801235, 0.8],
      miscellaneous: [2611.56549, 0.655115448],
    },
    maintenanceLabor: 0.007877171,
    taxAndInsurance: 0.02,
    administration: 0.25,
    maintenanceMaterials: 3.72863263,
  },
  hydrogen: {
    equipment: {
      shaftFurnace: [498.401159, 0.886269377],
      oxygenSupply: [1364.55612, 0.634272492],
      hydrogenPreheater: [45.6912279, 0.865636585],
      coolingTower: [2349.15226, 0.628697871],
      piping: [172.834014, 0.833160848],
      electrical: [115.222676, 0.833160848],
      buildings: [630.531301, 0.8],
      miscellaneous: [115.222676, 0.833160848],
    },
    maintenanceLabor: 0.00637674,
    taxAndInsurance: 0.02,
    administration: 0.25,
    maintenanceMaterials: 2.39484184,
  },
};

export const ARC_FURNACE_COEFFICIENTS: Readonly<Record<Reductant, FurnaceCoefficients>> = {
  natural_gas: {
    equipment: {
      furnaceAndCaster: [348441.823, 0.456],
      oxygenSupply: [201.315386, 0.669999999],
      coolingTower: [428.907234, 0.25999987],
      piping: [51294.5342, 0.458071839],
      electrical: [34196.3561, 0.458071839],
      buildings: [458.594294, 0.8],
      miscellaneous: [34196.3561, 0.458071839],
    },
    maintenanceLabor: 0.007877171,
    taxAndInsurance: 0,
    administration: 0,
    maintenanceMaterials: 5.09136737,
  },
  hydrogen: {
    equipment: {
      furnaceAndCaster: [352191.524, 0.456],
      oxygenSupply: [393.830734, 0.67],
      coolingTower: [195.450262, 0.665979726],
      piping: [49970.8966, 0.461960765],
      electrical: [33313.9311, 0.461960765],
      buildings: [467.287459, 0.8],
      miscellaneous: [32124.8002, 0.463897536],
    },
    maintenanceLabor: 0.00225326,
    taxAndInsurance: 0,
    administration: 0,
    maintenanceMaterials: 5.32515816,
  },
};
