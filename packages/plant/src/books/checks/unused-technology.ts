import { meanOf, valueOfPort } from '#converters/assets';
import { formatQuantity, portsOf, type Check, type PortInfo } from '#core';
import type { Ledger, Run } from '../ledger/ledger.js';
import { productsOf, takersOf, type Part } from '../ledger/part.js';
import { isKind } from '../ledger/technologies.js';
import { reach } from '../ledger/wiring.js';
import { remembered } from '../ledger/remembered.js';

/** Whether a flow is taken, priced, or read by something that the books know nothing of. */
function goesSomewhere(ledger: Ledger, technology: string, products: readonly PortInfo[]): boolean {
  const { network, wiring, accounts } = ledger;
  const flows = reach(products, (port) =>
    network.takersOf(port).flatMap(({ part }) => (part.asset.kind === 'junction' ? part.asset.outlets : [])),
  );
  return [...flows].some((port) => {
    if (network.usersOf(port).length > 0 || accounts.some(({ stream }) => stream === port)) return true;
    const known = network.takersOf(port).map(({ input }) => input);
    return wiring
      .readersOf(port)
      .some((input) => !known.includes(input) && ledger.ownerOf(input) !== technology);
  });
}

/** Whether it is in use although its product, if it has one, goes nowhere. */
function isUsed(ledger: Ledger, part: Part): boolean {
  const { network, wiring } = ledger;
  const { technology, model, asset } = part;
  if (
    model.isOnBus ||
    network.dispatchers.has(technology) ||
    [...network.dispatchers.values()].some((load) => load.model === model)
  )
    return true;
  if (asset.kind === 'store') {
    const inlets = network.parts
      .filter((one) => one.model === model)
      .flatMap(takersOf)
      .map(({ input }) => input);
    const supplies = [...inlets, asset.chargesFrom].filter((input) => input !== undefined);
    return (
      supplies.length === 0 ||
      supplies.some(
        (input) => input.connected || (meanOf(valueOfPort(input)) > 0 && input.name.endsWith('_in')),
      )
    );
  }
  // What is asked for its product, or sells what it is sent, is in use although no wire leaves it.
  const orders = takersOf(part).filter(({ covers }) => covers || asset.kind === 'supply');
  const isSet = (input: PortInfo): boolean =>
    meanOf(valueOfPort(input)) > 0 && meanOf(valueOfPort(input)) < Infinity;
  if (orders.some(({ input }) => wiring.sourceOf(input) || isSet(input))) return true;
  // A feedstock may be wired only to the consumption that it bills.
  const inputs = asset.kind === 'supply' ? ledger.technology(technology).models.flatMap(portsOf) : [];
  const sources = inputs.flatMap((input) => wiring.sourceOf(input) ?? []);
  return sources.some((source) => ![undefined, technology].includes(ledger.ownerOf(source)));
}

/** Whether something in the plant should have had it. A lone wind farm's power is simply the plant's product. */
function isExpected({ network, accounts }: Ledger, { technology, asset }: Part): boolean {
  if (asset.kind === 'store' || asset.kind === 'supply')
    return network.parts.some((part) => part.technology !== technology);
  if (accounts.some(({ members, stream }) => stream && members.has(technology))) return true;
  const wants = ({ asset: other }: Part): boolean =>
    other.kind === 'converter'
      ? other.feeds.some((feed) => 'bus' in asset && feed.bus === asset.bus && feed.offered)
      : (other.kind === 'load' || other.kind === 'supply') && 'bus' in asset && other.bus === asset.bus;
  return network.parts.some((part) => part.technology !== technology && wants(part));
}

/** The technologies that the wiring alone does not show to be in use, with their parts that have products. */
const suspectsIn = remembered((ledger: Ledger) =>
  ledger.technologies.flatMap(({ name, models }) => {
    const parts = ledger.network.parts.filter(
      ({ technology, asset }) =>
        technology === name && (asset.kind === 'store' || productsOf(asset).length > 0),
    );
    const isCleared = (part: Part): boolean =>
      !isExpected(ledger, part) ||
      (part.asset.kind !== 'store' && goesSomewhere(ledger, name, productsOf(part.asset)));
    if (parts.length === 0 || models.some((model) => isKind(model, 'finance')) || parts.some(isCleared))
      return [];
    return [{ name, parts }];
  }),
);

/** A technology that has costs, and whose product goes nowhere. */
export function* unusedTechnology(ledger: Ledger, run: Run | undefined): Iterable<Check> {
  for (const { name, parts } of suspectsIn(ledger)) {
    const costs = ledger.costsOf(name, run);
    if (costs.length === 0 || parts.some((part) => isUsed(ledger, part))) continue;
    const [{ asset }] = parts;
    const cost = run
      ? `costs ${formatQuantity(meanOf(valueOfPort(costs[0])), costs[0].units ?? 'USD')}`
      : 'is priced';
    const fault =
      asset.kind === 'store'
        ? 'nothing charges it'
        : `its ${'bus' in asset ? asset.bus : 'product'} goes nowhere`;
    yield {
      id: 'unused-technology',
      message: `'${name}' ${cost}, but ${fault}. Connect it, price it in a subgroup, or remove it.`,
      technologies: [name],
    };
  }
}
