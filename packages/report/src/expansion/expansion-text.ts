// What the terminal and the report both say of an expansion.
import { sum } from '#core';
import type { ExpansionResults } from '#resiliency/expansion';
import { summarizeChecks } from '../text/books-summary.js';
import { formatNumber, formatPercent, formatQuantity, formatTable } from '../text/format.js';
import { cyclesOf, durationOf, energyOf } from './summary-rows.js';

const MOST_AT_MAX = 3;

/** Larger units are known from kW and kWh up. */
export const power = (megawatts: number): string =>
  megawatts === 0 ? '0 MW' : formatQuantity(1000 * megawatts, 'kW');
export const energy = (megawattHours: number): string =>
  megawattHours === 0 ? '0 MWh' : formatQuantity(1000 * megawattHours, 'kW*h');

export function proofOf({ status, bound, gap }: ExpansionResults): string {
  if (!Number.isFinite(bound))
    return 'The search was stopped before it had a bound, so other designs may cost much less.';
  const shown = gap < 1e-6 ? 'under 0.0001%' : formatPercent(gap);
  const proof = `No design costs less than ${formatQuantity(bound, 'USD')}: the gap is ${shown}.`;
  return status === 'optimal'
    ? proof
    : `The search was stopped at this design, which is feasible. ${proof} A long time_limit may narrow it.`;
}

/** The share that the clean target limits: all but thermal and imports, of the load and the stores' losses. */
export function cleanShare(results: ExpansionResults): number {
  const [thermal, imports, load, netCharge] = (['thermal', 'imports', 'load', 'netCharge'] as const).map(
    (flow) => energyOf(results, flow),
  );
  return load > 0 ? Math.max(0, 1 - (thermal + imports) / (load + netCharge)) : 1;
}

export function plantTable(results: ExpansionResults): string[][] {
  const kinds = [
    ['Solar PV', 'solar'],
    ['Wind', 'wind'],
    ['Thermal', 'thermal'],
  ] as const;
  const rows = kinds.flatMap(([technology, flow]) => {
    const own = [...results.sites, ...results.units].filter((plant) => plant.technology === technology);
    const built = `${own.filter(({ sizeMW }) => sizeMW > 0).length} of ${own.length}`;
    return own.length === 0
      ? []
      : [[technology, power(sum(own.map(({ sizeMW }) => sizeMW))), built, energy(energyOf(results, flow))]];
  });
  return [['Technology', 'Size', 'Plants built', 'Output'], ...rows];
}

/** The stores that are built. Without any there are no rows. */
export function storeTable({ stores }: ExpansionResults): string[][] {
  const rows = stores
    .filter(({ energyMWh }) => energyMWh > 0)
    .map((store) => [
      store.id,
      power(store.chargeMW),
      power(store.dischargeMW),
      energy(store.energyMWh),
      `${formatNumber(durationOf(store))} h`,
      formatNumber(cyclesOf(store)),
    ]);
  return rows.length > 0 ? [['Store', 'Charge', 'Discharge', 'Capacity', 'Duration', 'Cycles'], ...rows] : [];
}

function atMaxLine({ atMax }: ExpansionResults): string {
  const named = atMax
    .slice(0, MOST_AT_MAX)
    .map(({ name, saving }) => `${name} (${formatQuantity(saving, 'USD')})`);
  const more = atMax.length > MOST_AT_MAX ? ` and ${atMax.length - MOST_AT_MAX} more` : '';
  return atMax.length > 0
    ? `At their greatest size, with what one more MW would save: ${named.join(', ')}${more}.`
    : '';
}

export function summarizeExpansion(results: ExpansionResults): string {
  const stores = storeTable(results);
  const target = `Clean share: ${formatPercent(cleanShare(results))}, for a target of ${formatPercent(results.system.scalars.GenMix_Target)}.`;
  return [
    `Total cost: ${formatQuantity(results.totalCost, 'USD')}. ${proofOf(results)}`,
    formatTable(plantTable(results)),
    stores.length > 0 ? formatTable(stores) : 'No store is built.',
    [target, atMaxLine(results), summarizeChecks(results.checks)].filter(Boolean).join('\n'),
  ].join('\n\n');
}
