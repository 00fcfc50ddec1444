import { RandomStream } from '../survival/random-stream.js';
import { checkNumber } from '../support/checks.js';

/**
 * A sample of start steps, ascending and from 1. Each has a weight: the number of the year's starts that it
 * represents.
 */
export interface StartSample {
  readonly starts: readonly number[];
  readonly weights: readonly number[];
}

export interface StartSampleOptions {
  /** How many to draw. Default: 365. */
  readonly size?: number;
  /** Default: 0. */
  readonly seed?: number;
  /** Starts to take in any case. Each has a weight of 1. Default: none. */
  readonly watched?: Iterable<number>;
  /** @internal A label for each start. One is drawn for each label in a stretch. Default: all are alike. */
  readonly kinds?: readonly string[];
}

/** @deprecated Use `StartSampleOptions`. Another subpath exports this name with another meaning. */
export type SampleOptions = StartSampleOptions;

export function everyStart(steps: number): StartSample {
  return { starts: Array.from({ length: steps }, (_, i) => i + 1), weights: Array<number>(steps).fill(1) };
}

/**
 * A stratified sample of starts. The steps are cut into `size` equal stretches, and one start is drawn from
 * each. Its weight is the number of starts in its stretch that are not watched. For 8,760 hours and a size of
 * 365, that is one start a day with a weight of 24.
 */
export function sampleStarts(steps: number, options: StartSampleOptions = {}): StartSample {
  const { size = 365, seed = 0, watched = [], kinds } = options;
  const stretches = Math.min(steps, checkNumber('size', size, { minimum: 1, whole: true }));
  checkNumber('seed', seed, { minimum: 0, maximum: 2 ** 32 - 1, whole: true });
  const range = { minimum: 1, maximum: steps, whole: true };
  const weights = new Map([...watched].map((start) => [checkNumber('A watched start', start, range), 1]));
  const random = new RandomStream();
  for (let stretch = 0; stretch < stretches; stretch++) {
    const [from, to] = [stretch, stretch + 1].map((edge) => Math.floor((edge * steps) / stretches));
    const groups = new Map<string | undefined, number[]>();
    for (let start = from + 1; start <= to; start++) {
      const kind = kinds?.[start - 1];
      if (!weights.has(start)) (groups.get(kind) ?? groups.set(kind, []).get(kind)!).push(start);
    }
    const draw = random.restart(seed, stretch, 0, 0).uniform();
    for (const group of groups.values()) weights.set(group[Math.floor(draw * group.length)], group.length);
  }
  const starts = [...weights.keys()].sort((a, b) => a - b);
  return { starts, weights: starts.map((start) => weights.get(start)!) };
}
