import { InputError, messageOf } from '../errors.js';
import type { Link, Source } from '../execution/graph.js';
import { describeShape, elementsOf, type Port } from '../model/port.js';
import { NO_CONVERSION, unitConversion, type Conversion } from '../units/conversion.js';

export interface UnitsOption {
  /** The units of the value that is given or returned. Default: the variable's own. */
  readonly units?: string;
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
    private readonly link?: Link,
  ) {}

  get port(): Port {
    return this.link?.target ?? this.source.port;
  }

  /** A copy of the numbers. */
  read({ units }: UnitsOption): Float64Array {
    const { port } = this;
    if (port.kind === 'discrete') throw new InputError(`'${this.name}' is discrete: use getDiscrete.`);
    const { factor, offset } = this.conversion(port.units, units ?? port.units);
    return elementsOf(port).map((value) => value * factor + offset);
  }

  /** Writes to the source, so that every input that shares it sees the value. */
  write(value: unknown, { units }: UnitsOption): void {
    const target = this.source.port;
    if (target.kind === 'discrete') {
      target.value = value;
      // It may be the same object with other content, which `publish` cannot see.
      for (const link of this.source.links) link.transfer();
    } else {
      const { factor, offset } = this.conversion(units ?? this.port.units, target.units ?? this.port.units);
      const values = this.checked(value).map((element) => element * factor + offset);
      if (target.kind === 'scalar') target.value = values[0];
      else values.forEach((element, i) => (target.data[this.link?.indices?.[i] ?? i] = element));
    }
    this.source.publish();
  }

  private checked(value: unknown): Float64Array {
    const { port, name } = this;
    const given =
      typeof value === 'object' && value !== null ? Array.from(value as ArrayLike<unknown>) : [value];
    const isValid = (element: unknown): boolean =>
      Number.isFinite(element) || (port.allowInfinity && (element === Infinity || element === -Infinity));
    const at = given.findIndex((element) => !isValid(element));
    if (at >= 0) throw new InputError(`'${name}' takes finite numbers, not ${String(given[at])}.`);
    if (typeof value === 'number') return new Float64Array(port.size).fill(value);
    if (given.length !== port.size) {
      throw new InputError(`'${name}' is ${describeShape(port)}, but was given ${given.length} values.`);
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
