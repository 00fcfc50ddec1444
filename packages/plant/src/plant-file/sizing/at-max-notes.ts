import type { SizeAtMax } from '#control/sizing';
import type { Life } from '../operation/simulate-life.js';
import { rounded } from '../operation/words.js';
import type { LinearView } from './linear-view.js';

/** What a view's prices say of the sizes that it holds at their `max`. */
export interface Savings {
  readonly view: LinearView;
  readonly atMax: readonly SizeAtMax[];
}

/** @param savings Absent if no view's prices hold for this design. Then no amount is given. */
export function atMaxNotes({ built }: Life, savings?: Savings): string[] {
  return built.flatMap(({ asset: { name, sizes: keys }, sizes }, place) =>
    keys.flatMap(({ key, unit, range: { max = Infinity, step = 0 } = {} }) => {
      if (sizes[key] < max * (1 - 1e-3) && sizes[key] + step <= max * (1 + 1e-9)) return [];
      if (!savings) return [`${name}.${key} is at its max, so a higher one may allow a cheaper plant.`];
      return savings.atMax
        .filter(({ size }) => size === savings.view.sizes[place][key])
        .map(
          ({ saving }) =>
            `${name}.${key} is at its max. One more ${unit} would save ${rounded(saving)} USD/year.`,
        );
    }),
  );
}
