import type { LocalForm } from './local-form.js';

/** A form's rows at a point of a chord, and their slopes along it. */
export interface Sounding {
  /** From 0 at the chord's start to 1 at its end. */
  readonly at: number;
  readonly rows: readonly number[];
  readonly slopes: readonly number[];
}

/** The share of a row's change that may go unexplained, and the share of its size that is noise. */
const TOLERANCE = { change: 1e-3, noise: 1e-7 };
/**
 * After each halving: how far Simpson's rule may be off, over how far it is from the trapezoid rule.
 * Beside a pole, such as that of 1/x³, this comes to a half.
 */
const ALLOWED = [0.05, 0.1, 0.6];
/** The finite-difference step along the chord. */
const NUDGE = 1e-5;

/**
 * A straight line through the design space, on which to look for jumps. The change of a smooth function is the
 * integral of its slope. On a stair or a saw, the two differ by the sum of the jumps.
 */
export class Chord {
  constructor(
    private readonly form: LocalForm,
    private readonly start: readonly number[],
    private readonly line: readonly number[],
    private readonly rowSizes: readonly number[],
  ) {}

  /** Takes two evaluations. */
  sound(at: number): Sounding {
    const [rows, behind] = [at, at - NUDGE].map((share) =>
      this.form.rowsAside(this.start.map((value, i) => value + share * this.line[i])),
    );
    return { at, rows, slopes: rows.map((value, row) => (value - behind[row]) / NUDGE) };
  }

  /** Where a row curves one way, its mean slope lies between its slopes at the two ends. */
  looksOdd(from: Sounding, to: Sounding): boolean {
    return this.#misses(from, to, (a, b) => ({ change: (a + b) / 2, allowed: 0.55 * Math.abs(a - b) }));
  }

  /**
   * Whether the trapezoid rule explains every row's change, as it does for a quadratic.
   * @param share How much of the change may go unexplained, beyond rounding.
   */
  isParabola(from: Sounding, to: Sounding, share = 0): boolean {
    return !this.#misses(from, to, (a, b) => ({
      change: (a + b) / 2,
      allowed: share * Math.max(Math.abs(a), Math.abs(b)),
    }));
  }

  /** Integrates the slopes ever more finely, until that explains every row's change or plainly cannot. */
  jumps(from: Sounding, to: Sounding, halvings = 0): boolean {
    if (this.isParabola(from, to)) return false;
    const middle = this.sound((from.at + to.at) / 2);
    const bySimpson = (a: number, b: number, row: number): { change: number; allowed: number } => {
      const change = (a + 4 * middle.slopes[row] * (to.at - from.at) + b) / 6;
      return { change, allowed: ALLOWED[halvings] * Math.abs(change - (a + b) / 2) };
    };
    if (!this.#misses(from, to, bySimpson)) return false;
    if (halvings === ALLOWED.length - 1) return true;
    return this.jumps(from, middle, halvings + 1) || this.jumps(middle, to, halvings + 1);
  }

  /** @param expect Takes the change that the slope at each end would give. */
  #misses(
    from: Sounding,
    to: Sounding,
    expect: (a: number, b: number, row: number) => { change: number; allowed: number },
  ): boolean {
    return from.rows.some((start, row) => {
      if (this.form.isBound(row)) return false;
      const [a, b] = [from, to].map(({ slopes }) => slopes[row] * (to.at - from.at));
      const { change, allowed } = expect(a, b, row);
      const rounding =
        TOLERANCE.change * Math.max(Math.abs(a), Math.abs(b)) + TOLERANCE.noise * this.rowSizes[row];
      return Math.abs(to.rows[row] - start - change) > allowed + rounding;
    });
  }
}
