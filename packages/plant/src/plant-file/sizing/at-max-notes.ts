import type { LeastCostPlan } from '#control/sizing';
import type { PlantAsset } from '../assets/plant-asset.js';
import { rounded } from '../operation/words.js';
import type { LinearView } from './linear-view.js';

export function atMaxNotes(
  assets: readonly PlantAsset[],
  view: LinearView,
  { atMax }: LeastCostPlan,
): string[] {
  return assets.flatMap(({ name, sizes }, i) =>
    sizes.flatMap(({ key, unit }) =>
      atMax
        .filter(({ size }) => size === view.sizes[i][key])
        .map(
          ({ saving }) =>
            `${name}.${key} is at its max. One more ${unit} would save ${rounded(saving)} USD/year.`,
        ),
    ),
  );
}
