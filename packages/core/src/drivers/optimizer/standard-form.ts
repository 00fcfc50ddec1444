/** Minimize `rows[0]` from z = 0, with the next rows at most 0 and the last rows equal to 0. */
export interface StandardForm {
  readonly size: number;
  readonly inequalities: number;
  readonly equalities: number;
  rows(z: readonly number[]): readonly number[];
  /** The rows' derivatives with respect to each element of z. */
  slopes(z: readonly number[]): readonly (readonly number[])[];
  /** How large each design value is at a point, in the units of z. */
  sizesAt(z: readonly number[]): readonly number[];
}

/** The same problem with its limits as a penalty, for a method that takes none. */
export function penalized(form: StandardForm): StandardForm {
  const rows = (z: readonly number[]): number[] => {
    const [cost, ...limits] = form.rows(z);
    const excess = limits.map((value, i) => (i < form.inequalities ? Math.max(0, value) : Math.abs(value)));
    return [excess.reduce((total, value) => total + 1e3 * value, cost)];
  };
  const sizesAt = (z: readonly number[]): readonly number[] => form.sizesAt(z);
  return { size: form.size, inequalities: 0, equalities: 0, rows, slopes: () => [], sizesAt };
}

/** The same problem with only some elements of z free, and the rest at 0. */
export function restricted(form: StandardForm, free: readonly number[]): StandardForm {
  const whole = (z: readonly number[]): number[] =>
    Array.from({ length: form.size }, (_, i) => z[free.indexOf(i)] ?? 0);
  return {
    size: free.length,
    inequalities: form.inequalities,
    equalities: form.equalities,
    rows: (z) => form.rows(whole(z)),
    slopes: (z) => form.slopes(whole(z)).filter((_, i) => free.includes(i)),
    sizesAt: (z) => form.sizesAt(whole(z)).filter((_, i) => free.includes(i)),
  };
}
