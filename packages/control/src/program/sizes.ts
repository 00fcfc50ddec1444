import type { ChosenSize } from '#converters/assets';
import { InputError } from '#core';
import { chosenLimit } from '../blocks/index.js';
import { dataAt, expressionOf, sumOf } from '../modelling/index.js';
import type { Data, Expression, LinearModel, Variable } from '../modelling/index.js';
import type { ProgramSize } from './program-asset.js';

/** A size that the solver chooses. */
export interface SizeVariable {
  /** Such as `battery.capacity`, after the first term that holds it. */
  readonly name: string;
  /** The size, or the number of whole units if it has a `step`. */
  readonly variable: Variable;
  /** How much size one unit of the variable is. */
  readonly unit: number;
}

/** So that a `max` of 0.3 holds three steps of 0.1. */
const ROUNDING = 1e-9;

export function isChosenSize(size: ProgramSize): size is ChosenSize {
  return typeof size === 'object' && 'cost' in size;
}

/** The product of two data. No share of an unlimited size is nothing. */
function product(a: Data, b: Data): Data {
  if (a === 0 || b === 0) return 0;
  if (a === 1 || b === 1) return a === 1 ? b : a;
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  return (step) => {
    const [x, y] = [dataAt(a, step), dataAt(b, step)];
    if (x === 0 || y === 0) return 0;
    return typeof x === 'number' && typeof y === 'number' ? x * y : expressionOf(x).times(y);
  };
}

/** The sizes in one program. A given size makes bounds, and a chosen one a variable and rows. */
export class Sizes {
  readonly chosen = new Map<ChosenSize, SizeVariable>();

  constructor(private readonly model: LinearModel) {}

  /** A share of a size, as the limit of a block. */
  limit(name: string, size: ProgramSize, share: Data = 1): Data {
    if (!isChosenSize(size)) return product(size, share);
    const whole = this.amount(name, size);
    return share === 0 ? 0 : chosenLimit((step) => whole.times(dataAt(share, step)));
  }

  /** A chosen size, for a row of the caller's. The name counts only if no asset holds the size. */
  amount(name: string, size: ChosenSize): Expression {
    const { variable, unit } = this.chosen.get(size) ?? this.choose(name, size);
    return variable.at(0).times(unit);
  }

  /** What the chosen sizes cost. */
  cost(): Expression {
    return sumOf([...this.chosen].map(([{ cost }, { variable, unit }]) => variable.at(0).times(cost * unit)));
  }

  private choose(name: string, size: ChosenSize): SizeVariable {
    const { cost, min = 0, max = Infinity, step } = size;
    if (!Number.isFinite(cost))
      throw new InputError(`${name} costs ${cost} a unit, but needs a finite cost.`);
    if (!(min >= 0 && min < Infinity && min <= max))
      throw new InputError(`${name} has a min of ${min} and a max of ${max}, but needs 0 <= min <= max.`);
    if (step !== undefined && !(step > 0 && step < Infinity))
      throw new InputError(`${name} has a step of ${step}, but it must be above 0.`);
    const [lower, upper] =
      step === undefined ? [min, max] : [Math.ceil(min / step - ROUNDING), Math.floor(max / step + ROUNDING)];
    if (lower > upper)
      throw new InputError(`${name} comes in steps of ${step}, but no multiple lies from ${min} to ${max}.`);
    const domain = step === undefined ? 'continuous' : 'integer';
    const variable = this.model.addVariable(name, { length: 1, lower, upper, domain });
    const chosen = { name, variable, unit: step ?? 1 };
    this.chosen.set(size, chosen);
    return chosen;
  }
}
