// The samples of one Latin hypercube are not independent, so the usual formula for their error does not hold.
// They are drawn as several independent hypercubes instead, and how those differ shows the error.
import { mean, quantile, sum } from '#core';
import { Random, stratify } from '#core/drivers';
import type { Estimate, Percentiles } from './findings.js';

const HYPERCUBES = 10;
export const LEAST_SAMPLES = 2 * HYPERCUBES;
const RESAMPLES = 200;

/** For each hypercube and each of its samples, a share from 0 to 1 for each variable. */
export function drawHypercubes(variables: number, samples: number, seed: number): number[][][] {
  const random = new Random(seed);
  return Array.from({ length: samples > 0 ? HYPERCUBES : 0 }, (_, cube) => {
    const length = Math.floor((samples + cube) / HYPERCUBES);
    const columns = stratify(variables, length, random);
    return Array.from({ length }, (_, sample) => columns.map((column) => column[sample]));
  });
}

const pooled = (cubes: readonly (readonly number[])[]): Float64Array =>
  Float64Array.from(cubes.flat()).sort();

/**
 * The percentiles of all samples together. A standard error is that of a bootstrap which draws whole hypercubes:
 * the cluster bootstrap of Field and Welsh (2007), Bootstrapping clustered data, Journal of the Royal Statistical
 * Society B 69(3), 369–390.
 */
export function percentilesOf(cubes: readonly (readonly number[])[]): Percentiles | undefined {
  const filled = cubes.filter(({ length }) => length > 0);
  const { length: count } = filled;
  if (count < 2) return undefined;
  const random = new Random(0);
  const shares = [0.1, 0.5, 0.9];
  const again = Array.from({ length: RESAMPLES }, () => {
    const sorted = pooled(filled.map(() => filled[random.upTo(count - 1)]));
    return shares.map((share) => quantile(sorted, share));
  });
  const all = pooled(filled);
  const [p10, p50, p90] = shares.map((share, i): Estimate => {
    const value = quantile(all, share);
    const misses = again.map((estimates) => estimates[i] - value);
    const middle = mean(misses);
    const variance = sum(misses.map((miss) => (miss - middle) ** 2)) / (RESAMPLES - 1);
    // A bootstrap of n things finds only (n − 1) / n of the variance.
    return { value, standardError: Math.sqrt((variance * count) / (count - 1)) };
  });
  const curve = Array.from({ length: 101 }, (_, percent) => quantile(all, percent / 100));
  return { samples: all.length, p10, p50, p90, curve };
}
