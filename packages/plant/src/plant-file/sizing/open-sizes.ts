// The sizes that a plant file leaves open, as a plain list for a search on the full models.
import type { PlantAsset } from '../assets/plant-asset.js';
import type { Built, Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { calendarAgeing, owningCost } from './level-costs.js';

export interface OpenSize {
  readonly asset: PlantAsset;
  readonly place: number;
  readonly key: string;
  /** Both are multiples of any `step`. With no `max`, `upper` is Infinity. */
  readonly lower: number;
  readonly upper: number;
  readonly step?: number;
  /** What owning one unit comes to, in USD/year. */
  readonly unitCost: number;
}

/** Whether it makes its product from a fuel that it buys. */
export function isGenerator({ kind, feeds }: PlantAsset): boolean {
  return kind === 'converter' && feeds.length === 0;
}

export function openSizes({ assets, terms }: SizingRequest): OpenSize[] {
  return assets.flatMap((asset, place) =>
    asset.sizes.flatMap(({ key, range }) => {
      if (!range) return [];
      const { min = 0, max = Infinity, step } = range;
      const [lower, upper] = step
        ? [step * Math.ceil(min / step - 1e-9), step * Math.floor(max / step + 1e-9)]
        : [min, max];
      const unitCost = owningCost(asset, { [key]: 1, fixed: 0 }, calendarAgeing(asset, terms), terms);
      return [{ asset, place, key, lower, upper, step, unitCost }];
    }),
  );
}

export function sizesIn(built: readonly Built[], open: readonly OpenSize[]): number[] {
  return open.map(({ place, key }) => built[place].sizes[key]);
}

/** A plant at other sizes. It keeps what its simulation learned, which saves rounds in the next. */
export function resized(
  { built, first }: Life,
  open: readonly OpenSize[],
  sizes: readonly number[],
): Built[] {
  const copies = built.map(({ asset, sizes: own }, place) => ({
    asset,
    sizes: { ...own },
    learned: first.settled[place].learned,
  }));
  open.forEach(({ place, key }, i) => (copies[place].sizes[key] = sizes[i]));
  return copies;
}
