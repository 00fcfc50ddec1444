import { addInto, scaleInto } from '#core';
import { dualBound } from './dual-bound.js';
import { LimitState } from './limit-state.js';
import type { NewtonSystem } from './newton-system.js';
import type { StandardForm } from './standard-form.js';
import type { TypicalValues } from './typical-values.js';

/** A slight pull towards the last point, so that buying and selling at one price cannot both drift upwards. */
const DAMPING = 1e-9;
/** A step aims at no more than this share of the present products. Aiming low takes fewer steps in a year's dispatch. */
const LEAST_SHRINK = 0.1;
/** A step goes from the first to the second share of the way to the limit that blocks it. */
const [CAUTIOUS, BOLD] = [0.9, 0.999];
/** Within this share of the cost no rent is outrun, since the bound needs prices with no error left. */
const NEAR = 1e-3;

/**
 * The primal-dual interior-point method, with the predictor and corrector of S. Mehrotra, "On the
 * implementation of a primal-dual interior point method", SIAM J. Optim. 2 (1992) 575-601.
 *
 * At the optimum each limit either binds or earns no rent, so slack times rent is zero. The method starts
 * with every such product large and takes Newton steps that shrink them together. It needs some thirty
 * steps, nearly whatever the number of time steps, sizes and peaks.
 */
export class InteriorPoint {
  /** The columns, and after them a 0 that constant limits use as their link. */
  readonly values: Float64Array;
  /** The dual of each equation. */
  readonly prices: Float64Array;
  /** Each column's cost less what it earns, as of the last `bound`. */
  readonly margins: Float64Array;
  cost = 0;
  /** The sum of slack times rent. At a feasible point, it is the most by which the cost can still fall. */
  complementarity = Infinity;
  /** The greatest error in an equation or limit, as a share of a typical flow. */
  infeasibility = 1;
  private readonly limits: LimitState;
  private readonly dx: Float64Array;
  private readonly dy: Float64Array;
  private readonly force: Float64Array;
  private readonly shortfall: Float64Array;
  private readonly damping: Float64Array;
  /** The share of the start's errors that the steps so far have left. */
  private errorLeft = 1;

  /** @param distance By how many times the start is further from the limits than usual. */
  constructor(
    readonly form: StandardForm,
    private readonly system: NewtonSystem,
    readonly typical: TypicalValues,
    distance = 1,
  ) {
    const columns = (): Float64Array => new Float64Array(form.columnCount + 1);
    const rows = (): Float64Array => new Float64Array(form.rowCount);
    [this.values, this.margins, this.dx, this.force] = [columns(), columns(), columns(), columns()];
    [this.prices, this.dy, this.shortfall] = [rows(), rows(), rows()];
    const { flows, prices } = this.typical;
    this.damping = new Float64Array(form.columnCount);
    for (let column = 0; column < flows.length; column++)
      this.damping[column] = (DAMPING * prices[column]) / flows[column];
    this.limits = new LimitState(form.limits, this.typical, distance);
    this.move(0, 0, CAUTIOUS);
  }

  /** A new run on the same program. */
  restarted(distance: number): InteriorPoint {
    return new InteriorPoint(this.form, this.system, this.typical, distance);
  }

  /** A cost that no feasible point goes below. It may be -Infinity in the first steps. */
  bound(): number {
    return dualBound(this.form, this, this.limits.rents, this.typical.prices);
  }

  iterate(): void {
    const { system, limits, force, shortfall, dx, dy, complementarity } = this;
    system.factorize(limits.stiffness, this.damping);
    system.solve(force, shortfall, dx, dy);
    // The further a step straight at the optimum would get, the lower the corrected step aims.
    const shrink = Math.min(LEAST_SHRINK, (limits.predict(dx, complementarity) / complementarity) ** 3);
    limits.aim((shrink * complementarity) / this.form.limits.count, force);
    system.solve(force, shortfall, dx, dy);
    const [primal, dual] = limits.follow(dx, complementarity > NEAR * Math.abs(this.cost));
    // Stopping well short of a limit that blocks early keeps the next steps long.
    const share = CAUTIOUS + (BOLD - CAUTIOUS) * Math.min(primal, dual) ** 4;
    this.move(primal, dual, share);
  }

  private move(longestPrimal: number, longestDual: number, share: number): void {
    const [primal, dual] = [share * longestPrimal, share * longestDual];
    addInto(this.values, this.dx, primal);
    addInto(this.prices, this.dy, dual);
    scaleInto(this.shortfall, this.form.rightSides, 1);
    this.cost = this.measureColumns();
    this.complementarity = this.limits.move(primal, dual, (1 - share) / 2, this.force);
    this.errorLeft *= 1 - primal;
    this.infeasibility = Math.max(this.errorLeft, this.worstShortfall());
  }

  /** Takes the columns from `shortfall`, sets `force` to their earnings less their costs, and returns the cost. */
  private measureColumns(): number {
    const { shortfall, force, values, prices } = this;
    const { columnCount, columnStarts, entryRows, entries, costs } = this.form;
    let cost = this.form.constantCost;
    for (let column = 0, i = 0; column < columnCount; column++) {
      const value = values[column];
      let profit = -costs[column];
      cost -= profit * value;
      for (const end = columnStarts[column + 1]; i < end; i++) {
        shortfall[entryRows[i]] -= entries[i] * value;
        profit += entries[i] * prices[entryRows[i]];
      }
      force[column] = profit;
    }
    return cost;
  }

  private worstShortfall(): number {
    const { shortfall } = this;
    const { totals } = this.typical;
    let worst = 0;
    for (let row = 0; row < shortfall.length; row++)
      worst = Math.max(worst, Math.abs(shortfall[row]) / totals[row]);
    return worst;
  }
}
