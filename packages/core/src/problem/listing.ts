import type { Direction } from '../model/port.js';
import { globMatcher } from '../support/glob.js';
import { OptionNames, type Warn } from '../support/option-names.js';
import type { Variable } from '../wiring/variable.js';

/** One input or output with its present value. */
export type VariableListing = {
  /** The promoted name. */
  readonly name: string;
  /** The absolute name. */
  readonly path: string;
  readonly units: string | undefined;
  readonly description: string | undefined;
  /** For a connected input: the absolute name of its source. */
  readonly source: string | undefined;
} & (
  | { readonly kind: 'scalar'; readonly value: number }
  | { readonly kind: 'array'; readonly value: Float64Array }
  | { readonly kind: 'discrete'; readonly value: unknown }
);

export interface ListOptions {
  /** Globs for promoted or absolute names. Default: all. */
  readonly includes?: readonly string[];
  /** Globs for names to leave out. Default: none. */
  readonly excludes?: readonly string[];
}

const OPTIONS = new OptionNames('includes excludes');

export function listVariables(
  variables: readonly Variable[],
  direction: Direction,
  options: ListOptions,
  warn: Warn,
): VariableListing[] {
  const call = direction === 'input' ? 'listInputs' : 'listOutputs';
  const { includes = ['*'], excludes = [] } = OPTIONS.read(options, warn, call);
  const [included, excluded] = [includes, excludes].map((patterns) => {
    const matchers = [patterns].flat().map(globMatcher);
    return ({ name, path }: Variable) => matchers.some((matches) => matches(name) || matches(path));
  });
  return variables
    .filter((variable) => variable.port.direction === direction && included(variable) && !excluded(variable))
    .map(({ name, path, port, source }) => {
      const { kind, units, description } = port;
      const value = port.kind === 'array' ? port.data.slice() : port.value;
      const from = direction === 'input' && port.connected ? source?.path : undefined;
      return { name, path, units, description, source: from, kind, value } as VariableListing;
    });
}
