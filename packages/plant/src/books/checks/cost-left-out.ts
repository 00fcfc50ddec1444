import { meanOf, valueOfPort } from '#converters/assets';
import { formatQuantity, portsOf, type Check, type PortInfo } from '#core';
import type { Account } from '../ledger/accounts.js';
import type { Ledger, Run } from '../ledger/ledger.js';
import { isKind } from '../ledger/technologies.js';
import { remembered } from '../ledger/remembered.js';
import { reach } from '../ledger/wiring.js';

const id = 'cost-left-out';

/** The technologies whose flows end in what an account sells, as its commodity or through a grid. */
function suppliersOf(ledger: Ledger, run: Run | undefined, account: Account): Set<string> {
  const { network } = ledger;
  const sales = [account.stream, ...ledger.sellersIn(account).map(({ asset }) => asset.sold)];
  const flows = (port: PortInfo | undefined): port is PortInfo =>
    port !== undefined && (!run || run.meter.mean(port) !== 0);
  const names = new Set<string>();
  for (const port of reach(sales.filter(flows), network.suppliersOf)) {
    const part = network.makers.get(port);
    const isLeftOver =
      part &&
      (part.asset.kind === 'converter'
        ? !network.isProduct(port)
        : 'surplus' in part.asset && part.asset.surplus === port);
    if (part && !isLeftOver && flows(port)) names.add(part.technology);
  }
  return names;
}

/** The technologies that an account's members pay for, at a price that another finance model gives them. */
function paidFor(ledger: Ledger, { members }: Account): Set<string> {
  const { wiring, accounts } = ledger;
  const inputs = [...members].flatMap((name) => ledger.technology(name).models.flatMap(portsOf));
  const feeders = inputs
    .flatMap((input) => wiring.sourceOf(input) ?? [])
    .map((output) => wiring.modelOf(output));
  const sellers = accounts.filter(({ model }) => feeders.includes(model));
  return new Set(sellers.flatMap((seller) => [...seller.members, ...paidFor(ledger, seller)]));
}

/** For each account, the technologies with a cost that it neither counts nor pays a price for. */
const uncountedIn = remembered((ledger: Ledger) =>
  ledger.accounts.map((account) => {
    const paid = paidFor(ledger, account);
    const others = ledger.technologies.filter(
      ({ name, costs }) => !paid.has(name) && costs.some((port) => !account.costs.has(port)),
    );
    return { account, uncounted: new Set(others.map(({ name }) => name)) };
  }),
);

function showCosts(costs: readonly PortInfo[], run: Run | undefined): string {
  if (!run) return costs.length > 2 ? 'costs' : costs.map(({ name }) => name).join(' and ');
  const show = (port: PortInfo): string =>
    `${port.name} of ${formatQuantity(meanOf(valueOfPort(port)), port.units ?? 'USD')}`;
  return costs.map(show).join(' and ');
}

/** The cost models composed in code, each with its unconnected inputs that a performance model has as outputs. */
const looseSizesIn = remembered(({ technologies }: Ledger) => {
  const offered = technologies
    .flatMap(({ models }) => models.filter((model) => isKind(model, 'performance')).flatMap(portsOf))
    .flatMap(({ name, direction }) => (direction === 'output' ? name : []));
  const isLoose = ({ name, direction, connected, kind }: ReturnType<typeof portsOf>[number]): boolean =>
    direction === 'input' && !connected && kind !== 'discrete' && offered.includes(name);
  return technologies.flatMap(({ name, models, linked }) =>
    models
      .filter((model) => !linked && isKind(model, 'cost'))
      .map((model) => ({ name, model, ports: portsOf(model).filter(isLoose) })),
  );
});

/** A cost model that reads a size which the technology's performance model has, but is not connected to it. */
function* unsized(ledger: Ledger): Iterable<Check> {
  for (const { name, model, ports } of looseSizesIn(ledger)) {
    const loose = ports.filter((port) => meanOf(valueOfPort(port)) === 0);
    if (loose.length === 0) continue;
    const path = ledger.wiring.paths.get(model);
    const isRaised = ledger.problem.checks.some(
      (check) => check.id === id && check.message.startsWith(`${path}:`),
    );
    if (isRaised) continue;
    const inputs = loose.map((port) => port.name).join(' and ');
    const message = `${path}: nothing is connected to ${inputs}, so that is priced at zero. Connect it to the performance model.`;
    yield { id, message, technologies: [name] };
  }
}

/** A technology that has costs and supplies an account, which does not count them. */
export function* costLeftOut(ledger: Ledger, run: Run | undefined): Iterable<Check> {
  yield* unsized(ledger);
  for (const { account, uncounted } of uncountedIn(ledger)) {
    if (uncounted.size === 0) continue;
    for (const name of new Set([...suppliersOf(ledger, run, account), ...account.members])) {
      if (!uncounted.has(name)) continue;
      const costs = ledger.costsOf(name, run).filter((port) => !account.costs.has(port));
      if (costs.length === 0) continue;
      const remedy = ledger.technology(name).linked
        ? "Add it to the subgroup's technologies."
        : 'Connect each of its costs.';
      const message = `'${name}' supplies ${account.name}, which leaves out its ${showCosts(costs, run)}. ${remedy}`;
      yield { id, message, technologies: [name] };
    }
  }
}
