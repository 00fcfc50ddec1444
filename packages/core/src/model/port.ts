import { InputError } from '../errors.js';
import type { ArrayOptions, DiscreteOptions, PortInfo, ScalarOptions } from './handles.js';

export type Direction = 'input' | 'output';
export type NumericPort = ScalarPort | ArrayPort;
export type Port = ScalarPort | ArrayPort | DiscretePort;

abstract class PortBase {
  connected = false;
  readonly units: string | undefined;
  readonly description: string | undefined;
  readonly allowInfinity: boolean;
  readonly integer: boolean;
  readonly perHour: boolean;
  /** Only the few ports that have bounds carry this. */
  declare bounds?: Pick<ScalarOptions, 'lower' | 'upper'>;

  constructor(
    readonly name: string,
    readonly direction: Direction,
    options: Pick<
      ScalarOptions,
      'units' | 'description' | 'allowInfinity' | 'integer' | 'perHour' | 'lower' | 'upper'
    >,
  ) {
    this.units = options.units;
    this.description = options.description;
    this.allowInfinity = options.allowInfinity ?? false;
    this.integer = options.integer ?? false;
    this.perHour = options.perHour ?? false;
    if ((options.lower ?? options.upper) !== undefined) this.bounds = options;
  }

  /** OpenMDAO's word. Without this, JavaScript would take an assignment to it and do nothing. */
  get val(): unknown {
    return Reflect.get(this, 'value');
  }

  set val(value: unknown) {
    Reflect.set(this, 'value', value);
  }
}

export class ScalarPort extends PortBase {
  readonly kind = 'scalar';
  readonly size = 1;
  // Were it to start whole, V8 would rebuild every port when the first one took a fraction.
  value = Number.NaN;

  constructor(name: string, direction: Direction, options: ScalarOptions) {
    super(name, direction, options);
    if (typeof (options.value ?? 0) !== 'number') {
      throw new InputError(`The value of '${name}' must be a number. For an array, give its shape too.`);
    }
    this.value = options.value ?? 0;
  }
}

export class ArrayPort extends PortBase {
  readonly kind = 'array';
  readonly size: number;
  /** Wiring points an input at its source's array when nothing needs converting. */
  data: Float64Array;

  constructor(name: string, direction: Direction, options: ArrayOptions) {
    super(name, direction, options);
    if (!Number.isInteger(options.shape) || options.shape < 1) {
      throw new InputError(`The shape of '${name}' must be a whole number from 1, not ${options.shape}.`);
    }
    this.size = options.shape;
    this.data = new Float64Array(options.shape);
    if (typeof options.value === 'number') this.data.fill(options.value);
    else if (options.value !== undefined) this.value = options.value;
  }

  get value(): Float64Array {
    return this.data;
  }

  set value(values: ArrayLike<number>) {
    if (values.length !== this.size) {
      throw new InputError(
        `'${this.name}' has ${this.size} elements, but was given ${values.length ?? 'a number'}.`,
      );
    }
    this.data.set(values);
  }
}

export class DiscretePort<T = unknown> extends PortBase {
  readonly kind = 'discrete';
  readonly size = 1;
  value: T;
  /** For an output, after wiring: the components that read it. */
  readonly readers: object[] = [];

  constructor(name: string, direction: Direction, options: DiscreteOptions<T>) {
    super(name, direction, options);
    this.value = options.value;
  }
}

export function numericPort(
  name: string,
  direction: Direction,
  options: ScalarOptions | ArrayOptions,
): ScalarPort | ArrayPort {
  return options.shape === undefined
    ? new ScalarPort(name, direction, options)
    : new ArrayPort(name, direction, options);
}

/** The components that a discrete output is connected to. It is known once `afterWiring` runs. */
export function readersOf(output: PortInfo): readonly object[] {
  return output instanceof DiscretePort ? output.readers : [];
}

export function isPort(value: unknown): value is Port {
  return value instanceof PortBase;
}

export function isNumeric(port: Port): port is NumericPort {
  return port.kind !== 'discrete';
}

export function isNumericOutput(port: Port): port is NumericPort {
  return port.direction === 'output' && isNumeric(port);
}

/** A numeric port's values as an array. For an array port it is the port's own. */
export function elementsOf(port: ScalarPort | ArrayPort): Float64Array {
  return port.kind === 'array' ? port.data : Float64Array.of(port.value);
}

/** A port's kind and size in words, for messages. */
export function describeShape(port: Port): string {
  return port.kind === 'array' ? `an array of ${port.size}` : `a ${port.kind} value`;
}
