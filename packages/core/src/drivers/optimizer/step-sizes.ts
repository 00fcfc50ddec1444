import type { Factor } from '../cases/factors.js';

/** @deprecated Internal. Use `OptimizerOptions`. */
export interface DifferenceOptions {
  /** SLSQP's finite-difference step, in the design variable's units. Default: 1e-7 of its size. */
  readonly stepSize?: number;
  /** Whether `stepSize` is a share of the value. Default: false. */
  readonly relativeStep?: boolean;
  /** Default: `forward`. Near a bound the step goes the other way. */
  readonly form?: 'forward' | 'backward' | 'central';
}

/** @deprecated Internal. Use `OptimizerOptions`. */
export interface StepOptions extends DifferenceOptions {
  /** The first step, in scaled units. Default: a tenth of each range, or without one, the starting value. */
  readonly rhobeg?: number;
  /** The last step, in scaled units. Default: 1e-6, or a millionth of a first step that is below 1. */
  readonly tol?: number;
  /** Scale each design variable by its range. Default: false. */
  readonly scaleByBounds?: boolean;
}

/** The steps of a search for one design value, in its own units. */
export interface StepSizes {
  readonly first: number;
  /** The first step of the further searches. Without bounds, the start may say too little of how far to look. */
  readonly wide: number;
  readonly last: number;
}

/** OpenMDAO's users write 1e20 or more for no bound. */
export const NO_RANGE = 1e20;

export function stepSizesOf(factor: Factor, { rhobeg, tol, scaleByBounds }: StepOptions): StepSizes {
  const { lower, upper, scale, integer } = factor;
  const range = upper - lower < NO_RANGE ? upper - lower : 0;
  const unit = (scaleByBounds && range) || 1 / scale;
  const start = Math.abs(factor.start as number);
  const chosen = rhobeg === undefined ? range / 10 : Math.min(rhobeg * unit, range / 2 || Infinity);
  const first = chosen || (scale === 1 && start) || unit;
  const last = tol === undefined ? 1e-6 * Math.min(unit, 10 * first) : tol * unit;
  return { first, wide: chosen || Math.max(unit, start / 10), last: integer ? 0.5 : last };
}
