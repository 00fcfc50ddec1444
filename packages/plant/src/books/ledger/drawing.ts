import { addInto, maxOf, minOf, type PortInfo } from '#core';
import type { Meter } from './meter.js';
import type { Network } from './network.js';
import type { Part, Taker } from './part.js';

type Flow = Readonly<Float64Array>;

export interface DrawingOptions {
  /** Work step by step, over this many. Default: on the period's means, as flows of one value. */
  readonly steps?: number;
  /** The only parts whose own use counts. Others just pass on what is drawn through them. Default: all count. */
  readonly only?: readonly Part[];
  /** An output that counts as wholly taken, as one that finance prices does. */
  readonly priced?: PortInfo;
}

/**
 * Works out how much of each output is really taken. A connection copies a flow to each of its readers, and says
 * nothing of what they use. So this starts from the uses and goes upstream: a converter draws what it used, a
 * grid what it sold, and a junction what is drawn from its outlets, from each inlet in proportion.
 */
export class Drawing {
  readonly #taken = new Map<PortInfo, Flow>();
  readonly #length: number;

  constructor(
    private readonly network: Network,
    private readonly meter: Meter,
    private readonly options: DrawingOptions = {},
  ) {
    this.#length = options.steps ?? 1;
  }

  flow(port: PortInfo | undefined): Flow {
    if (!port) return new Float64Array(this.#length);
    return this.options.steps
      ? this.meter.series(port, this.#length)
      : Float64Array.of(this.meter.mean(port));
  }

  /** What all its takers draw from an output. It may be more than there is. */
  taken(port: PortInfo): Flow {
    const known = this.#taken.get(port);
    if (known) return known;
    // In a ring of connections, the way round counts for nothing.
    this.#taken.set(port, new Float64Array(this.#length));
    const total = new Float64Array(this.#length);
    if (port === this.options.priced) addInto(total, this.flow(port));
    for (const taker of this.network.takersOf(port)) addInto(total, this.draw(taker, port));
    this.#taken.set(port, total);
    return total;
  }

  /** The mean of what is drawn beyond an output's flow. */
  excess(port: PortInfo): number {
    const [taken, flow] = [this.taken(port), this.flow(port)];
    let excess = 0;
    for (let t = 0; t < flow.length; t++) excess += Math.max(0, taken[t] - Math.max(0, flow[t]));
    return excess / flow.length;
  }

  /** What is drawn from an output, as far as it has it. */
  given(port: PortInfo | undefined): Flow {
    const flow = this.flow(port);
    if (!port) return flow;
    const given = this.taken(port).slice();
    for (let t = 0; t < given.length; t++) given[t] = Math.min(given[t], Math.max(0, flow[t]));
    return given;
  }

  draw(taker: Taker, source: PortInfo): Flow {
    const { part, input, feed, rest, covers } = taker;
    const { asset } = part;
    const counts = this.options.only?.includes(part) ?? true;
    if (covers)
      return counts ? this.#sum([this.#covered(taker, source), this.given(rest)]) : this.flow(undefined);
    if (feed) return counts ? this.#sum([this.used(taker), this.given(rest)]) : this.given(rest);
    if (asset.kind === 'supply')
      return this.#sum([counts ? this.flow(asset.sold) : this.flow(undefined), this.given(rest)]);
    if (!counts || (asset.kind === 'junction' && !this.network.storeIn(part))) return this.#passed(taker);
    // A load or a store takes all but what it leaves. What it serves is a use, unless another takes it from there.
    const served =
      asset.kind === 'load' && asset.served && this.network.usersOf(asset.served).length > 0
        ? asset.served
        : undefined;
    const drawn = this.flow(input).slice();
    for (const port of [rest, served].filter(Boolean)) {
      addInto(drawn, this.given(port));
      addInto(drawn, this.flow(port), -1);
    }
    return minOf(drawn) < 0 ? drawn.map((rate) => Math.max(0, rate)) : drawn;
  }

  /** A model that does not say what it uses is taken to use all that it is offered. */
  used({ part: { asset, isGuessed }, feed, input }: Taker): Flow {
    if (feed!.used) return this.flow(feed!.used);
    if (isGuessed || asset.kind !== 'converter') return this.flow(input);
    const rate = this.meter.feedRate(asset, feed!);
    return this.flow(asset.output).map((made) => made * rate);
  }

  /** What a part puts towards a shortfall. A load that only meters another's cover of it adds nothing. */
  #covered({ part: { asset } }: Taker, shortfall: PortInfo): Flow {
    if (asset.kind === 'converter') return this.flow(asset.output);
    if (asset.kind === 'supply') return this.flow(asset.bought);
    if (asset.kind !== 'load') return this.flow(undefined);
    const { network } = this;
    const rivals = network.takersOf(shortfall).map(({ part }) => part);
    const suppliers = asset.served
      ? [...network.originsOf(asset.served)].filter((port) => network.isProduct(port))
      : [];
    const metered = suppliers.filter((port) => rivals.includes(network.makers.get(port)!));
    const others = this.#sum(metered.map((port) => this.flow(port)));
    return this.flow(asset.served).map((rate, t) => Math.max(0, rate - others[t]));
  }

  /** An inlet's share of what is drawn from the outlets. A negative inlet, as a store that charges, draws too. */
  #passed({ part, input }: Taker): Flow {
    const outlets = this.network.outletsOf(part);
    const given = this.#sum(outlets.map((port) => this.given(port)));
    if (maxOf(given) === 0 && minOf(given) === 0) return given;
    const whole = this.#sum(outlets.map((port) => this.flow(port)));
    const inlets = part.asset.kind === 'junction' && part.asset.inlets.length > 1 ? part.asset.inlets : [];
    const charging = inlets.map((port) => this.flow(port)).filter((flow) => minOf(flow) < 0);
    const charged = this.#sum(charging.map((flow) => flow.map((rate) => Math.max(0, -rate))));
    const passed = this.flow(input).slice();
    for (let t = 0; t < passed.length; t++) {
      const all = whole[t] + charged[t];
      passed[t] = all > 0 ? (Math.max(0, passed[t]) * (given[t] + charged[t])) / all : 0;
    }
    return passed;
  }

  #sum(flows: readonly Flow[]): Float64Array {
    const total = new Float64Array(this.#length);
    for (const flow of flows) addInto(total, flow);
    return total;
  }
}
