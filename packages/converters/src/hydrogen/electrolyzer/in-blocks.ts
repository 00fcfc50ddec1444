const BLOCK = 128;

/**
 * Covers the steps in short calls. V8 optimizes a function that is called often once, and one that
 * runs a long loop twice, which would hold up the evaluations after the first.
 */
export function inBlocks(steps: number, work: (from: number, to: number) => void): void {
  for (let from = 0; from < steps; from += BLOCK) work(from, Math.min(from + BLOCK, steps));
}
