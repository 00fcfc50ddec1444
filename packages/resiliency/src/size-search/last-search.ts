// Where the relaxation is only a guess, it may have ruled out better designs. These two searches look for them.
import { PatternSearch, type PatternTask, type Trial } from '#control/sizing';
import { BoxTree } from './box-tree.js';
import type { Certificate } from './certificate.js';
import type { CutPool } from './cut-pool.js';
import type { Family } from './family.js';
import type { SearchRun } from './search-run.js';
import type { SizeRange } from './subject.js';

export interface LastSearch {
  readonly run: SearchRun;
  readonly ranges: readonly SizeRange[];
  readonly gap: number;
  /** Runs the full models. */
  evaluate(sizes: readonly number[]): Trial;
  mustStop(): boolean;
}

/** The most evaluations, for each size. */
const [SURVEY_TRIALS, POLISH_TRIALS] = [12, 20];
const MOST_BOXES = 2e4;
/** The survey's grid has steps of this share of the best design's size, or of a tenth of the range if that is more. */
const GRID_SHARE = 0.25;
const POLISH_SHARES = [0.3, 0.1, 0.03, 0.01, 0.003];
/** The least gain that the polish follows, as a share of the cost. */
const PRECISION = 3e-4;
/** A size below this share of its range takes the strides of that share. */
const SMALL_SHARE = 0.01;

function onGrid(range: SizeRange, size: number = 0): SizeRange {
  const wanted = GRID_SHARE * Math.max(size, (range.upper - range.lower) / 10);
  const step = range.step ? range.step * Math.max(1, Math.round(wanted / range.step)) : wanted;
  const [lower, upper] = [Math.ceil(range.lower / step - 1e-9), Math.floor(range.upper / step + 1e-9)];
  return lower <= upper ? { lower: step * lower, upper: step * upper, step } : range;
}

/**
 * Tries the designs of a coarse grid that would beat the best one if their stores were as full as any design's have
 * been. So it finds another kind of plant, such as a smaller battery with a larger generator.
 * @param pools For each family, its cuts at those charges.
 */
export function* survey(
  { run, ranges, evaluate, mustStop }: LastSearch,
  pools: ReadonlyMap<Family, CutPool>,
  certificates: readonly Certificate[],
): Generator<void> {
  const trees = [...pools].map(([family, pool]) => {
    const sizes = run.best && family.free(run.best.sizes);
    const grid = family.ranges.map((range, i) => onGrid(range, sizes?.[i]));
    return { family, pool, tree: new BoxTree(grid, family.planes, pool, run.allowed) };
  });
  const tried = new Set<string>();
  for (let box = 0; box < MOST_BOXES && tried.size < SURVEY_TRIALS * ranges.length; box++) {
    const { family, pool, tree } = trees.reduce((a, b) => (b.tree.frontier < a.tree.frontier ? b : a));
    if (tree.frontier >= run.cutoff || (run.best && mustStop())) return;
    pool.takeIn(certificates);
    // The dearest designs that would still be a gain are the likeliest to meet the limits.
    const free = tree.step({ cutoff: run.cutoff, tolerance: Infinity, margin: 0, isFine: false });
    const sizes = free && family.whole(free);
    if (box % 100 === 0) yield;
    if (!sizes || tried.has(sizes.join())) continue;
    tried.add(sizes.join());
    const trial = evaluate(sizes);
    if (trial.cost < (run.best?.cost ?? Infinity) && trial.isAllowed()) trial.accept();
    yield;
  }
}

/** A pattern search around the best design. */
export function* polish({ run: { best }, ranges, gap, evaluate, mustStop }: LastSearch): Generator<void> {
  if (!best) return;
  const task: PatternTask = {
    ranges: ranges.map((range) => ({ ...range, small: SMALL_SHARE * (range.upper - range.lower) })),
    shares: POLISH_SHARES,
    isThorough: true,
    precision: Math.max(gap, PRECISION) * Math.abs(best.cost),
    mostTrials: POLISH_TRIALS * ranges.length,
    evaluate,
    mustStop,
  };
  yield* new PatternSearch(task, best).run();
}
