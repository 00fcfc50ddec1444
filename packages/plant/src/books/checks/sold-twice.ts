import { meanOf, readDeclared, unitsOf } from '#converters/assets';
import { formatQuantity, HOURS_PER_YEAR, MATERIAL, type Check, type PortInfo } from '#core';
import { earns } from '../ledger/accounts.js';
import { Drawing } from '../ledger/drawing.js';
import type { Ledger, Run } from '../ledger/ledger.js';
import type { Part } from '../ledger/part.js';

/** The mean flow that is both in a priced stream and sold by a grid. */
function overlap({ network }: Ledger, { meter }: Run, priced: PortInfo, grid: Part<'supply'>): number {
  if (priced === grid.asset.sold) return meter.mean(priced);
  const [both, alone] = [[grid], []].map((only) => new Drawing(network, meter, { only, priced }));
  let total = 0;
  for (const port of network.originsOf(priced)) total += both.excess(port) - alone.excess(port);
  return total;
}

/** One flow that earns as an account's commodity, and again as a grid's sales among its costs. */
export function* soldTwice(ledger: Ledger, run: Run | undefined): Iterable<Check> {
  const { network, wiring } = ledger;
  for (const account of ledger.accounts) {
    const { stream, name } = account;
    if (!stream || !earns(account)) continue;
    for (const grid of ledger.sellersIn(account)) {
      const { technology, asset } = grid;
      if (!asset.sold || (!network.originsOf(asset.sold).has(stream) && !run)) continue;
      let amount = 'Some of it';
      if (run) {
        const twice = overlap(ledger, run, stream, grid);
        const price = meanPrice(ledger, grid);
        if (twice <= MATERIAL * run.meter.mean(stream) || twice <= 0 || price === 0) continue;
        const worth = (twice / run.meter.scaleOf(unitsOf(asset.sold))) * HOURS_PER_YEAR * price;
        amount = `${run.meter.show(twice, stream)} of it, worth about ${formatQuantity(worth, 'USD/year')},`;
      }
      yield {
        id: 'sold-twice',
        message:
          `${name} sells ${wiring.nameOf(stream)}. ${amount} earns again as the sales of '${technology}'. ` +
          `Remove that sell price or the subgroup's own, or set commodity_stream to what is not sold there.`,
        technologies: [...new Set([ledger.ownerOf(stream)!, technology])],
      };
    }
  }
}

/** In USD for an hour of the units that it sells in. */
function meanPrice(ledger: Ledger, grid: Part<'supply'>): number {
  return meanOf(readDeclared(ledger.pricesOf(grid).sellPrice ?? 0, `USD/((${unitsOf(grid.asset.sold)})*h)`));
}
