// System-level control works bus by bus, from the demand upstream. On each bus the sources come first, then each store
// in turn, and then the plants. Each stage reads what those before it really gave, so every model keeps its own physics.
import { habit, technologyAssets } from '#converters';
import { feedUnitsOf, type ConverterDeclaration } from '#converters/assets';
import { MeritOrder, Sum, type Reading, type Stage, type Strategy } from '#control/system';
import { InputError, located } from '#core';
import type { Assembly } from '../assembly/assembly.js';
import type { Technology } from '../assembly/technology.js';
import { addEcho } from '../dialects/h2integrate/later-names.js';
import type { SystemControlConfig } from '../study/system-control-schema.js';
import { busOf, feedstockOf, type Bus, type Supplier } from './buses.js';
import { CONTROLLER, ControllerGroup } from './controller-group.js';
import { capacityOf, costOf, feedRate, priceUnits, sizeOf } from './plant-terms.js';
import { sellPriceOf } from './sell-price.js';

const STRATEGIES: Record<SystemControlConfig['control_strategy'], Strategy> = {
  DemandFollowingControl: 'demand_following',
  CostMinimizationControl: 'least_cost',
  ProfitMaximizationControl: 'most_profit',
};

/** A bus that is still to be controlled. */
interface Demand {
  readonly units: string;
  readonly consumers: Technology[];
  /** What each consumer asks for, as a stage reads it. */
  readonly asks: ((stage: Stage) => Reading)[];
}

class SystemControl {
  readonly demands = new Map<string, Demand>();
  /** The plants whose costs were read. */
  readonly ranked = new Set<string>();
  readonly #done = new Set<string>();
  readonly #group: ControllerGroup;

  constructor(
    private readonly assembly: Assembly,
    private readonly config: SystemControlConfig,
    load: Technology,
    commodity: string,
  ) {
    this.#group = new ControllerGroup(assembly);
    const units = load.unitsOf(`${commodity}_demand`)!;
    const ask = (stage: Stage): Reading =>
      this.#group.series(stage, load.input(`${commodity}_demand`)!, units);
    this.demands.set(commodity, { units, consumers: [load], asks: [ask] });
  }

