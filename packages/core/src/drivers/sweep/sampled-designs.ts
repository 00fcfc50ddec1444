import { OptionNames } from '../../support/option-names.js';
import { InputError } from '../../errors.js';
import { dot, mean } from '../../support/arrays.js';
import { checkCounts } from '../cases/check-settings.js';
import { valueAt } from '../cases/factors.js';
import { casesByIndex, checkSweepSize, type CaseGenerator } from './generator.js';
import { Random } from './random.js';

const UNIFORM = new OptionNames('samples seed', { num_samples: 'samples' });
const LATIN = new OptionNames('samples seed criterion');

/** A criterion picks the best of this many designs. */
const CANDIDATES = 5;
/** Comparing every pair of samples takes time in their square. */
const MOST_MAXIMIN_SAMPLES = 20_000;

export interface CaseSampleOptions {
  readonly samples: number;
  /** Default: 0. */
  readonly seed?: number;
}

/** @deprecated Use `CaseSampleOptions`. Another subpath exports this name with another meaning. */
export type SampleOptions = CaseSampleOptions;

export interface LatinHypercubeOptions extends CaseSampleOptions {
  /** Put samples in the middle of their strata, far apart, or uncorrelated. Default: none of these. */
  readonly criterion?: 'center' | 'maximin' | 'centermaximin' | 'correlation';
}

/** Independent uniform samples within the bounds. */
export function uniformSamples(options: CaseSampleOptions): CaseGenerator {
  const warnings: string[] = [];
  const { samples, seed = 0 } = UNIFORM.read(options, (message) => warnings.push(message), 'uniformSamples');
  checkCounts(1, { samples });
  return (factors) => ({
    count: samples,
    warnings,
    *points() {
      const random = new Random(seed);
      for (let i = 0; i < samples; i++) yield factors.map((factor) => valueAt(factor, random.uniform()));
    },
  });
}

/** A column of shares for each variable, with one in each of `samples` equal strata. */
export function stratify(size: number, samples: number, random: Random, centred = false): Float64Array[] {
  const columns = Array.from({ length: size }, () => new Float64Array(samples));
  for (let i = 0; i < samples; i++) {
    for (const column of columns) {
      const offset = random.uniform();
      column[i] = (i + (centred ? 0.5 : offset)) / samples;
    }
  }
  return columns.map((column) => Float64Array.from(random.permutation(samples), (i) => column[i]));
}

function leastSquaredDistance(columns: readonly Float64Array[]): number {
  let least = Infinity;
  for (let i = 0; i < columns[0].length; i++) {
    for (let j = 0; j < i; j++) {
      let squared = 0;
      for (let k = 0; k < columns.length && squared < least; k++)
        squared += (columns[k][i] - columns[k][j]) ** 2;
      least = Math.min(least, squared);
    }
  }
  return least;
}

function largestCorrelation(columns: readonly Float64Array[]): number {
  const centred = columns.map((column) => {
    const middle = mean(column);
    return column.map((value) => value - middle);
  });
  const correlations = centred.flatMap((a, i) =>
    centred.slice(0, i).map((b) => Math.abs(dot(a, b)) / Math.sqrt(dot(a, a) * dot(b, b))),
  );
  return correlations.reduce((a, b) => Math.max(a, b), 0);
}

/** Samples that cover each variable's range evenly. */
export function latinHypercube(options: LatinHypercubeOptions): CaseGenerator {
  const warnings: string[] = [];
  const {
    samples,
    seed = 0,
    criterion,
  } = LATIN.read(options, (message) => warnings.push(message), 'latinHypercube');
  checkCounts(1, { samples });
  checkSweepSize(samples);
  const spreads = criterion?.endsWith('maximin');
  if (spreads && samples > MOST_MAXIMIN_SAMPLES)
    throw new InputError(
      `The criterion ${criterion} takes at most ${MOST_MAXIMIN_SAMPLES} samples, not ${samples}.`,
    );
  const merit = spreads
    ? leastSquaredDistance
    : (columns: Float64Array[]): number => -largestCorrelation(columns);
  return (factors) => {
    const random = new Random(seed);
    const draw = (): Float64Array[] =>
      stratify(factors.length, samples, random, criterion?.startsWith('center'));
    let best = draw();
    for (let i = 1; (spreads || criterion === 'correlation') && i < CANDIDATES; i++) {
      const candidate = draw();
      if (merit(candidate) > merit(best)) best = candidate;
    }
    const cases = casesByIndex(samples, (index) =>
      factors.map((factor, i) => valueAt(factor, best[i][index])),
    );
    return { ...cases, warnings };
  };
}
