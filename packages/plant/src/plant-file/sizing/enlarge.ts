import { simulateLife, type Built, type Life } from '../operation/simulate-life.js';
import type { SizingRequest } from '../operation/sizer.js';
import { serves } from './lessons.js';

const GROWTHS = [1.01, 1.03, 1.08, 1.2, 1.5, 2, 3];
/** Growth is narrowed down until it is known within this share. */
const PRECISION = 0.025;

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

/**
 * The last resort for a design whose full models leave a load short, as a dispatch without foresight does:
 * all its chosen sizes grow together until it serves. Nothing, if they cannot.
 */
export function* enlarge(
  life: Life,
  { dispatcher, terms }: SizingRequest,
  mustStop: () => boolean,
): Generator<void, { life: Life; growth: number } | undefined> {
  const built = life.built.map((one, i) => ({ ...one, learned: life.first.settled[i].learned }));
  let enough: { life: Life; growth: number } | undefined;
  let short = 1;
  while (!mustStop() && !(enough && enough.growth - short < PRECISION * short)) {
    const growth = enough ? (short + enough.growth) / 2 : GROWTHS.find((next) => next > short);
    if (growth === undefined) break;
    const tried = simulateLife(
      built.map((one) => grown(one, growth)),
      dispatcher,
      terms,
    );
    if (serves(tried)) enough = { life: tried, growth };
    else short = growth;
    yield;
  }
  return enough;
}
