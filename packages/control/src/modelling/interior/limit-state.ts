import type { Limits } from './limits.js';
import type { TypicalValues } from './typical-values.js';

/** Each limit starts this many typical flows from binding, and earning this many typical prices. */
const [FIRST_SLACK, FIRST_RENT] = [3, 3];
/**
 * In a year's dispatch, a few steps at the edge of a shortage would block nearly every step of the rents. So this
 * share of the rents may be outrun. Each then keeps the second share of its value, and what that leaves wrong in
 * the prices is mended by the next step, like the errors of the start. It saves up to half of the iterations.
 */
const [OUTRUN, KEPT] = [0.002, 0.2];
/** The lengths at which rents would reach zero are counted in so many classes. */
const CLASSES = 256;

/** The longest step, in whole classes, that passes no more than so many of the rents that block it. */
function lengthPast(blocking: Int32Array, most: number): number {
  let classes = 0;
  for (let passed = blocking[0]; classes < CLASSES && passed <= most; passed += blocking[classes]) classes++;
  return classes / CLASSES;
}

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
  private readonly blocking = new Int32Array(CLASSES + 1);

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
      this.rents[i] = (distance * FIRST_RENT * prices[column[i]] * usual) / this.slacks[i];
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

  /**
   * Finds the steps, and the greatest shares of them that keep the slacks, and the rents, from going below zero.
   * @param mayOutrun Whether a few rents may be left behind.
   */
  follow(dx: Float64Array, mayOutrun: boolean): [primal: number, dual: number] {
    const { slacks, rents, errors, stiffness, ds, dz } = this;
    const { count, column, side, link, slope } = this.limits;
    const blocking = this.blocking.fill(0);
    const shares: [number, number] = [1, 1];
    let primal = 1;
    let dual = 1;
    for (let i = 0; i < count; i++) {
      const s = (ds[i] = side[i] * (dx[column[i]] - slope[i] * dx[link[i]]) - errors[i]);
      const z = (dz[i] -= rents[i] + stiffness[i] * s);
      if (slacks[i] + primal * s < 0) shares[0] = primal = -slacks[i] / s;
      if (rents[i] + z >= 0) continue;
      const length = -rents[i] / z;
      blocking[(CLASSES * length) | 0]++;
      if (length < dual) shares[1] = dual = length;
    }
    if (mayOutrun) shares[1] = Math.max(shares[1], lengthPast(blocking, OUTRUN * count));
    return shares;
  }

  /**
   * Takes shares of the steps, adds the errors' pull to the columns, and returns the sum of slack times rent.
   * @param least A rent that falls below this share of its value was outrun.
   */
  move(primal: number, dual: number, least: number, force: Float64Array): number {
    const { slacks, rents, errors, stiffness, ds, dz } = this;
    const { count, column, side, link, slope } = this.limits;
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const slack = (slacks[i] += primal * ds[i]);
      const reached = rents[i] + dual * dz[i];
      const rent = (rents[i] = reached < least * rents[i] ? KEPT * rents[i] : reached);
      sum += slack * rent;
      const push = side[i] * (stiffness[i] = rent / slack) * (errors[i] *= 1 - primal);
      force[column[i]] += push;
      if (slope[i] !== 0) force[link[i]] -= slope[i] * push;
    }
    return sum;
  }
}
