import { EvaluationError, InputError } from '../errors.js';
import { globMatcher } from '../support/glob.js';
import { suggest } from '../support/suggest.js';
import type { VariableName } from './handles.js';
import type { NumericPort } from './port.js';

/** A number for every entry, the entries row after row, or a list of rows. */
export type PartialValues = number | ArrayLike<number> | readonly ArrayLike<number>[];

export interface PartialsOptions {
  /** The derivatives, if they are constant. */
  readonly value?: PartialValues;
  /** OpenMDAO's word for `value`. */
  readonly val?: PartialValues;
  /** With `cols`: the only entries that are not 0. The values then come in this order. */
  readonly rows?: readonly number[];
  readonly cols?: readonly number[];
  /** With `fd`, finite differences give every derivative with respect to these inputs. Default: `exact`. */
  readonly method?: 'exact' | 'fd';
}

/** Takes a component's partial derivatives, in the units of its own ports. */
export interface Partials {
  /** They have a row for each element of `of`, and a column for each of `wrt`. */
  set(of: VariableName, wrt: VariableName, values: PartialValues): void;
}

export interface PartialsDeclaration extends PartialsOptions {
  readonly of: readonly VariableName[];
  readonly wrt: readonly VariableName[];
}

/** The derivatives of one output or residual with respect to one port. */
export class Block {
  /** Nothing while all are 0. */
  #values: Float64Array | undefined;

  constructor(
    readonly of: NumericPort,
    readonly wrt: NumericPort,
    private readonly options: PartialsOptions = {},
  ) {
    const { rows, cols, value } = options;
    if (rows?.length !== cols?.length) throw new InputError(`${this.#label} need as many rows as cols.`);
    const isIn = (size: number) => (index: number) => Number.isInteger(index) && index >= 0 && index < size;
    if (rows && cols && !(rows.every(isIn(of.size)) && cols.every(isIn(wrt.size))))
      throw new InputError(
        `${this.#label} need rows from 0 to ${of.size - 1}, and cols from 0 to ${wrt.size - 1}.`,
      );
    if (value !== undefined) this.assign(value);
  }

  get #label(): string {
    return `The partials of '${this.of.name}' with respect to '${this.wrt.name}'`;
  }

  assign(given: PartialValues): void {
    const count = this.options.rows?.length ?? this.of.size * this.wrt.size;
    const values =
      typeof given === 'number'
        ? new Float64Array(count).fill(given)
        : Float64Array.from(
            Array.from<number | ArrayLike<number>>(given).flatMap((row) =>
              typeof row === 'object' ? Array.from(row) : row,
            ),
          );
    if (values.length !== count)
      throw new TypeError(`${this.#label} have ${count} entries, but were given ${values.length}.`);
    const bad = values.find((value) => !Number.isFinite(value));
    if (bad !== undefined) throw new EvaluationError(`${this.#label} include ${bad}.`);
    this.#values = values;
  }

  /** Adds the change in `of` that comes from a change in `wrt`. */
  addEffect(change: Float64Array, into: Float64Array): void {
    const { rows, cols } = this.options;
    const width = this.wrt.size;
    this.#values?.forEach((value, i) => {
      into[rows ? rows[i] : Math.floor(i / width)] += value * change[cols ? cols[i] : i % width];
    });
  }
}

/** All that a component has declared or set. */
export class PartialsTable implements Partials {
  readonly #blocks = new Map<NumericPort, Map<NumericPort, Block>>();
  readonly #differenced = new Set<NumericPort>();

  /** @param causes The ports that results depend on: the inputs, and for residuals the outputs too. */
  constructor(
    readonly results: readonly NumericPort[],
    readonly causes: readonly NumericPort[],
    declarations: readonly PartialsDeclaration[],
  ) {
    for (const declared of declarations) {
      const { method = 'exact' } = declared;
      if (method !== 'exact' && method !== 'fd')
        throw new InputError(`The method of partials is '${method}', but must be exact or fd.`);
      for (const wrt of declared.wrt.flatMap((name) => matching(name, causes, 'with respect to'))) {
        if (method === 'fd') this.#differenced.add(wrt);
        for (const of of declared.of.flatMap((name) => matching(name, results, 'of')))
          this.#add(new Block(of, wrt, declared));
      }
    }
  }

  set(of: VariableName, wrt: VariableName, values: PartialValues): void {
    for (const cause of matching(wrt, this.causes, 'with respect to')) {
      for (const result of matching(of, this.results, 'of'))
        (this.#blocks.get(cause)?.get(result) ?? this.#add(new Block(result, cause))).assign(values);
    }
  }

  /** The derivatives with respect to a port. Nothing if they are left to finite differences. */
  blocksOf(wrt: NumericPort): Iterable<Block> | undefined {
    return this.#differenced.has(wrt) ? undefined : this.#blocks.get(wrt)?.values();
  }

  #add(block: Block): Block {
    this.#blocks.set(block.wrt, (this.#blocks.get(block.wrt) ?? new Map()).set(block.of, block));
    return block;
  }
}

function matching(wanted: VariableName, ports: readonly NumericPort[], role: string): NumericPort[] {
  const name = typeof wanted === 'string' ? wanted : wanted.name;
  const exact = ports.find((port) => port.name === name);
  const found = exact ? [exact] : ports.filter((port) => globMatcher(name)(port.name));
  if (found.length > 0 || name === '*') return found;
  throw new TypeError(
    `There can be no partials ${role} '${name}'. ${suggest(
      name,
      ports.map((port) => port.name),
    )}`,
  );
}
