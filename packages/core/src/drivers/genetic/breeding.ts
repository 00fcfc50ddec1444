import { clamp } from '../../support/arrays.js';
import type { Factor } from '../cases/factors.js';
import type { Random } from '../sweep/random.js';

/** For each factor, a share of its range from 0 to 1. */
export type Genes = readonly number[];

/** @deprecated Internal. Use `GeneticOptions`. */
export interface BreedingOptions {
  /** The chance that a child blends two parents. Default: 0.9. */
  readonly crossoverRate?: number;
  /** The chance that each of a child's values is changed. Default: one in the number of values. */
  readonly mutationRate?: number;
}

/** The genes of the starting design. A value that is not among those listed becomes the first. */
export function startingGenes(factors: readonly Factor[]): Genes {
  return factors.map(({ values, start, lower, upper }) =>
    values
      ? (Math.max(0, values.indexOf(start!)) + 0.5) / values.length
      : clamp((Number(start) - lower) / (upper - lower) || 0, 0, 1),
  );
}

/**
 * A child by binary tournaments, blend crossover (BLX-0.5) and mutation. Mutations range from the
 * whole range to a thousandth of it, so they both leave plateaus and refine.
 * @param ranked The parents, best first.
 */
export function breed(ranked: readonly Genes[], random: Random, options: BreedingOptions): Genes {
  const { crossoverRate = 0.9, mutationRate = 1 / ranked[0].length } = options;
  const choose = (): Genes =>
    ranked[Math.min(random.upTo(ranked.length - 1), random.upTo(ranked.length - 1))];
  const mother = choose();
  const father = random.uniform() < crossoverRate ? choose() : mother;
  return mother.map((gene, i) => {
    const blended = gene + (2 * random.uniform() - 0.5) * (father[i] - gene);
    const jump = random.uniform() < mutationRate ? (2 * random.uniform() - 1) * 1000 ** -random.uniform() : 0;
    return clamp(blended + jump, 0, 1);
  });
}
