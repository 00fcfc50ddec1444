import { MATERIAL, mean, type Check, type PortInfo } from '#core';
import { Drawing } from '../ledger/drawing.js';
import type { Ledger, Run } from '../ledger/ledger.js';
import type { Network } from '../ledger/network.js';
import type { Taker } from '../ledger/part.js';
import { remembered } from '../ledger/remembered.js';
import { reach } from '../ledger/wiring.js';
import { listed } from './words.js';

const id = 'used-twice';

/** The takers at the far side of any cables, combiners and splitters. */
function endUsers(network: Network, port: PortInfo): Taker[] {
  const passes = ({ part }: Taker): boolean => part.asset.kind === 'junction' && !network.storeIn(part);
  const takers = reach(network.usersOf(port), (taker) =>
    passes(taker) ? network.outletsOf(taker.part).flatMap((outlet) => network.usersOf(outlet)) : [],
  );
  const ends = [...takers].filter((taker) => !passes(taker));
  return ends.filter((taker, place) => ends.findIndex(({ input }) => input === taker.input) === place);
}

/** Whether a flow is only an offer, as a feedstock's is, so that several may draw on it. */
function isOffer(network: Network, port: PortInfo): boolean {
  return [...network.originsOf(port)].some((origin) => {
    const asset = network.makers.get(origin)?.asset;
    return asset?.kind === 'supply' && asset.available === origin;
  });
}

/** An output that several take, or a shortfall that several cover. */
function* shared({ network, wiring }: Ledger, run: Run | undefined): Iterable<Check> {
  let bySteps: Drawing | undefined;
  for (const [port, { technology, model }] of network.makers) {
    if (network.takersOf(port).length < 2 || network.usersOf(port).length < 2) continue;
    const users = endUsers(network, port).filter(({ feed }) => feed?.rate !== 0);
    if (users.length < 2 && !run) continue;
    const isUnknown = !run || users.some(({ part, feed }) => part.isGuessed && feed && !feed.used);
    if (isUnknown && isOffer(network, port)) continue;
    const [name, names] = [wiring.nameOf(port), users.map(({ part }) => part.technology)];
    let amount = 'so it may be counted more than once';
    if (run) {
      bySteps ??= new Drawing(network, run.meter, { steps: model.time.steps });
      const [excess, flow] = [bySteps.excess(port), run.meter.mean(port)];
      if (excess <= MATERIAL * Math.abs(flow) || excess === 0) continue;
      amount = `and ${run.meter.show(excess, port)} of its ${run.meter.show(flow, port)} is counted more than once`;
    }
    const message = network.isShortfall(port)
      ? `${listed(names)} each cover all of ${name}, ${amount}. Give one of them only what the other leaves unmet.`
      : `All of ${name} goes to each of ${listed(names)}, ${amount}. If they share it, add a splitter.`;
    yield { id, message, technologies: [...new Set([technology, ...names])] };
  }
}

/** The sums that are priced or only reported, and that hold a flow which forks. */
const sumsOfForks = remembered(({ network, accounts }: Ledger): PortInfo[] => {
  const sums = network
    .ofKind('junction')
    .flatMap(({ asset }) => (asset.inlets.length > 1 ? asset.outlets : []));
  const ends = [...accounts.flatMap(({ stream }) => stream ?? []), ...sums];
  const forks = (port: PortInfo): boolean => network.takersOf(port).length > 1;
  return [...new Set(ends)].filter(
    (port) => network.usersOf(port).length === 0 && [...network.originsOf(port)].some(forks),
  );
});

/** A flow that reaches one such sum by two ways. */
function* summedTwice(ledger: Ledger, { meter }: Run): Iterable<Check> {
  const { network, wiring } = ledger;
  for (const priced of sumsOfForks(ledger)) {
    const drawing = new Drawing(network, meter, { only: [], priced });
    for (const port of network.originsOf(priced)) {
      if (network.takersOf(port).length < 2) continue;
      const excess = drawing.excess(port);
      if (excess <= MATERIAL * Math.abs(meter.mean(port)) || excess === 0) continue;
      const message = `${wiring.nameOf(port)} reaches ${wiring.nameOf(priced)} by more than one way, so ${meter.show(excess, port)} is counted more than once. Remove one of the connections.`;
      yield {
        id,
        message,
        technologies: [port, priced].flatMap((one) => network.makers.get(one)?.technology ?? []),
      };
    }
  }
}

/** A converter that uses more than it is sent, or a piece of a bus that gives out more than reaches it. */
function* overdrawn({ network, wiring }: Ledger, { meter }: Run): Iterable<Check> {
  for (const { technology, asset } of network.ofKind('converter')) {
    for (const { bus, offered, used } of asset.feeds) {
      if (!used || !wiring.sourceOf(offered)) continue;
      const [sent, taken] = [meter.mean(offered), meter.mean(used)];
      if (taken <= Math.max(0, sent) * (1 + MATERIAL)) continue;
      const message = `'${technology}' uses ${meter.show(taken, used)} of ${bus}, but is sent only ${meter.show(sent, used)}. Make it smaller, or its supply larger.`;
      yield { id, message, technologies: [technology] };
    }
  }
  for (const part of [...network.ofKind('junction'), ...network.ofKind('load')]) {
    const { technology, asset } = part;
    const store = network.storeIn(part)?.asset;
    const inlets = asset.kind === 'junction' ? asset.inlets : asset.offered ? [asset.offered] : [];
    const outlets = network.outletsOf(part);
    const isOpen = (store && !store.output) || (part.isGuessed && part.model.role === 'storage');
    if (isOpen || inlets.length === 0 || outlets.length === 0) continue;
    const total = (ports: readonly (PortInfo | undefined)[]): number =>
      ports.reduce((sum, port) => sum + meter.mean(port), 0);
    const given = total(outlets);
    const made = given - total([...inlets, store?.output, ...network.dispatchedTo(part)]);
    if (made <= MATERIAL * Math.abs(given) || given <= 0) continue;
    // What a store draws through a load is a part of that load's unmet demand, and not a flow that it gives out.
    const drawn =
      asset.kind === 'load'
        ? mean(meter.series(inlets[0], part.model.time.steps).map((rate) => Math.max(0, -rate)))
        : 0;
    if (made - drawn <= MATERIAL * given) continue;
    const message = `'${technology}' gives out ${meter.show(made, outlets[0])} more ${asset.bus} than reaches it. Mend its model, or declare the source of that as an asset.`;
    yield { id, message, technologies: [technology] };
  }
}

export function usedTwice(ledger: Ledger, run: Run | undefined): Check[] {
  return [...shared(ledger, run), ...(run ? [...summedTwice(ledger, run), ...overdrawn(ledger, run)] : [])];
}
