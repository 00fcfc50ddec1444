export const MINES = ['Northshore', 'United', 'Hibbing', 'Minorca', 'Tilden'] as const;
export type MineName = (typeof MINES)[number];

/** Standard (blast furnace) grade, or direct reduction grade. */
export type PelletType = 'std' | 'drg';

/** Masses are in wet long tons, and money in 2021 USD. */
interface PelletRecord {
  /** For the crusher, the concentrator and the pellet plant, in kWh per ton of pellets. */
  readonly electricity: readonly number[];
  /** For buildings, exploration and development, and land and rights. */
  readonly capital: readonly number[];
  /** For mining, processing, site administration, new equipment and the rest, per ton of pellets. */
  readonly operating: readonly number[];
}

interface MineRecord {
  readonly crudeOrePerYear: number;
  readonly pelletsPerYear: number;
  readonly std: PelletRecord;
  readonly drg?: PelletRecord;
}

/**
 * From Cleveland-Cliffs' Technical Report Summaries of 2021, with capital from the EPA's Taconite Iron Ore
 * NESHAP Economic Impact Analysis (2003), as given in H2Integrate 0.7's martin_ore tables. Only Northshore
 * reports direct reduction grade: United's and Hibbing's are projected from it.
 */
export const MINE_RECORDS: Readonly<Record<MineName, MineRecord>> = {
  Northshore: {
    crudeOrePerYear: 17_000_000,
    pelletsPerYear: 4_540_000,
    std: {
      electricity: [9.79, 72.68, 40.88],
      capital: [802_586_723.3, 92_838_867.94, 1_041_461.66],
      operating: [16.875, 40.135, 2.37, 4.2, 8.165],
    },
    drg: {
      electricity: [10.495, 72.68, 42.445],
      capital: [1_012_588_246, 117_130_702.2, 1_313_966.21],
      operating: [22.1175, 43.8175, 4.515, 4.2, 15.8675],
    },
  },
  United: {
    crudeOrePerYear: 15_000_000,
    pelletsPerYear: 4_600_000,
    std: {
      electricity: [8.35, 65.92, 32.95],
      capital: [782_080_397.9, 90_466_807.72, 1_014_852.01],
      operating: [15.49, 37.62, 2.14, 4.46, 9.29],
    },
    drg: {
      electricity: [11.62986352, 65.92, 53.69362276],
      capital: [1_118_066_189, 129_331_817, 1_450_837.691],
      operating: [26.60498583, 51.61628024, 5.521117114, 4.46, 15.39868427],
    },
  },
  Hibbing: {
    crudeOrePerYear: 24_000_000,
    pelletsPerYear: 6_300_000,
    std: {
      electricity: [7.7, 107.89, 47.45],
      capital: [1_078_561_311, 124_762_107.6, 1_399_574.925],
      operating: [19.87, 34.57, 2.3, 4.54, 8.2],
    },
    drg: {
      electricity: [9.874412425, 107.89, 45.58892498],
      capital: [949_301_480.9, 109_810_033.3, 1_231_843.322],
      operating: [22.58913891, 43.8251436, 4.687740946, 4.54, 13.07435456],
    },
  },
  Minorca: {
    crudeOrePerYear: 8_600_000,
    pelletsPerYear: 2_790_000,
    std: {
      electricity: [9.09, 67.63, 49.51],
      capital: [552_238_204.9, 63_879_912.64, 716_601.5841],
      operating: [16.84, 45.56, 2.2, 5.63, 10.1],
    },
  },
  Tilden: {
    crudeOrePerYear: 20_500_000,
    pelletsPerYear: 7_700_000,
    std: {
      electricity: [8.38, 51.011, 21.09],
      capital: [1_340_439_971, 155_054_807, 1_739_396.873],
      operating: [15.3, 42.79, 2.84, 4.65, 5.07],
    },
  },
};
