import { InputError, messageOf } from '../errors.js';
import type { Link, Source } from '../execution/graph.js';
import { describeShape, elementsOf, type Port } from '../model/port.js';
import { chosenElements } from '../support/chosen-elements.js';
import { NO_CONVERSION, unitConversion, type Conversion } from '../units/conversion.js';

export interface UnitsOption {
  /** The units of the value that is given or returned. Default: the variable's own. */
  readonly units?: string;
}

export interface ValueOptions extends UnitsOption {
  /** The elements of an array that are meant. Negative ones count from the end. Default: all. */
  readonly indices?: number | readonly number[];
}

/** What a name refers to. */
export interface VariableInfo {
  readonly kind: 'scalar' | 'array' | 'discrete';
  readonly size: number;
  readonly units: string | undefined;
  /** Whether it, or an input that it feeds, takes whole numbers only. */
  readonly integer: boolean;
  /** The path of the component that computes it. Without one it can be set. */
  readonly computedBy: string | undefined;
}

/** One call of `setVal` or `setDiscrete`. */
export interface Assignment extends UnitsOption {
  readonly name: string;
  readonly value: unknown;
  readonly discrete?: boolean;
}

/** One name of a wired model: the port that it shows, and the source behind that port. */
export class VariableAccess {
  /** @param link For an input by its absolute name: the way from the source to it. */
  constructor(
    readonly name: string,
    readonly source: Source,
    readonly link?: Link,
  ) {}

  get port(): Port {
    return this.link?.target ?? this.source.port;
  }

  describe(): VariableInfo {
    const { port, source } = this;
    const integer = source.port.integer || source.links.some(({ target }) => target.integer);
    return {
      kind: port.kind,
      size: port.size,
      units: port.units,
      integer,
      computedBy: source.producer?.path,
    };
  }

  /** A copy of the numbers. */
  read({ units, indices }: ValueOptions): Float64Array {
    const { port } = this;
    if (port.kind === 'discrete') throw new InputError(`'${this.name}' is discrete: use getDiscrete.`);
    const { factor, offset } = this.conversion(port.units, units ?? port.units);
    const values = elementsOf(port).map((value) => value * factor + offset);
    return indices === undefined
      ? values
      : Float64Array.from(this.chosen(indices), (element) => values[element]);
  }

  /** Writes to the source, so that every input that shares it sees the value. */
  write(value: unknown, { units, indices }: ValueOptions): void {
    const target = this.source.port;
    if (target.kind === 'discrete') {
      target.value = value;
      // It may be the same object with other content, which `publish` cannot see.
      for (const link of this.source.links) link.transfer();
    } else {
      const { factor, offset } = this.conversion(units ?? this.port.units, target.units ?? this.port.units);
      const chosen = indices === undefined ? undefined : this.chosen(indices);
      const values = this.checked(value, chosen?.length).map((element) => element * factor + offset);
      if (target.kind === 'scalar') target.value = values[0];
      else values.forEach((element, i) => (target.data[this.atSource(chosen?.[i] ?? i)] = element));
    }
    this.source.publish();
  }

  /** A change of this variable, as a change of its source. */
  changeAtSource(change: Float64Array): Float64Array {
    const changes = new Float64Array(this.source.port.size);
    change.forEach(
      (amount, i) => (changes[this.atSource(i)] += amount / (this.link?.conversion.factor ?? 1)),
    );
    return changes;
  }

  private atSource(element: number): number {
    return this.link?.indices?.[element] ?? element;
  }

  private chosen(indices: number | readonly number[]): number[] {
    try {
      return chosenElements(this.port.size, indices);
    } catch (error) {
      throw new InputError(`'${this.name}': ${messageOf(error)}`);
    }
  }

  private checked(value: unknown, chosen?: number): Float64Array {
    const { port, name } = this;
    const given =
      typeof value === 'object' && value !== null ? Array.from(value as ArrayLike<unknown>) : [value];
    const isValid = (element: unknown): boolean =>
      Number.isFinite(element) || (port.allowInfinity && (element === Infinity || element === -Infinity));
    const at = given.findIndex((element) => !isValid(element));
    if (at >= 0) throw new InputError(`'${name}' takes finite numbers, not ${String(given[at])}.`);
    if (typeof value === 'number') return new Float64Array(chosen ?? port.size).fill(value);
    if (given.length !== (chosen ?? port.size)) {
      const has = chosen === undefined ? `is ${describeShape(port)}` : `has ${chosen} chosen elements`;
      throw new InputError(`'${name}' ${has}, but was given ${given.length} values.`);
    }
    return Float64Array.from(given as number[]);
  }

  private conversion(from: string | undefined, to: string | undefined): Conversion {
    if (from === to) return NO_CONVERSION;
    try {
      return unitConversion(from ?? 'unitless', to ?? 'unitless');
    } catch (error) {
      throw new InputError(`'${this.name}': ${messageOf(error)}`);
    }
  }
}
