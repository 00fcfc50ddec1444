// Five mines in the figures of the Natural Resources Research Institute (NRRI), University of Minnesota Duluth, as
// given in H2Integrate 0.10's nrri_ore tables. Each row has a value for each mine, in the order of `NAMES`.
import { field, InputError, type ScalarInput } from '#core';

const NAMES = ['Tilden', 'Hibbing', 'United', 'Minorca', 'Northshore'] as const;

const FIGURES = {
  latitude: [46.48, 47.53, 47.34, 47.55, 47.29],
  longitude: [-87.66, -92.91, -92.58, -92.52, -91.25],
  // Wet long tons in a year.
  raw_ore: [60_360_000, 60_466_666.67, 38_012_500, 16_566_666.67, 28_960_000],
  crushed_ore: [20_500_000, 28_083_000, 14_920_000, 8_460_000, 16_860_000],
  concentrated_ore: [8_770_640, 7_400_230, 5_209_000, 2_823_400, 4_454_221],
  tailings_out: [12_593_329, 6_266_000, 9_239_000, 6_320_300, 3_258_928.05],
  pellets: [7_457_805, 7_400_230, 4_841_000, 2_787_480, 4_541_386],
  // For a long ton of pellets: kWh, US gallons and MMBtu.
  mining_electricity: [10.56, 5.419861815, 6.17, 9.57, 8.43],
  crushing_electricity: [8.64, 1.699663584, 10.57, 9.09, 9.79],
  concentration_electricity: [58.5495405, 107.89, 67.45, 67.63, 72.68],
  pelletization_electricity: [23.62080378, 47.46, 32.75, 49.51, 40.88],
  mining_diesel: [1.20563222, 0.89641912, 0.851549267, 0.732247048, 0.540185089],
  concentration_natural_gas: [1.294814579, 0, 0, 0, 0],
  pelletization_natural_gas: [1.1192, 0.4, 0.742912828, 0.55, 0.62],
  // 2021 USD: for a long ton of pellets, and for the whole mine.
  opex_std: [48.66003278, 49.31140012, 53.73089275, 64.92175978, 54.64185122],
  opex_drg: [77.20462954, 68.45029261, 89.36613254, 77.20462954, 73.79746347],
  capex_std: [1_497_234_175, 1_204_722_994, 873_562_057.6, 616_834_719.1, 896_467_052.9],
  capex_drg: [1_146_741_705, 1_060_343_358, 1_248_848_844, 1_146_741_705, 1_131_032_914],
} as const;

export type MineFigure = keyof typeof FIGURES;

export const TONNES_PER_LONG_TON = 1.0160469088;

export const stagedMineFields = {
  mine: field.choice('The mine whose figures are used', NAMES),
  latitude: field.number("The mine's own, if it is given", { units: 'deg', optional: true }),
  longitude: field.number("The mine's own, if it is given", { units: 'deg', optional: true }),
};

type Place = Readonly<Partial<Record<'latitude' | 'longitude', number>>>;

/** The mine that two inputs point to, so that a sweep can visit each. */
export class MineChoice {
  readonly #place: readonly ScalarInput[];

  constructor(
    config: Place & { readonly mine: (typeof NAMES)[number] },
    addAngle: (name: string, value: number) => ScalarInput,
  ) {
    this.#place = (['latitude', 'longitude'] as const).map((angle) => {
      const own = FIGURES[angle][NAMES.indexOf(config.mine)];
      if (Math.abs((config[angle] ?? own) - own) > 0.005)
        throw new InputError(
          `${angle} is ${config[angle]}, but that of ${config.mine} is ${own}. Leave it out.`,
        );
      return addAngle(angle, own);
    });
  }

  figure(name: MineFigure): number {
    const [latitude, longitude] = this.#place.map(({ value }) => value);
    const at = NAMES.findIndex(
      (_, i) => Math.hypot(FIGURES.latitude[i] - latitude, FIGURES.longitude[i] - longitude) < 0.005,
    );
    if (at >= 0) return FIGURES[name][at];
    const known = NAMES.map((mine, i) => `${mine} (${FIGURES.latitude[i]}, ${FIGURES.longitude[i]})`);
    throw new InputError(`there is no mine at ${latitude}, ${longitude}. The mines are ${known.join(', ')}.`);
  }
}
