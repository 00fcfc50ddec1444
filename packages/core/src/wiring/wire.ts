import { faultsOf, SetupError } from '../errors.js';
import { Source, Step } from '../execution/graph.js';
import { stateOf, type Component } from '../model/component.js';
import { Group, groupStateOf } from '../model/group.js';
import { IndependentVariables } from '../model/independent-variables.js';
import { appended } from '../support/appended.js';
import { checkUnits } from '../units/conversion.js';
import { connectWithin, indexByName } from './connections.js';
import { linkInput } from './link-input.js';
import { promote } from './promotion.js';
import { standInSource } from './stand-in-source.js';
import { childPath, type Names, type Variable } from './variable.js';

export interface WiredModel {
  readonly steps: readonly Step[];
  readonly variables: readonly Variable[];
  readonly names: Names;
  /** Each group, with the names that its variables have within it. */
  readonly groups: readonly { readonly group: Group; readonly path: string; readonly names: Names }[];
}

/** Resolves every name and connection of a model. Throws a `SetupError` with all faults. */
export function wire(model: Group, warn: (message: string) => void): WiredModel {
  const wiring = new Wiring(warn);
  const { variables, names } = wiring.addGroup(model, '', []);
  const followers: Variable[][] = [];
  for (const { inputs } of names.values()) {
    if (inputs.some((input) => input.follows)) followers.push(inputs);
    else if (inputs.length > 0) wiring.link(inputs);
  }
  if (wiring.faults.size === 0) for (const inputs of followers) wiring.follow(inputs, names);
  if (wiring.faults.size > 0) throw new SetupError([...wiring.faults]);
  return { steps: wiring.steps, variables, names, groups: wiring.groups };
}

class Wiring {
  readonly steps: Step[] = [];
  readonly groups: WiredModel['groups'][number][] = [];
  readonly faults = new Set<string>();

  constructor(private readonly warn: (message: string) => void) {}

  addGroup(group: Group, path: string, around: readonly Group[]): { variables: Variable[]; names: Names } {
    const state = groupStateOf(group);
    const groups = [...around, group];
    const variables: Variable[] = [];
    state.children.forEach(({ system, options }, name) => {
      const inner = childPath(path, name);
      const own =
        system instanceof Group
          ? this.addGroup(system, inner, groups).variables
          : this.addComponent(system, inner, groups);
      for (const fault of promote(own, name, options)) this.faults.add(`'${inner}' ${fault}`);
      for (const variable of own) variables.push(variable);
    });
    const names = indexByName(variables, this.faults);
    connectWithin(state, path, names, this.faults);
    this.groups.push({ group, path, names });
    return { variables, names };
  }

  /** Links inputs that share a promoted name in the whole model. */
  link(inputs: readonly Variable[]): void {
    const fed = inputs.find((input) => input.feeds);
    if (!fed) return this.linkToStandIn(inputs);
    for (const input of inputs) {
      // An input that was connected inside its group brings that source to its namesakes.
      const feeds = input.feeds ?? fed.feeds!;
      const { from, srcIndices, origin } = feeds[feeds.length - 1];
      const start = origin ? `${origin}: ` : '';
      const rival = feeds.length > 1 ? feeds[0].from : fed.feeds!.at(-1)!.from;
      if (feeds.length > 1 || rival !== from) {
        this.faults.add(
          `${start}The input '${input.name}' has two sources: '${rival.path}' and '${from.path}'.`,
        );
        continue;
      }
      input.port.connected = from.port.connected = true;
      try {
        linkInput(input, from.source!, srcIndices, this.warn);
      } catch (error) {
        this.report(`${start}Cannot connect '${from.path}' to '${input.path}'`, error);
      }
    }
  }

  /** Links namesakes to the source of the input that they follow. */
  follow(inputs: readonly Variable[], names: Names): void {
    const leaderOf = (namesakes: readonly Variable[]): Variable | undefined =>
      namesakes.find((input) => input.follows)?.follows;
    let leader = leaderOf(inputs);
    for (let hops = 0; leader && !leader.source && hops < names.size; hops++)
      leader = leaderOf(names.get(leader.name)!.inputs);
    for (const input of inputs) {
      const start = `Cannot connect '${leaderOf(inputs)!.name}' to '${input.name}'`;
      if (input.feeds) this.faults.add(`${start}: '${input.feeds[0].from.path}' already feeds it.`);
      else if (!leader?.source) this.faults.add(`${start}: these inputs only follow each other.`);
      else {
        input.port.connected = true;
        try {
          linkInput(input, leader.source, leader.link?.indices, this.warn);
        } catch (error) {
          this.report(start, error);
        }
      }
    }
  }

  private linkToStandIn(inputs: readonly Variable[]): void {
    try {
      const source = standInSource(inputs);
      for (const input of inputs) linkInput(input, source, undefined, this.warn);
    } catch (error) {
      this.report(`Unconnected input '${inputs[0].name}'`, error);
    }
  }

  private addComponent(component: Component<unknown>, path: string, groups: readonly Group[]): Variable[] {
    const step = new Step(component, path, groups, this.steps.length);
    this.steps.push(step);
    const producer = component instanceof IndependentVariables ? undefined : step;
    return stateOf(component).ports.map((port) => {
      const absolute = `${path}.${port.name}`;
      const source = port.direction === 'output' ? new Source(port, absolute, producer) : undefined;
      if (source) step.sources = appended(step.sources, source);
      try {
        if (port.units !== undefined) checkUnits(port.units);
      } catch (error) {
        this.report(`'${absolute}'`, error);
      }
      return {
        port,
        step,
        path: absolute,
        name: port.name,
        feeds: undefined,
        defaults: undefined,
        source,
        link: undefined,
      };
    });
  }

  private report(subject: string, error: unknown): void {
    for (const fault of faultsOf(error)) this.faults.add(`${subject}: ${fault}`);
  }
}
