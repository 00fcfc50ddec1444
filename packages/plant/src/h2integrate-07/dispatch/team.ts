import {
  DispatchRule,
  GeneratorRule,
  joinGenerator,
  joinGrid,
  type DispatchLinks,
  type Participant,
  type PricedFeeder,
  type Profile,
} from '#control/dispatch';
import type { RatingInputs } from '#control/parts';
import type { LinkedTechnology, PlantLinks } from '#converters';
import { FuelledGenerator } from '#converters/generation/natural-gas';
import { Grid } from '#converters/transport/grid';
import { InputError, portsOf, suggest, type ArrayOutput, type Input, type ScalarInput } from '#core';
import { feeds } from '../controllers/feeds.js';
import { StorageController } from '../controllers/storage-controller.js';

/** Another store that the controller dispatches. */
export interface Follower {
  readonly controller: StorageController;
  readonly ratingInputs: RatingInputs;
  readonly command: ArrayOutput;
}

/** The leading controller, and its ways to declare ports. */
export interface Leader {
  readonly controller: StorageController;
  readonly productionCost: number;
  addInput(name: string, units: string, isSeries: boolean): Input<Profile>;
  addOutput(name: string, description: string): ArrayOutput;
}

function modelOf<T>(technology: LinkedTechnology, kind: abstract new (...args: never[]) => T): T | undefined {
  return technology.models.find((model) => model instanceof kind) as T | undefined;
}

/** The technologies that `tech_to_dispatch_connections` gives a controller, wired to it. */
export class Team {
  readonly participants: Participant[] = [];
  readonly followers: Follower[] = [];
  readonly feeders: PricedFeeder[] = [];
  private readonly inputs = new Map<string, Input<Profile>>();

  constructor(
    private readonly plant: PlantLinks,
    private readonly leader: Leader,
  ) {
    const { name } = leader.controller.context;
    const members = plant.dispatchConnections.filter(
      ([member, dispatcher]) => dispatcher === name && member !== name,
    );
    for (const member of new Map(members).keys()) this.add(plant.technologies.get(member)!);
  }

  private add(technology: LinkedTechnology): void {
    const { commodity, rateUnits, amountUnits, context } = this.leader.controller;
    const { name, performance } = technology;
    const links = this.linksTo(technology);
    const [rule, store] = [modelOf(technology, DispatchRule), modelOf(technology, StorageController)];
    const own = modelOf(technology, GeneratorRule)?.cost(amountUnits);
    const isFeeder = feeds(this.plant, name, context.name, commodity);
    const isControllable =
      rule || store || performance instanceof Grid || performance instanceof FuelledGenerator;
    if (!rule && (isFeeder || !isControllable)) {
      if (!isFeeder) this.requireConnection(technology);
      if (!own) return;
      const used = this.leader.addOutput(
        `${name}_${commodity}_used`,
        `What is used of the output of ${name}`,
      );
      this.feeders.push({ name, cost: own, production: links.read(`${commodity}_out`, rateUnits), used });
      return;
    }
    this.refuseStreams(technology);
    if (rule) this.participants.push(rule.join(links));
    else if (store) this.addFollower(store, links);
    else if (performance instanceof FuelledGenerator) {
      const source = this.plant.technologies.get(performance.context.inflows[0]?.source);
      const costs = { own, supplier: source && this.linksTo(source), fallback: this.leader.productionCost };
      this.participants.push(joinGenerator(performance, links, costs));
    } else this.participants.push(joinGrid(links));
  }

  private addFollower(controller: StorageController, links: DispatchLinks): void {
    const { commodity, rateUnits } = links;
    if (!(controller instanceof this.leader.controller.constructor))
      this.fail(links.technology, 'its control_strategy must be OptimizedDispatchController too.');
    if (controller.commodity !== commodity || controller.rateUnits !== rateUnits)
      this.fail(
        links.technology,
        `it must hold ${commodity} and have the commodity_rate_units ${rateUnits}.`,
      );
    const shared = Object.entries(controller.ratingInputs).map(([key, { name, units }]) => [
      key,
      links.read(name, units!) as ScalarInput,
    ]);
    const command = links.schedule(`${commodity}_command`);
    this.followers.push({ controller, ratingInputs: Object.fromEntries(shared), command });
  }

  /** A generator that is not controllable reaches the store only through a connection. */
  private requireConnection(technology: LinkedTechnology): void {
    if (this.leader.controller.context.inflows.length > 0)
      this.fail(
        technology,
        'it does not feed the store. Connect it, or give it a dispatch_rule_set of your own.',
      );
  }

  private refuseStreams(technology: LinkedTechnology): void {
    const { commodity } = this.leader.controller;
    const { inflows, outflows } = technology.models[0].context;
    const stream = [...inflows, ...outflows].find((other) => other.commodity === commodity);
    if (!stream) return;
    const remedy = `Remove the connection from '${stream.source}' to '${stream.destination}'`;
    this.fail(
      technology,
      `the dispatch carries its ${commodity}, which a connection would count twice. ${remedy}.`,
    );
  }

  private linksTo(technology: LinkedTechnology): DispatchLinks {
    const { commodity, rateUnits, amountUnits, context } = this.leader.controller;
    return {
      technology,
      commodity,
      rateUnits,
      amountUnits,
      read: (variable, units) => this.read(technology, variable, units),
      schedule: (input) => {
        const output = this.leader.addOutput(
          `${technology.name}_${input}`,
          `The schedule of ${technology.name}`,
        );
        this.plant.connect(
          `${context.name}.${output.name}`,
          technology.input(input) ?? `${technology.name}.${input}`,
        );
        return output;
      },
    };
  }

  private read(technology: LinkedTechnology, variable: string, units: string): Input<Profile> {
    const ports = technology.models.flatMap(portsOf);
    const source = technology.output(variable) ?? technology.input(variable);
    if (!source)
      this.fail(
        technology,
        `it has no variable '${variable}'. ${suggest(
          variable,
          ports.map(({ name }) => name),
        )}`,
      );
    const known = this.inputs.get(source);
    if (known?.units === units) return known;
    const isSeries = ports.some(({ name, kind }) => name === variable && kind === 'array');
    const input = this.leader.addInput(`${technology.name}_${variable}`, units, isSeries);
    this.plant.connect(source, `${this.leader.controller.context.name}.${input.name}`);
    this.inputs.set(source, input);
    return input;
  }

  private fail({ name }: LinkedTechnology, problem: string): never {
    const leader = this.leader.controller.context.name;
    throw new InputError(`tech_to_dispatch_connections: '${leader}' cannot dispatch '${name}': ${problem}`);
  }
}
