import { EvaluationError, InputError } from '../errors.js';
import { clamp } from '../support/arrays.js';
import { OptionNames } from '../support/option-names.js';
import { Component } from './component.js';
import type { ArrayOptions, NumericOptions } from './handles.js';
import type { Partials } from './partials.js';
import { elementsOf, type NumericPort } from './port.js';

/** Lists within lists, one level for each input in order, or one list with the last input changing fastest. */
export type TableValues = readonly (number | TableValues)[];

export interface TableDefinition {
  /** The axes. Each has its `points` in rising order, and starts at `value` or the first of them. */
  readonly inputs: Readonly<
    Record<string, NumericOptions & { readonly points: readonly number[]; readonly value?: number }>
  >;
  readonly outputs: Readonly<Record<string, NumericOptions & { readonly values: TableValues }>>;
  /** Makes every port an array of this length, such as a series. Default: single numbers. */
  readonly shape?: number;
  /** Beyond the points: fail the case, hold the end value, or go on along the last slope. Default: `error`. */
  readonly outside?: 'error' | 'hold' | 'extrapolate';
}

const OPTIONS = new OptionNames('inputs outputs shape outside', { vec_size: 'shape' });
const OUTSIDE = ['error', 'hold', 'extrapolate'];

/** Where a value lies on an axis: its interval, how far along that, and how fast this share grows with it. */
interface Place {
  readonly interval: number;
  readonly share: number;
  readonly rate: number;
}

/** The numbers in order, after checking that each level of lists is as long as its axis. */
function flatten(values: TableValues, counts: readonly number[], name: string): number[] {
  const isFlat = values.every((value) => typeof value !== 'object');
  const wanted = isFlat ? counts.reduce((all, count) => all * count, 1) : counts[0];
  if (values.length !== wanted)
    throw new InputError(
      `A list in the table of '${name}' has ${values.length} entries, but its points need ${wanted}.`,
    );
  if (!isFlat)
    return values.flatMap((row) => flatten(typeof row === 'object' ? row : [row], counts.slice(1), name));
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    throw new InputError(`The table of '${name}' holds ${values[bad]}, but must hold finite numbers.`);
  return values as number[];
}

/**
 * Looks outputs up in a table, with linear interpolation along each input. It gives exact partials.
 *
 * @example
 * ```ts
 * import { Problem, TableComponent } from 'plantwright/core';
 *
 * const heatPump = new TableComponent({
 *   inputs: { air: { points: [-10, 0, 10], units: 'degC' }, water: { points: [35, 55], units: 'degC' } },
 *   outputs: { cop: { values: [[2.8, 1.9], [3.6, 2.3], [4.8, 2.9]] } },
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('pump', heatPump);
 * await problem.setup();
 * problem.setVal('pump.air', 5);
 * problem.runModel();
 * console.log(problem.getScalar('pump.cop')); // 4.2
 * ```
 */
export class TableComponent extends Component {
  readonly #axes: { readonly port: NumericPort; readonly points: readonly number[] }[];
  readonly #tables: { readonly port: NumericPort; readonly values: readonly number[] }[];
  readonly #outside: TableDefinition['outside'];

  constructor(definition: TableDefinition) {
    super();
    const {
      inputs,
      outputs,
      shape,
      outside = 'error',
    } = OPTIONS.read(definition, (message) => this.warn(message), 'TableComponent');
    if (!OUTSIDE.includes(outside))
      throw new InputError(`outside is '${outside}', but must be one of ${OUTSIDE.join(', ')}.`);
    this.#outside = outside;
    this.#axes = Object.entries(inputs).map(([name, { points, ...options }]) => {
      const rises = (point: number, i: number): boolean =>
        Number.isFinite(point) && (i === 0 || point > points[i - 1]);
      if (!(points?.length >= 2 && points.every(rises)))
        throw new InputError(
          `The points of '${name}' are ${points}, but must be two or more numbers in rising order.`,
        );
      const start = 'val' in options ? {} : { value: points[0] };
      return {
        points: [...points],
        port: this.addInput(name, { ...start, ...options, shape } as ArrayOptions) as NumericPort,
      };
    });
    const counts = this.#axes.map(({ points }) => points.length);
    this.#tables = Object.entries(outputs).map(([name, { values = [], ...options }]) => ({
      values: [...flatten(values, counts, name)],
      port: this.addOutput(name, { ...options, shape } as ArrayOptions) as NumericPort,
    }));
    const diagonal = Array.from({ length: shape ?? 1 }, (_, i) => i);
    this.declarePartials('*', '*', { rows: diagonal, cols: diagonal });
  }

  compute(): void {
    const places = this.#locate();
    for (const { port, values } of this.#tables) {
      const found = this.#blend(values, places, port.size);
      if (port.kind === 'array') port.value = found;
      else port.value = found[0];
    }
  }

  override computePartials(partials: Partials): void {
    const places = this.#locate();
    for (const { port, values } of this.#tables)
      this.#axes.forEach((axis, i) =>
        partials.set(port, axis.port, this.#blend(values, places, port.size, i)),
      );
  }

  /** For each axis, the place of each element. */
  #locate(): Place[][] {
    return this.#axes.map(({ port, points }) => {
      const [first, last] = [points[0], points[points.length - 1]];
      // A change of units can put an end point outside by rounding.
      const rounding = 1e-12 * (last - first);
      return Array.from(elementsOf(port), (x) => {
        const isOutside = x < first - rounding || x > last + rounding;
        if (isOutside && this.#outside === 'error')
          throw new EvaluationError(
            `'${port.name}' is ${x}, but its table goes from ${first} to ${last}. Set outside to 'hold' or 'extrapolate' to go beyond.`,
          );
        const interval = clamp(
          points.findLastIndex((point) => point <= x),
          0,
          points.length - 2,
        );
        const width = points[interval + 1] - points[interval];
        const share = (x - points[interval]) / width;
        const isHeld = isOutside && this.#outside === 'hold';
        return isHeld
          ? { interval, share: clamp(share, 0, 1), rate: 0 }
          : { interval, share, rate: 1 / width };
      });
    });
  }

  /** Interpolates along one axis after another. Along `slopeAxis` it takes the slope in place of the value. */
  #blend(values: readonly number[], places: Place[][], size: number, slopeAxis?: number): Float64Array {
    const from = (element: number, axis: number, offset: number): number => {
      if (axis === places.length) return values[offset];
      const { interval, share, rate } = places[axis][element];
      const corner = offset * this.#axes[axis].points.length + interval;
      const [low, high] = [from(element, axis + 1, corner), from(element, axis + 1, corner + 1)];
      return axis === slopeAxis ? (high - low) * rate : low * (1 - share) + high * share;
    };
    return Float64Array.from({ length: size }, (_, element) => from(element, 0, 0));
  }
}
