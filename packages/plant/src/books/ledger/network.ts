import { portsOf, type PortInfo } from '#core';
import { outletsOf, partsOf, productsOf, takersOf, type AssetKind, type Part, type Taker } from './part.js';
import { remembered } from './remembered.js';
import type { BookedTechnology } from './technologies.js';
import { reach, type Wiring } from './wiring.js';

/** How the declared flows of a plant lead from asset to asset. It holds no values, so one serves every run. */
export class Network {
  readonly parts: readonly Part[];
  /** The part that each declared output belongs to. */
  readonly makers = new Map<PortInfo, Part>();
  /** For a technology that is dispatched without a wire: the load whose controller schedules it. */
  readonly dispatchers = new Map<string, Part<'load'>>();
  readonly #takers = new Map<PortInfo, Taker[]>();
  readonly #shortfalls: ReadonlySet<PortInfo>;
  readonly #kinds: Partial<Record<AssetKind, Part[]>> = {};

  constructor(
    readonly wiring: Wiring,
    technologies: readonly BookedTechnology[],
  ) {
    this.parts = technologies.flatMap(partsOf);
    for (const part of this.parts) {
      for (const port of [...productsOf(part.asset), ...outletsOf(part.asset)]) this.makers.set(port, part);
      for (const taker of takersOf(part)) {
        const source = wiring.sourceOf(taker.input);
        if (source) this.#takers.set(source, [...(this.#takers.get(source) ?? []), taker]);
      }
    }
    const unmet = this.parts.flatMap((part) => {
      const port = 'unmet' in part.asset ? part.asset.unmet : undefined;
      if (port) this.makers.set(port, part);
      return port ?? [];
    });
    this.#shortfalls = reach(unmet, (port) =>
      (this.#takers.get(port) ?? []).flatMap(({ part: { asset } }) =>
        asset.kind === 'junction' ? asset.outlets : [],
      ),
    );
    for (const load of this.ofKind('load')) this.#findDispatched(load);
  }

  ofKind<Kind extends AssetKind>(kind: Kind): readonly Part<Kind>[] {
    return (this.#kinds[kind] ??= this.parts.filter(({ asset }) => asset.kind === kind)) as Part<Kind>[];
  }

  /** Whether an output holds unmet demand, and not a flow. */
  isShortfall(port: PortInfo): boolean {
    return this.#shortfalls.has(port);
  }

  /** Those that take a flow, or cover a shortfall. A flow that is only read as a set point is not taken. */
  readonly takersOf = remembered((port: PortInfo): readonly Taker[] =>
    (this.#takers.get(port) ?? []).filter(({ covers }) => !covers || this.isShortfall(port)),
  );

  /** The same, without the junctions that lead nowhere and so only meter it. */
  readonly usersOf = remembered((port: PortInfo): readonly Taker[] => {
    const leadsOn = ({ part }: Taker): boolean => {
      if (part.asset.kind !== 'junction' || this.storeIn(part)) return true;
      const beyond = reach(part.asset.outlets, (outlet) =>
        this.takersOf(outlet).flatMap((next) => outletsOf(next.part.asset)),
      );
      return [...beyond].some((outlet) =>
        this.takersOf(outlet).some((next) => next.part.asset.kind !== 'junction' || this.storeIn(next.part)),
      );
    };
    return this.takersOf(port).filter(leadsOn);
  });

  /** The store that a part's own model has behind it, as a store of H2Integrate 0.7 has behind its load. */
  storeIn({ model }: Part): Part<'store'> | undefined {
    return this.ofKind('store').find((store) => store.model === model);
  }

  /** Every output by which flows leave a part that they reach, with a dispatcher's schedules. */
  readonly outletsOf = remembered((part: Part): readonly PortInfo[] => {
    const all = [...this.makers].filter(
      ([port, maker]) => maker === part && !productsOf(part.asset).includes(port),
    );
    return all.map(([port]) => port).filter((port) => !('unmet' in part.asset && port === part.asset.unmet));
  });

  /** What the technologies that a load's controller dispatches put on its bus. */
  readonly dispatchedTo = remembered((load: Part): readonly PortInfo[] =>
    this.parts
      .filter(
        ({ technology, asset }) =>
          this.dispatchers.get(technology) === load &&
          'bus' in asset &&
          'bus' in load.asset &&
          asset.bus === load.asset.bus,
      )
      .flatMap(({ asset }) => productsOf(asset).slice(0, 1)),
  );

  /** The outputs whose flows go straight into that of a port, as they are or as feeds. */
  readonly suppliersOf = remembered((port: PortInfo): readonly PortInfo[] => {
    const part = this.makers.get(port);
    if (!part || this.isShortfall(port)) return [];
    const { asset } = part;
    const isProduct = productsOf(asset).includes(port);
    let takers = takersOf(part).filter(({ covers }) => !covers);
    if (asset.kind === 'supply' && isProduct) takers = [];
    if (asset.kind === 'converter')
      takers = takers.filter(({ feed, rest }) => (isProduct ? feed!.rate !== 0 : rest === port));
    const inputs = [
      ...takers.map(({ input }) => input),
      asset.kind === 'store' ? asset.chargesFrom : undefined,
    ];
    return [...inputs.flatMap((input) => this.wiring.sourceOf(input) ?? []), ...this.dispatchedTo(part)];
  });

  /** A port, with all that supply it at any remove. */
  readonly upstreamOf = remembered((port: PortInfo): ReadonlySet<PortInfo> =>
    reach([port], this.suppliersOf),
  );

  /** The same, but only as far as the flow stays the same commodity. */
  readonly originsOf = remembered((port: PortInfo): ReadonlySet<PortInfo> =>
    reach([port], (one) => (this.isProduct(one) ? [] : this.suppliersOf(one))),
  );

  isProduct(port: PortInfo): boolean {
    const maker = this.makers.get(port);
    return maker !== undefined && productsOf(maker.asset).includes(port);
  }

  /** A controller dispatches another technology if it feeds it a series that is none of its declared flows. */
  #findDispatched(load: Part<'load'>): void {
    const soc = this.storeIn(load)?.asset.soc;
    for (const port of portsOf(load.model)) {
      if (port.kind !== 'array' || this.makers.has(port) || port === soc || port === load.asset.demand)
        continue;
      for (const reader of this.wiring.readersOf(port)) {
        const model = this.wiring.modelOf(reader);
        const part = this.parts.find((one) => one.model === model && one.asset.kind !== 'junction');
        if (!part || part.technology === load.technology) continue;
        this.dispatchers.set(part.technology, load);
        if (this.takersOf(port).length > 0) this.makers.set(port, load);
      }
    }
  }
}
