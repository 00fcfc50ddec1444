import type { Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { lifeOfDesign } from './every-weather.js';
import { isBetter, serves, servesFully } from './lessons.js';
import { isGenerator, openSizes, resized, sizesIn, type OpenSize } from './open-sizes.js';

const GROWTHS = [1.01, 1.03, 1.08, 1.2, 1.5, 2, 3, 5];
/** Once it is asked to stop, any design that serves will do. */
const HASTY_GROWTHS = [1.5, 5];
/** Growth is narrowed down until it is known within this share. */
const PRECISION = 0.025;

export interface Enlarged {
  readonly life: Life;
  /** The assets whose chosen sizes grew, and by what factor. */
  readonly names: readonly string[];
  readonly growth: number;
}

/** Whole units are added only once the growth comes to half of one. */
function grown(size: number, { step, upper }: OpenSize, growth: number): number {
  return Math.min(upper, step ? step * Math.round((size * growth) / step) : size * growth);
}

/** The least growth of some sizes at which the plant serves its loads. Nothing, if none does. */
function* grow(
  life: Life,
  open: readonly OpenSize[],
  request: SizingRequest,
  mustStop: () => boolean,
): Generator<void, Enlarged | undefined> {
  const names = [...new Set(open.map(({ asset }) => asset.name))];
  let enough: Enlarged | undefined;
  let nearlyEnough: Enlarged | undefined;
  let short = 1;
  while (open.length > 0 && !(enough && enough.growth - short < PRECISION * short)) {
    if (mustStop() && (enough ?? nearlyEnough)) break;
    const growths = mustStop() ? HASTY_GROWTHS : GROWTHS;
    const growth = enough ? (short + enough.growth) / 2 : growths.find((next) => next > short);
    if (growth === undefined) break;
    const sizes = sizesIn(life.built, open).map((size, i) => grown(size, open[i], growth));
    const tried = { life: lifeOfDesign(request, resized(life, open, sizes)), names, growth };
    if (servesFully(tried.life)) enough = tried;
    else short = growth;
    if (serves(tried.life)) nearlyEnough ??= tried;
    yield;
  }
  return enough ?? nearlyEnough;
}

/**
 * For a design whose full models leave a load short, as a dispatch without foresight does. Its generators grow
 * until it serves, or all its chosen sizes do, whichever costs less. Nothing, if neither serves.
 */
export function* enlarge(
  life: Life,
  request: SizingRequest,
  mustStop: () => boolean,
): Generator<void, Enlarged | undefined> {
  const built = openSizes(request).filter(({ place, key }) => life.built[place].sizes[key] > 0);
  const generators = built.filter(({ asset }) => isGenerator(asset));
  let best: Enlarged | undefined;
  for (const open of generators.length < built.length && !mustStop() ? [generators, built] : [built]) {
    if (best && mustStop()) break;
    const found = yield* grow(life, open, request, mustStop);
    if (found && (!best || isBetter(found.life, best.life))) best = found;
  }
  return best;
}
