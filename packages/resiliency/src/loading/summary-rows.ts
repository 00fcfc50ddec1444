import { nameKey, type Table } from '#data/tables';
import { nearMiss } from '#core';
import type { Warn } from '../support/warn.js';

export const [SOLAR, WIND, THERMAL] = ['Solar PV', 'Wind', 'Thermal'];
const TOTALS = ['All', 'All generation', 'All technologies', 'All storage'];
const OWN_NAMES = [SOLAR, WIND, ...TOTALS];

/** The summary's rows that give sizes. */
export const SIZE_METRICS = {
  generation: 'Capacity',
  charge: 'Charge power capacity',
  discharge: 'Discharge power capacity',
  energy: 'Energy capacity',
};
const CAPACITY_METRICS = [...Object.values(SIZE_METRICS), 'Average power capacity'];

function respell(name: string, known: readonly string[]): string {
  return known.find((other) => nameKey(other) === nameKey(name)) ?? name;
}

/** A table's technologies, with SDOM's own names in SDOM's spelling, so that `wind` cannot pass for a thermal unit. */
export function technologiesIn(table: Table): string[] {
  return table.texts('Technology').map((name) => respell(name, OWN_NAMES));
}

function metricsIn(summary: Table): string[] {
  return summary.texts('Metric').map((name) => respell(name, CAPACITY_METRICS));
}

function refuseSlip(table: Table, row: number, column: string, name: string, known: readonly string[]): void {
  if (known.length === 0 || known.includes(name)) return;
  const meant = nearMiss(nameKey(name), known.map(nameKey));
  if (meant !== undefined) table.fail(row, column, `is '${name}'. Did you mean '${respell(meant, known)}'?`);
}

/** A summary holds many other metrics, so a slip in a name would drop a unit, or make a thermal unit of a total. */
export function checkSummaryNames(summary: Table, warn: Warn): void {
  const [metrics, names] = [metricsIn(summary), technologiesIn(summary)];
  const units = summary.find('Unit') === undefined ? [] : summary.texts('Unit');
  const absent = OWN_NAMES.filter(
    (name) => !names.some((other, row) => other === name && metrics[row] === SIZE_METRICS.generation),
  );
  metrics.forEach((metric, row) => {
    refuseSlip(summary, row, 'Metric', metric, CAPACITY_METRICS);
    if (metric === SIZE_METRICS.generation) refuseSlip(summary, row, 'Technology', names[row], absent);
    if (!CAPACITY_METRICS.includes(metric) && (/capacity$/i.test(metric) || units[row] === 'MW')) {
      warn(
        `${summary.file}: the '${metric}' of '${names[row]}' is not read, since sizes have other Metrics.`,
      );
    }
  });
}

/** The rows of one metric, without the totals. */
export function rowsOfMetric(summary: Table, metric: string): Table {
  const [metrics, names] = [metricsIn(summary), technologiesIn(summary)];
  return summary.filter((row) => metrics[row] === metric && !TOTALS.includes(names[row]));
}
