/** What every declared input and output tells about itself. */
export interface PortInfo {
  readonly name: string;
  readonly units: string | undefined;
  readonly description: string | undefined;
  /** After setup: whether an input has a source, or an output has a reader. */
  readonly connected: boolean;
}

/** A variable by its name, or by the handle that its component holds. */
export type VariableName = string | PortInfo;

export interface Input<T> extends PortInfo {
  readonly value: T;
}

export interface Output<T> extends PortInfo {
  value: T;
}

export type ScalarInput = Input<number>;
export type ScalarOutput = Output<number>;
/** Its array may be shared with the source, so it must not be written to. */
export type ArrayInput = Input<Readonly<Float64Array>>;

/** Write into `value`, or assign an array of the same length, which is copied. */
export interface ArrayOutput extends PortInfo {
  get value(): Float64Array;
  set value(values: ArrayLike<number>);
}

/** @deprecated Internal. Use `ScalarOptions` or `ArrayOptions`. */
export interface NumericOptions {
  /** Such as `kW` or `USD/(kW*h)`. Without units, values pass unconverted. */
  readonly units?: string;
  readonly description?: string;
  /** Accept an infinite value, such as an absent limit. Default: false. */
  readonly allowInfinity?: boolean;
  /** It counts things, such as turbines, so drivers give it whole numbers only. Default: false. */
  readonly integer?: boolean;
  /** It is a flow whose units name only the amount, so `galUS` also connects to `m**3/h`. Default: false. */
  readonly perHour?: boolean;
  /** For the output of an implicit component: the range in which the solver looks. Default: no limit. */
  readonly lower?: number | ArrayLike<number>;
  readonly upper?: number | ArrayLike<number>;
}

export interface ScalarOptions extends NumericOptions {
  /** An input's default, or an output's first guess in a cycle. Default: 0. */
  readonly value?: number;
  /** OpenMDAO's word for `value`. */
  readonly val?: number;
  readonly shape?: undefined;
}

export interface ArrayOptions extends NumericOptions {
  /** An input's default, or an output's first guess in a cycle. A number fills the array. Default: 0. */
  readonly value?: number | ArrayLike<number>;
  /** OpenMDAO's word for `value`. */
  readonly val?: number | ArrayLike<number>;
  /** The number of elements. */
  readonly shape: number;
}

/** As in OpenMDAO, an array given as `val` sets the shape. */
export interface ListedOptions extends NumericOptions {
  readonly val: ArrayLike<number>;
}

export interface DiscreteOptions<T> {
  readonly value: T;
  readonly description?: string;
}
