import { mean, sum, type Source, type Step } from '#core';
import type { RunState } from './run-state.js';

/** The error that the interpolation may leave in a figure's mean. It keeps a levelized cost within 0.3%. */
const ALLOWED_ERROR = 0.002;
/** About what a year of capital costs, as a share of it. It only weighs errors. */
const CAPITAL_CHARGE = 0.08;
/** A capacity factor below this is judged as if it were this. */
const LEAST_FACTOR = 0.01;

function outputOf({ sources }: Step, name: RegExp): Source | undefined {
  return sources.find(({ port }) => name.test(port.name));
}

/** What a technology costs in a year, in USD, with sales counted as costs. */
export function turnoverOf(step: Step): number {
  const size = (name: RegExp): number => {
    const value = outputOf(step, name)?.port.value ?? 0;
    return Math.abs(value instanceof Float64Array ? mean(value) : Number(value));
  };
  return sum([CAPITAL_CHARGE * size(/^CapEx$/), size(/^OpEx$/), size(/^VarOpEx$/)]);
}

/** An output with a value for each year of the plant's life, such as `capacity_factor` or `VarOpEx`. */
export class YearlyFigure {
  readonly #rating: Source | undefined;
  readonly #fixedCost: Source | undefined;
  readonly #capital: Source | undefined;

  private constructor(
    readonly source: Source,
    private readonly step: Step,
  ) {
    const { name } = source.port;
    if (name === 'capacity_factor') this.#rating = outputOf(step, /^rated_.+_production$/);
    if (name === 'VarOpEx')
      [this.#fixedCost, this.#capital] = [/^OpEx$/, /^CapEx$/].map((one) => outputOf(step, one));
  }

  /** Replacements stay as the first year plans them, since every year's health rests on that plan. */
  static of(step: Step, plantLife: number, steps: number): YearlyFigure[] {
    return step.sources
      .filter(({ port }) => port.kind === 'array' && port.size === plantLife)
      .filter(({ port }) => steps !== plantLife || /capacity_factor$|^annual_|^VarOpEx/.test(port.name))
      .filter(({ port }) => port.name !== 'replacement_schedule')
      .map((source) => new YearlyFigure(source, step));
  }

  /**
   * The effect of ageing on this figure in `year`: its value from the present run, which has that year's health,
   * less what the first year's run gave for the same year. Only this difference is interpolated. So what a model
   * works out by year itself, such as a well's decline, is kept exactly.
   */
  change(year: number, first: RunState): number {
    const now = (source: Source): number => source.port.value as number;
    let value = (this.source.port.value as Float64Array)[year];
    const [rating, fixedCost, capital] = [this.#rating, this.#fixedCost, this.#capital];
    // Finance multiplies each year's capacity factor by the first year's rating.
    if (rating && first.valueOf<number>(rating) > 0) value *= now(rating) / first.valueOf<number>(rating);
    // OpEx is one number for all years, yet some models put fuel or upkeep in it.
    if (fixedCost && capital && now(capital) === first.valueOf(capital))
      value += now(fixedCost) - first.valueOf<number>(fixedCost);
    return value - first.valueOf<Float64Array>(this.source)[year];
  }

  /**
   * The error that its mean may have, from the first year's run.
   * @param usualTurnover That of the plant's mean technology. An error in a small cost is judged by it.
   */
  allowedError(usualTurnover: number): number {
    const size = this.#fixedCost
      ? Math.max(turnoverOf(this.step), usualTurnover)
      : Math.max(Math.abs(mean(this.source.port.value as Float64Array)), LEAST_FACTOR);
    return ALLOWED_ERROR * (size || 1);
  }
}
