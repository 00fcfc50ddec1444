import type { Built, Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { lifeOfDesign } from './every-weather.js';
import { serves } from './lessons.js';

const GROWTHS = [1.01, 1.03, 1.08, 1.2, 1.5, 2, 3, 5];
/** Growth is narrowed down until it is known within this share. */
const PRECISION = 0.025;

export interface Enlarged {
  readonly life: Life;
  /** The assets whose chosen sizes grew, and by what factor. */
  readonly names: readonly string[];
  readonly growth: number;
}

/** Whole units are added only once the growth comes to half of one. */
function grown({ asset, sizes, learned }: Built, growth: number): Built {
  const entries = asset.sizes.map(({ key, range }) => {
    if (!range) return [key, sizes[key]];
    const { step, max = Infinity } = range;
    const wanted = sizes[key] * growth;
    return [
      key,
      step
        ? step * Math.min(Math.round(wanted / step), Math.floor(max / step + 1e-9))
        : Math.min(wanted, max),
    ];
  });
  return { asset, sizes: Object.fromEntries(entries), learned };
}

/** The least growth of some assets at which the plant serves its loads. Nothing, if none does. */
function* grow(
  life: Life,
  names: readonly string[],
  request: SizingRequest,
  mustStop: () => boolean,
): Generator<void, Enlarged | undefined> {
  const built = life.built.map((one, i) => ({ ...one, learned: life.first.settled[i].learned }));
  let enough: Enlarged | undefined;
  let short = 1;
  while (names.length > 0 && !mustStop() && !(enough && enough.growth - short < PRECISION * short)) {
    const growth = enough ? (short + enough.growth) / 2 : GROWTHS.find((next) => next > short);
    if (growth === undefined) break;
    const larger = built.map((one) => (names.includes(one.asset.name) ? grown(one, growth) : one));
    const tried = lifeOfDesign(request, larger);
    if (serves(tried)) enough = { life: tried, names, growth };
    else short = growth;
    yield;
  }
  return enough;
}

/**
 * The last resort for a design whose full models leave a load short, as a dispatch without foresight does.
 * Its generators grow until it serves, or all its chosen sizes do, whichever costs less. Nothing, if neither serves.
 */
export function* enlarge(
  life: Life,
  request: SizingRequest,
  mustStop: () => boolean,
): Generator<void, Enlarged | undefined> {
  const chosen = life.built
    .filter(({ asset, sizes }) => asset.sizes.some(({ key, range }) => range && sizes[key] > 0))
    .map(({ asset }) => asset);
  const generators = chosen.filter(({ kind, feeds }) => kind === 'converter' && feeds.length === 0);
  let best: Enlarged | undefined;
  for (const assets of generators.length < chosen.length ? [generators, chosen] : [chosen]) {
    const found = yield* grow(
      life,
      assets.map(({ name }) => name),
      request,
      mustStop,
    );
    if (found && found.life.cost.annualCost < (best?.life.cost.annualCost ?? Infinity)) best = found;
  }
  return best;
}
