import { lognormal, normal, triangular, uniform } from '../../src/uncertainty/distributions.js';
import { drawHypercubes, percentilesOf } from '../../src/uncertainty/sampling.js';

// From tables of the standard normal distribution.
const Z90 = 1.2815515655446;

test('quantiles are those of the closed forms', () => {
  expect(uniform(2, 12)(0.1)).toBeCloseTo(3, 12);
  // The area left of x is x² / (10 · 2), and that right of it (10 − x)² / (10 · 8).
  expect([0, 0.05, 0.2, 0.8, 1].map(triangular(0, 2, 10))).toEqual(
    [0, 1, 2, 6, 10].map((x) => expect.closeTo(x, 12)),
  );
  expect(normal(5, 2)(0.9)).toBeCloseTo(5 + 2 * Z90, 9);
  expect(normal(0, 1)(0.001)).toBeCloseTo(-3.0902323061678, 9);
  // Half a normal has the whole one's upper quartile as its median.
  expect(normal(0, 1, 0)(0.5)).toBeCloseTo(0.6744897501961, 9);
  // With μ = 0 and σ = 1, the mean is √e and the variance (e − 1) e.
  const standard = lognormal(Math.sqrt(Math.E), Math.sqrt((Math.E - 1) * Math.E));
  expect(standard(0.5)).toBeCloseTo(1, 9);
  expect(standard(0.9)).toBeCloseTo(Math.exp(Z90), 9);
});

test('each hypercube has one sample in each stratum, and a seed keeps its samples', () => {
  const cubes = drawHypercubes(3, 57, 4);
  expect(cubes.flat()).toHaveLength(57);
  for (const cube of cubes)
    for (const variable of [0, 1, 2])
      expect(new Set(cube.map((shares) => Math.floor(shares[variable] * cube.length))).size).toBe(
        cube.length,
      );
  expect(drawHypercubes(3, 57, 4)).toEqual(cubes);
  expect(drawHypercubes(3, 57, 5)).not.toEqual(cubes);
});

test('the standard errors are the size of the true errors', () => {
  // The sum of these two is normal, with a standard deviation of 5.
  const [a, b] = [normal(0, 3), normal(0, 4)];
  const runs = Array.from({ length: 40 }, (_, seed) =>
    percentilesOf(drawHypercubes(2, 200, seed).map((cube) => cube.map(([x, y]) => a(x) + b(y))))!,
  );
  const rms = (values: number[]) => Math.hypot(...values) / Math.sqrt(values.length);
  for (const [key, exact] of [
    ['p10', -5 * Z90],
    ['p50', 0],
    ['p90', 5 * Z90],
  ] as const) {
    const ratio =
      rms(runs.map((run) => run[key].standardError)) / rms(runs.map((run) => run[key].value - exact));
    expect(ratio).toBeGreaterThan(0.7);
    expect(ratio).toBeLessThan(1.4);
  }
});
