import { meanOf, readDeclared, valueOfPort } from '#converters/assets';
import { formatPercent, MATERIAL, mean, portsOf, type Check, type PortInfo } from '#core';
import { earns, type Account } from '../ledger/accounts.js';
import type { Ledger, Run } from '../ledger/ledger.js';
import { productsOf, type Part } from '../ledger/part.js';
import { remembered } from '../ledger/remembered.js';
import { reach } from '../ledger/wiring.js';

type AgeingPart = Part<'source' | 'converter' | 'store'>;

/** How far the mean year falls below the first. A store's fade slows, so for one it is only the first year's. */
function meanLoss({ asset: { kind, ageing }, model }: AgeingPart): number {
  if (ageing?.byYear) {
    const years = valueOfPort(ageing.byYear) as Readonly<Float64Array>;
    return years[0] > 0 ? 1 - mean(years) / years[0] : 0;
  }
  const { plantLife } = model.context;
  const yearly = meanOf(readDeclared(ageing?.degradation ?? 0, 'unitless'));
  if (kind === 'store') return plantLife > 1 ? yearly : 0;
  const life = Math.max(1, Math.round(meanOf(readDeclared(ageing?.life ?? plantLife, 'year'))));
  return 1 - mean(Float64Array.from({ length: plantLife }, (_, year) => (1 - yearly) ** (year % life)));
}

function describeLoss({ asset }: AgeingPart, loss: number | undefined): string {
  if (loss === undefined) return 'ages';
  if (asset.kind === 'store') return `loses ${formatPercent(loss)} of its capacity in its first year`;
  return `makes ${formatPercent(loss)} less in its mean year than in its first`;
}

/** For each account, the models from whose figures for each year its yearly amounts are made. */
const carriersIn = remembered(({ wiring, accounts }: Ledger) => {
  const carriersOf = ({ model }: Account): ReadonlySet<unknown> => {
    const isYearly = (port: PortInfo & { size: number }): boolean =>
      port.size === model.plantLife && /capacity_factor|annual_/.test(port.name);
    const first = wiring.sourceOf(model.capacityFactor);
    const sources = reach(first ? [first] : [], (output) =>
      portsOf(wiring.modelOf(output))
        .filter(isYearly)
        .map((input) => wiring.sourceOf(input)),
    );
    return new Set([...sources].map((output) => wiring.modelOf(output)));
  };
  return new Map(accounts.map((account) => [account, carriersOf(account)]));
});

/** What an account values at the first year's amount although a part that ages gives it, in words. */
function lostAt(
  ledger: Ledger,
  run: Run | undefined,
  account: Account,
  part: AgeingPart,
): string | undefined {
  const { network, wiring } = ledger;
  const hub = network.parts.find(({ model, asset }) => model === part.model && asset.kind === 'load');
  const outputs = [...productsOf(part.asset), ...(hub ? network.outletsOf(hub) : [])];
  const feeds = (port: PortInfo | undefined): boolean => {
    if (!port || (run && run.meter.mean(port) <= 0)) return false;
    const upstream = network.upstreamOf(port);
    return outputs.some((output) => upstream.has(output));
  };
  if (earns(account) && feeds(account.stream) && !carriersIn(ledger).get(account)!.has(part.model))
    return wiring.nameOf(account.stream!);
  const seller = ledger.sellersIn(account).find(({ asset }) => feeds(asset.sold));
  if (seller) return `the sales of '${seller.technology}'`;
  // Purchases make up what an ageing supply leaves short, so they should grow.
  const buyer = network.ofKind('supply').find(({ technology, asset }) => {
    const request = wiring.sourceOf(asset.request);
    const load = network.dispatchers.get(technology) ?? (request && network.makers.get(request));
    return account.members.has(technology) && load?.asset.kind === 'load' && feeds(load.asset.served);
  });
  return buyer && `the purchases of '${buyer.technology}'`;
}

/** A technology that ages, while what it feeds is priced as in the first year. */
export function* ageingLost(ledger: Ledger, run: Run | undefined): Iterable<Check> {
  for (const part of ledger.network.parts) {
    if (!('ageing' in part.asset) || !part.asset.ageing) continue;
    const ageing = part as AgeingPart;
    const loss = run && meanLoss(ageing);
    if (loss === undefined ? part.asset.kind === 'store' : loss <= MATERIAL) continue;
    const places = ledger.accounts.flatMap((account) => {
      const place = lostAt(ledger, run, account, ageing);
      return place ? [`${account.name} takes ${place}`] : [];
    });
    if (places.length === 0) continue;
    yield {
      id: 'ageing-lost',
      message: `'${part.technology}' ${describeLoss(ageing, loss)}, but ${[...new Set(places)].join(' and ')} as in the first year. Run with --corrected.`,
      technologies: [part.technology],
    };
  }
}