  control(commodity: string, { units, consumers, asks }: Demand): void {
    const [group, isFirst] = [this.#group, this.#done.size === 0];
    this.#done.add(commodity);
    const bus = busOf(this.assembly, consumers, commodity);
    for (const source of bus.given) this.#reportSource(source, commodity, units);
    const isIdle = !isFirst && !(this.config.dispatch_upstream ?? this.assembly.context.corrected);
    if (isIdle) this.#noteIdle(bus, commodity);
    const flows = bus.given.map(({ technology, outlet }) => technology.variable(outlet, 'output'));
    /** The demand less the flows so far. */
    const need = (stage: Stage): Reading => {
      if (isIdle) return () => 0;
      const [asked, given] = [
        asks.map((ask) => ask(stage)),
        flows.map((flow) => group.series(stage, flow, units)),
      ];
      return (t) =>
        asked.reduce((sum, rate) => sum + rate(t), 0) - given.reduce((sum, rate) => sum + rate(t), 0);
    };
    for (const store of bus.stores) {
      const stage = this.#setPointOf(store, commodity, units);
      stage.terms.push(need(stage));
      // A controller of its own takes the set point as what the store and its supply deliver together.
      if (!Reflect.get(store.slots.get('control') ?? {}, 'setsNetFlow'))
        stage.terms.push(group.series(stage, store.input(`${commodity}_in`)!, units));
      group.tell(stage.output, store.variable(`${commodity}_set_point`, 'input'));
      flows.push(store.output(`${commodity}_out`)!);
    }
    if (bus.plants.length > 0) this.#rank(bus, commodity, units, need, isFirst, isIdle);
    for (const { technology, asset } of bus.given)
      if (asset?.kind === 'converter') this.#feed(technology, asset, units, asks);
  }

  #rank(
    bus: Bus,
    commodity: string,
    units: string,
    need: (stage: Stage) => Reading,
    isFirst: boolean,
    isIdle: boolean,
  ): void {
    const [group, { control_strategy: name, control_parameters: parameters }] = [this.#group, this.config];
    const sells = isFirst && STRATEGIES[name] === 'most_profit';
    // The sell price is that of the demand's commodity, so it says nothing of what feeds its plants.
    const strategy = isIdle
      ? 'demand_following'
      : STRATEGIES[name] === 'most_profit' && !sells
        ? 'least_cost'
        : STRATEGIES[name];
    const stage = new MeritOrder(group.steps, strategy, this.assembly.context.corrected ?? false);
    group.add(`${commodity}_plants`, stage, sells ? ['commodity_sell_price'] : []);
    if (sells)
      stage.sellPrice = stage.offer(
        'commodity_sell_price',
        priceUnits(units),
        'The price of what is delivered',
        sellPriceOf(this.assembly, parameters, priceUnits(units)),
      );
    stage.need = need(stage);
    const reader = { group, stage, units };
    for (const plant of bus.plants) {
      const { technology, asset, outlet } = plant;
      const setPoint = stage.write(
        `${technology.name}_${commodity}_set_point`,
        units,
        'What it is asked for',
      );
      if (strategy !== 'demand_following') this.ranked.add(technology.name);
      stage.plants.push({
        setPoint,
        capacity: capacityOf(reader, plant),
        cost: strategy === 'demand_following' ? () => 0 : costOf(reader, plant, parameters.cost_per_tech),
        given:
          bus.plants.length > 1
            ? group.series(stage, technology.variable(outlet, 'output'), units)
            : undefined,
      });
      const [told, request] = [`${CONTROLLER}.${setPoint.name}`, asset.request!];
      group.tell(setPoint, technology.input(`${commodity}_set_point`) ?? technology.input(request.name)!);
      addEcho(this.assembly, technology, `${commodity}_command_value`, told, request.units);
      if (asset.kind === 'converter')
        this.#feed(technology, asset, units, [(reading) => group.series(reading, told, units)]);
    }
  }

  /** Puts what a converter needs to make what is asked of it on the buses of its feeds. */
  #feed(technology: Technology, asset: ConverterDeclaration, units: string, asks: Demand['asks']): void {
    for (const feed of asset.feeds) {
      const isWired = technology.models[0].context.inflows.some(({ commodity }) => commodity === feed.bus);
      if (!isWired || this.#done.has(feed.bus) || feedstockOf(this.assembly, technology, feed.bus)) continue;
      const demand = this.demands.get(feed.bus) ?? { units: feedUnitsOf(feed)!, consumers: [], asks: [] };
      this.demands.set(feed.bus, demand);
      demand.consumers.push(technology);
      demand.asks.push((stage) => {
        const reader = { group: this.#group, stage, units };
        const [asked, size] = [
          asks.map((ask) => ask(stage)),
          sizeOf(reader, { technology, asset, outlet: '' }),
        ];
        const rate = feedRate(reader, technology, asset, feed, demand.units);
        return (t) =>
          rate(t) *
          Math.min(
            size(t),
            asked.reduce((sum, one) => sum + one(t), 0),
          );
      });
    }
  }

  #setPointOf({ name }: Technology, commodity: string, units: string): Sum {
    const stage = new Sum(this.#group.steps, `${name}_${commodity}_set_point`, units, 'What it is asked for');
    return this.#group.add(`for_${name}_${commodity}`, stage);
  }

  /** A source is asked for its rating, and so gives all that it has. */
  #reportSource(
    { technology, asset }: Supplier<Bus['given'][0]['asset']>,
    commodity: string,
    units: string,
  ): void {
    const rating = `rated_${commodity}_production`;
    if (asset?.kind !== 'source' || !technology.output(rating)) return;
    const stage = this.#setPointOf(technology, commodity, units);
    const port = {
      name: rating,
      units: technology.unitsOf(rating),
      description: undefined,
      connected: true,
      value: 0,
    };
    stage.terms.push(this.#group.declared(stage, technology, port, units));
    addEcho(
      this.assembly,
      technology,
      `${commodity}_command_value`,
      `${CONTROLLER}.${stage.output.name}`,
      port.units,
    );
  }

  #noteIdle({ stores, plants }: Bus, commodity: string): void {
    const technologies = [...stores, ...plants.map(({ technology }) => technology)].map(({ name }) => name);
    for (const name of technologies) this.assembly.idle.add(name);
    if (technologies.length === 0 || this.config.dispatch_upstream !== undefined) return;
    const effect = `system_level_control leaves ${technologies.join(' and ')} idle, since ${commodity} is not the demand's commodity`;
    this.assembly.problem.raiseCheck({ ...habit(effect, 'dispatch_upstream: true'), technologies });
  }
}

/** Adds the group `system_level_controller`, and connects it to all that supplies its demand. */
export function addSystemControl(assembly: Assembly, config: SystemControlConfig): void {
  const load = assembly.technology(config.demand_component, config, 'demand_component');
  const asset = technologyAssets(load).find((one) => one.kind === 'load');
  if (!asset || load.performance?.role === 'storage' || load.models[0].context.inflows.length === 0)
    throw new InputError(
      located(
        config,
        'demand_component',
        `demand_component is '${load.name}', but must be a demand with a supply connected to it, such as a GenericDemandComponent.`,
      ),
    );
  const control = new SystemControl(assembly, config, load, asset.bus);
  for (const [commodity, demand] of control.demands) control.control(commodity, demand);
  const costs = config.control_parameters.cost_per_tech;
  for (const name of Object.keys(costs).filter((one) => !control.ranked.has(one))) {
    assembly.technology(name, costs, name);
    const message = located(
      costs,
      name,
      `cost_per_tech.${name} has no effect, since ${config.control_strategy} does not rank '${name}' here.`,
    );
    assembly.problem.raiseCheck({ id: 'key-ignored', message, technologies: [name] });
  }
}
