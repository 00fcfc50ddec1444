/** A run of steps that have no value. */
export interface Gap {
  /** The first of them. */
  readonly from: number;
  readonly steps: number;
}

/** The runs of NaN in a series. */
export function findGaps(values: Float64Array): Gap[] {
  const gaps: Gap[] = [];
  if (!values.includes(NaN)) return gaps;
  for (let step = 0; step < values.length; step++) {
    if (!Number.isNaN(values[step])) continue;
    const from = step;
    while (Number.isNaN(values[step + 1])) step++;
    gaps.push({ from, steps: step + 1 - from });
  }
  return gaps;
}

/** Fills gaps in place, along a straight line between their neighbours. At either end the one neighbour holds. */
export function fillGaps(values: Float64Array, gaps: readonly Gap[]): void {
  for (const { from, steps } of gaps) {
    const before = values[from - 1] ?? values[from + steps];
    const after = values[from + steps] ?? before;
    for (let step = 0; step < steps; step++)
      values[from + step] = before + ((after - before) * (step + 1)) / (steps + 1);
  }
}

/** Such as `3 steps in 2 gaps`. */
export function countGaps(gaps: readonly Gap[]): string {
  const steps = gaps.reduce((all, gap) => all + gap.steps, 0);
  return `${steps} ${steps === 1 ? 'step' : 'steps'} in ${gaps.length} ${gaps.length === 1 ? 'gap' : 'gaps'}`;
}
