import type { ArrayInput, ArrayOutput } from '#core';

/** Writes the demand less the output. Where nothing in particular is asked for, the rating stands for the demand. */
export function writeShortfall(
  target: ArrayOutput,
  demand: ArrayInput,
  output: ArrayOutput,
  rated: number,
): void {
  target.value = demand.value.map((asked, t) =>
    Math.max(0, (asked < Infinity ? asked : rated) - output.value[t]),
  );
}
