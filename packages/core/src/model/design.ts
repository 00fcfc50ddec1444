/**
 * A driver sees `(value - ref0) / (ref - ref0)`, or `(value + adder) * scaler`. Bounds are not scaled.
 * @deprecated Internal. Use `DesignVarOptions`, `ObjectiveOptions` or `ConstraintOptions`.
 */
export interface Scaling {
  readonly ref?: number;
  readonly ref0?: number;
  readonly scaler?: number;
  readonly adder?: number;
}

/** One number for every element, or one for each. */
export type Bound = number | readonly number[];

export interface DesignVarOptions extends Scaling {
  /** Default: none. */
  readonly lower?: Bound;
  /** Default: none. */
  readonly upper?: Bound;
  /** The units of the bounds, the scaling and the recorded values. Default: the variable's own. */
  readonly units?: string;
  /** The elements of an array that vary. Negative ones count from the end. Default: all. */
  readonly indices?: readonly number[];
  /** Give every element of an array the same value. Default: false. */
  readonly fill?: boolean;
  /** Take whole numbers only. Default: as the input declares. */
  readonly integer?: boolean;
  /** For a sweep or the genetic algorithm: the only values to take, in place of bounds. */
  readonly values?: readonly number[];
  /** Where it was asked for, such as a file and line. It starts each fault's message. */
  readonly origin?: string;
}

export interface ObjectiveOptions extends Scaling {
  readonly units?: string;
  /** The element of an array to use. */
  readonly index?: number;
  /** Default: false. A negative `ref` or `scaler` also maximizes. */
  readonly maximize?: boolean;
  readonly origin?: string;
}

export interface ConstraintOptions extends Scaling {
  readonly lower?: Bound;
  readonly upper?: Bound;
  readonly equals?: Bound;
  /** The units of the limits. Default: the variable's own. */
  readonly units?: string;
  /** The elements of an array that are limited. Default: all. */
  readonly indices?: readonly number[];
  readonly origin?: string;
}

/** @deprecated Internal. Use the types of `Design`'s members, such as `Design['objective']`. */
export type Named<Options> = Options & { readonly name: string };

/** What a driver varies, seeks and respects, by promoted names. */
export interface Design {
  readonly designVars: readonly Named<DesignVarOptions>[];
  readonly objective?: Named<ObjectiveOptions>;
  readonly constraints?: readonly Named<ConstraintOptions>[];
}
