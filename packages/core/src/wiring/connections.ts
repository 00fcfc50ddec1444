import type { ConnectOptions, GroupState } from '../model/group.js';
import { suggest } from '../support/suggest.js';
import { describeStray, nameIn, type Names, type Variable } from './variable.js';

function feed(input: Variable, from: Variable, options: ConnectOptions): void {
  const isRepeat = input.feeds?.some(
    (other) => other.from === from && `${other.srcIndices}` === `${options.srcIndices}`,
  );
  if (isRepeat) return;
  const added = { from, srcIndices: options.srcIndices, origin: options.origin };
  input.feeds = input.feeds ? [...input.feeds, added] : [added];
}

/** Lets inputs share the source of another, or says why they cannot. */
function follow(inputs: readonly Variable[], leader: Variable, options: ConnectOptions): string | undefined {
  if (options.srcIndices) return 'srcIndices need an output as the source, and this is an input.';
  const rival = inputs.find(({ follows }) => follows && follows !== leader)?.follows;
  if (rival) return `it already follows '${rival.path}'.`;
  for (const input of inputs) input.follows = leader;
  return undefined;
}

/** Sorts a group's variables by promoted name. Two outputs of one name are a fault. */
export function indexByName(variables: readonly Variable[], faults: Set<string>): Names {
  const names: Names = new Map();
  for (const variable of variables) {
    const namesakes = names.get(variable.name);
    const isInput = variable.port.direction === 'input';
    if (!namesakes)
      names.set(variable.name, { output: isInput ? undefined : variable, inputs: isInput ? [variable] : [] });
    else if (isInput) namesakes.inputs.push(variable);
    else if (!namesakes.output) namesakes.output = variable;
    else
      faults.add(
        `The outputs '${namesakes.output.path}' and '${variable.path}' are promoted to the same name.`,
      );
  }
  return names;
}

function missing(name: string, wanted: 'input' | 'output', names: Names): string {
  const valid = [...names].filter(([, found]) =>
    wanted === 'input' ? found.inputs.length > 0 : found.output,
  );
  if (names.has(name)) return `'${name}' is an ${wanted === 'input' ? 'output' : 'input'}, not an ${wanted}.`;
  return `there is no ${wanted} '${name}'. ${suggest(
    name,
    valid.map(([candidate]) => candidate),
  )}`;
}

/** Records on each input what feeds it in one group: a namesake, or an explicit connection. */
export function connectWithin(group: GroupState, path: string, names: Names, faults: Set<string>): void {
  const place = path === '' ? '' : ` in '${path}'`;
  for (const { output, inputs } of names.values()) {
    if (output) for (const input of inputs) feed(input, output, {});
  }
  for (const connection of group.connections) {
    const { origin } = connection;
    const source = nameIn(names, connection.source);
    const target = nameIn(names, connection.target);
    if (source === undefined || target === undefined) {
      const stray = source === undefined ? connection.source : connection.target;
      faults.add(`Cannot connect${place}. ${describeStray(stray, 'this group')}`);
      continue;
    }
    const output = names.get(source)?.output;
    const inputs = names.get(target)?.inputs ?? [];
    if (output) for (const input of inputs) feed(input, output, connection);
    const leader = !output && connection.fromInput ? names.get(source)?.inputs[0] : undefined;
    const refusal = leader && follow(inputs, leader, connection);
    if ((output || leader) && inputs.length > 0 && !refusal) continue;
    const start = `${origin ? `${origin}: ` : ''}Cannot connect '${source}' to '${target}'${place}`;
    if (refusal) faults.add(`${start}: ${refusal}`);
    if (!output && !leader) faults.add(`${start}: ${missing(source, 'output', names)}`);
    if (inputs.length === 0) faults.add(`${start}: ${missing(target, 'input', names)}`);
  }
  for (const [name, defaults] of group.inputDefaults) {
    const inputs = names.get(name)?.inputs ?? [];
    for (const input of inputs) input.defaults = { ...input.defaults, ...defaults };
    if (inputs.length === 0)
      faults.add(`Cannot set input defaults${place}: ${missing(name, 'input', names)}`);
  }
}
