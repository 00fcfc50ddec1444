import type { Link, Source, Step } from '../execution/graph.js';
import type { ConnectOptions, InputDefaults } from '../model/group.js';
import type { Port } from '../model/port.js';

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

export function childPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}.${name}`;
}
