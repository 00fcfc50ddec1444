import type { Limits } from './limits.js';
import type { TypicalValues } from './typical-values.js';

/** Each limit starts this many typical flows from binding. */
const FIRST_SLACK = 3;

/**
 * Each limit's slack and rent in the interior-point method. Both stay above zero. Given a step dx in the
 * columns and a target for slack times rent, Newton's method gives their own steps:
 *
 *     ds = side * (dx[column] - slope * dx[link]) - error,    dz = (target - rent * ds) / slack - rent
 *
 * These loops take most of the method's time, so each does all that can be done in one pass.
 */
export class LimitState {
  readonly rents: Float64Array;
  /** Rent over slack. */
  readonly stiffness: Float64Array;
  private readonly slacks: Float64Array;
  /** By how much each slack exceeds the one that the columns really leave. */
  private readonly errors: Float64Array;
  private readonly ds: Float64Array;
  /** From `predict` to `aim` it holds ds times dz, and from `aim` to `follow` the target over the slack. */
  private readonly dz: Float64Array;

  /** The start, for columns that are all zero. */
  constructor(
    private readonly limits: Limits,
    { flows, prices }: TypicalValues,
    distance: number,
  ) {
    const { count, column, side, offset } = limits;
    const array = (): Float64Array => new Float64Array(count);
    [this.rents, this.stiffness, this.slacks] = [array(), array(), array()];
    [this.errors, this.ds, this.dz] = [array(), array(), array()];
    for (let i = 0; i < count; i++) {
      const usual = distance * FIRST_SLACK * flows[column[i]];
      const real = -side[i] * offset[i];
      this.slacks[i] = Math.max(usual, real);
      this.errors[i] = this.slacks[i] - real;
      this.rents[i] = (distance * prices[column[i]] * usual) / this.slacks[i];
    }
  }

  /** The sum of slack times rent after the longest step with a target of zero, given the sum before. */
  predict(dx: Float64Array, sum: number): number {
    const { slacks, rents, errors, dz: products } = this;
    const { count, column, side, link, slope } = this.limits;
    // Here dz / rent is -1 - ds / slack, so one ratio gives both step lengths.
    let least = -1;
    let most = 0;
    let linear = 0;
    let quadratic = 0;
    for (let i = 0; i < count; i++) {
      const ds = side[i] * (dx[column[i]] - slope[i] * dx[link[i]]) - errors[i];
      const ratio = ds / slacks[i];
      if (ratio < least) least = ratio;
      if (ratio > most) most = ratio;
      const change = rents[i] * ds;
      linear += change;
      quadratic += products[i] = -change * (1 + ratio);
    }
    return sum + (-linear - quadratic / (1 + most)) / least - (sum + linear) / (1 + most);
  }

  /** Sets the targets to a product, less the error that `predict` foresaw, and adds their pull to the columns. */
  aim(product: number, force: Float64Array): void {
    const { slacks, dz } = this;
    const { count, column, side, link, slope } = this.limits;
    for (let i = 0; i < count; i++) {
      const push = side[i] * (dz[i] = (product - dz[i]) / slacks[i]);
      force[column[i]] += push;
      if (slope[i] !== 0) force[link[i]] -= slope[i] * push;
    }
  }

  /** Finds the steps, and the greatest shares of them that keep all slacks, and all rents, from going below zero. */
  follow(dx: Float64Array): [primal: number, dual: number] {
    const { slacks, rents, errors, stiffness, ds, dz } = this;
    const { count, column, side, link, slope } = this.limits;
    const shares: [number, number] = [1, 1];
    let primal = 1;
    let dual = 1;
    for (let i = 0; i < count; i++) {
      const s = (ds[i] = side[i] * (dx[column[i]] - slope[i] * dx[link[i]]) - errors[i]);
      const z = (dz[i] -= rents[i] + stiffness[i] * s);
      if (slacks[i] + primal * s < 0) shares[0] = primal = -slacks[i] / s;
      if (rents[i] + dual * z < 0) shares[1] = dual = -rents[i] / z;
    }
    return shares;
  }

  /** Takes shares of the steps, adds the errors' pull to the columns, and returns the sum of slack times rent. */
  move(primal: number, dual: number, force: Float64Array): number {
    const { slacks, rents, errors, stiffness, ds, dz } = this;
    const { count, column, side, link, slope } = this.limits;
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const slack = (slacks[i] += primal * ds[i]);
      const rent = (rents[i] += dual * dz[i]);
      sum += slack * rent;
      const push = side[i] * (stiffness[i] = rent / slack) * (errors[i] *= 1 - primal);
      force[column[i]] += push;
      if (slope[i] !== 0) force[link[i]] -= slope[i] * push;
    }
    return sum;
  }
}
