const BLOCK = 128;

/**
 * Splits a long loop over the steps into many short calls. V8 then optimizes the loop's function once. In one
 * long call it would do so twice, which slows the evaluations after the first.
 */
export function inBlocks(steps: number, work: (from: number, to: number) => void): void {
  for (let from = 0; from < steps; from += BLOCK) work(from, Math.min(from + BLOCK, steps));
}
