import type { Clusters } from './cluster-loads.js';

/** Keeps rounding noise in a size from buying another cluster. */
const SLACK = 1e-9;

/**
 * The whole clusters that hold `size` MW, and at least one. Unless they are `filled`, each gets only
 * its share of the size in whole 1 MW stacks, as in H2Integrate.
 */
export function layOutClusters(size: number, rating: number, filled: boolean): Clusters {
  const count = Math.max(1, Math.ceil(size / rating - SLACK));
  if (filled || size / rating > count - SLACK) return { count, rating };
  const share = size / count;
  const nearest = share % 1 === 0.5 ? 2 * Math.round(share / 2) : Math.round(share);
  return { count, rating: Math.min(rating, Math.max(1, nearest)) };
}
