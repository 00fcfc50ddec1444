import type { Check } from '#core';
import type { Balances } from '#plant';
import { formatPercent, formatQuantity } from './format.js';
import { words } from './labels.js';

/** The heading and a row for each load. Without loads there are no rows. */
export function loadTable({ loads }: Balances): string[][] {
  const rows = loads.map(({ technology, commodity, demand, served, unmet }) => [
    technology,
    `${formatQuantity(demand.value, demand.units)} ${words(commodity)}`,
    formatPercent(served),
    formatPercent(unmet),
  ]);
  return rows.length > 0 ? [['Load', 'Demand', 'Served', 'Unmet'], ...rows] : [];
}

export function curtailmentLines({ curtailment }: Balances): string[] {
  return curtailment.map(
    ({ commodity, amount, share }) =>
      `Curtailed: ${formatQuantity(amount.value, amount.units)} ${words(commodity)}, ${formatPercent(share)} of what the sources offer.`,
  );
}

/** Each check as its id and its message. The habits share one entry. */
function checkEntries(checks: readonly Check[]): (readonly [id: string, message: string])[] {
  const habits = checks.filter(({ id }) => id === 'habit');
  const entries = checks.filter(({ id }) => id !== 'habit').map(({ id, message }) => [id, message] as const);
  if (habits.length === 0) return entries;
  const count = `${habits.length} of H2Integrate's doubtful conventions changed this result`;
  const together = `${count}. results.json and the report list them, and --corrected turns them off.`;
  return [...entries, ['habit', habits.length === 1 ? habits[0].message : together]];
}

/** The list of checks that `run` and `check` print. */
export function summarizeChecks(checks: readonly Check[]): string {
  if (checks.length === 0) return 'Checks: none raised.';
  return ['Checks:', ...checkEntries(checks).map(([id, message]) => `  ${id}: ${message}`)].join('\n');
}
