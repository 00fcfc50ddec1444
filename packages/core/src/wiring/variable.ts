import type { Link, Source, Step } from '../execution/graph.js';
import type { ConnectOptions, InputDefaults } from '../model/group.js';
import type { VariableName } from '../model/handles.js';
import { isPort, type Port } from '../model/port.js';

/** A port in its place in the model. */
export interface Variable {
  readonly port: Port;
  readonly step: Step;
  /** The absolute name. */
  readonly path: string;
  /** The promoted name in the group being wired. In the end, in the whole model. */
  name: string;
  /** For an input: the outputs that were connected to it. More than one is a fault. */
  feeds: (ConnectOptions & { readonly from: Variable })[] | undefined;
  /** For an input: another input whose source it shares. */
  follows?: Variable;
  /** For an input: what the outermost group set as its defaults. */
  defaults: InputDefaults | undefined;
  /** For an output: its source. For an input: the source that it reads. */
  source: Source | undefined;
  link: Link | undefined;
}

/** The variables that share one promoted name. */
export interface Namesakes {
  output: Variable | undefined;
  readonly inputs: Variable[];
}

export type Names = Map<string, Namesakes>;

const byPort = new WeakMap<Names, Map<unknown, string>>();

/** The promoted name of a handle among some variables. Nothing if it is none of them. */
export function nameIn(names: Names, variable: VariableName): string | undefined {
  if (typeof variable === 'string') return variable;
  if (!byPort.has(names)) {
    const pairs = [...names].flatMap(([name, { output, inputs }]) =>
      [...inputs, ...(output ? [output] : [])].map(({ port }) => [port, name] as const),
    );
    byPort.set(names, new Map(pairs));
  }
  return byPort.get(names)!.get(variable);
}

/** Why something that was given as a handle leads to no variable. */
export function describeStray(handle: unknown, holder: string): string {
  return isPort(handle)
    ? `The port '${handle.name}' belongs to no component in ${holder}.`
    : `A variable is given as ${String(handle)}, but must be a name or a port.`;
}

export function childPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}.${name}`;
}
