/**
 * A linear function of the free sizes, which are those without `isListed`. It holds a slope for each, and
 * then its value at zero: [2, 3, 10] is 2x + 3y + 10.
 */
export type Affine = Float64Array;

/** The sizes from `lower` to `upper`. */
export interface Box {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/**
 * The points of a finite difference: `base`, and for each size, `base` with that size raised by its entry of
 * `steps`.
 */
export interface Stencil {
  readonly base: readonly number[];
  readonly steps: readonly number[];
}

/** The function through the values at a stencil's points. */
export function affineThrough({ base, steps }: Stencil, values: readonly number[]): Affine {
  const line = new Float64Array(base.length + 1).fill(values[0]);
  for (let i = 0; i < base.length; i++) {
    line[i] = values[i + 1] === values[0] ? 0 : (values[i + 1] - values[0]) / steps[i];
    line[base.length] -= line[i] * base[i];
  }
  return line;
}

export function valueAt(line: Affine, sizes: readonly number[]): number {
  let value = line[sizes.length];
  for (let i = 0; i < sizes.length; i++) value += line[i] * sizes[i];
  return value;
}

/** The greatest value from `lower` to `upper`. With the two exchanged, it is the least. */
export function greatest(line: Affine, lower: readonly number[], upper: readonly number[]): number {
  let value = line[lower.length];
  for (let i = 0; i < lower.length; i++) value += line[i] * (line[i] > 0 ? upper[i] : lower[i]);
  return value;
}
