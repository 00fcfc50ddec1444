import { flowUnitsOf, meanOf, readDeclared, type Series } from '#converters/assets';
import { clamp, formatPercent, MATERIAL, type Check } from '#core';
import type { Ledger, Run } from '../ledger/ledger.js';
import { productsOf, type Part } from '../ledger/part.js';

/** The mean flow that a store's bus delivers: what its own load passes on, or else all that the bus is given. */
function delivered({ network }: Ledger, run: Run, { model, asset }: Part<'store'>): number {
  const hub = network.parts.find((part) => part.model === model && part.asset.kind !== 'store');
  const spilled = hub?.asset.kind === 'load' ? run.untaken(hub.asset.surplus) : 0;
  const own = hub ? network.outletsOf(hub) : [];
  const onBus = network.parts.filter((part) => 'bus' in part.asset && part.asset.bus === asset.bus);
  const flows = own.length > 0 ? own : onBus.flatMap((part) => productsOf(part.asset).slice(0, 1));
  return flows.reduce((sum, port) => sum + Math.max(0, run.meter.mean(port)), 0) - spilled;
}

/** A store that ends the period with more or less than it began with, although the period is taken to repeat. */
export function* stockNotRestored(ledger: Ledger, run: Run | undefined): Iterable<Check> {
  for (const store of run ? ledger.network.ofKind('store') : []) {
    const { technology, model, asset } = store;
    if (asset.initialSoc === undefined) continue;
    const [least, most, given] = [asset.minSoc ?? 0, asset.maxSoc ?? 1, asset.initialSoc].map((share) =>
      meanOf(readDeclared(share, 'unitless')),
    );
    const soc: Series = readDeclared(asset.soc, 'unitless');
    const [first, last] = [
      asset.startedAt?.() ?? clamp(given, least, most),
      typeof soc === 'number' ? soc : soc[soc.length - 1],
    ];
    const units = flowUnitsOf(asset) ?? 'unitless';
    const capacity = meanOf(readDeclared(asset.capacity, `(${units})*h`)) * run!.meter.scaleOf(units);
    const [drawn, sold] = [((first - last) * capacity) / model.time.hours, delivered(ledger, run!, store)];
    if (Math.abs(drawn) <= MATERIAL * sold || Math.abs(first - last) < 1e-9 || capacity === 0) continue;
    const amount = run!.meter.show(Math.abs(drawn), { ...asset.soc, units });
    const share = sold > 0 ? `, ${formatPercent(Math.abs(drawn) / sold)} of what it delivers,` : '';
    const effect =
      drawn > 0 ? 'is delivered in every year and never made' : 'is made in every year and never delivered';
    yield {
      id: 'stock-not-restored',
      message:
        `'${technology}' starts ${formatPercent(first)} full and ends ${formatPercent(last)} full, so ${amount}${share} ${effect}. ` +
        'Start it at the level at which it ends, or run with --corrected.',
      technologies: [technology],
    };
  }
}
