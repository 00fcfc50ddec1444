import type { Table } from '#data/tables';
import { InputError } from '#core';
import type { Warn } from '../support/warn.js';
import { findSnapshotFile, readScenario } from './snapshot-table.js';
import {
  checkSummaryNames,
  rowsOfMetric,
  SIZE_METRICS,
  SOLAR,
  technologiesIn,
  WIND,
} from './summary-rows.js';

/** The sizes that an SDOM design run chose, in MW and MWh by technology or plant. */
export interface Snapshot {
  readonly scenarioId: number;
  readonly charge: ReadonlyMap<string, number>;
  readonly discharge: ReadonlyMap<string, number>;
  readonly energy: ReadonlyMap<string, number>;
  readonly thermal: ReadonlyMap<string, number>;
  readonly solar: ReadonlyMap<string, number>;
  readonly wind: ReadonlyMap<string, number>;
}

export function byName(
  table: Table,
  column: string,
  names: readonly string[],
  values: Float64Array,
): Map<string, number> {
  const sizes = new Map<string, number>();
  names.forEach((name, row) => {
    if (name === '') table.fail(row, column, 'is blank, but must be a name.');
    if (sizes.has(name)) table.fail(row, column, `gives '${name}' a second size in one scenario.`);
    sizes.set(name, values[row]);
  });
  return sizes;
}

function sizesOf(summary: Table, metric: string): Map<string, number> {
  const rows = rowsOfMetric(summary, metric);
  const units = rows.find('Unit') === undefined ? [] : rows.texts('Unit');
  const other = units.findIndex((unit) => /^[kg]wh?$/i.test(unit));
  if (other >= 0) rows.fail(other, 'Unit', `is ${units[other]}, but sizes must be in MW and MWh.`);
  // A solver may leave a size a little below zero.
  const sizes = rows.numbers('Optimal Value', { minimum: -1e-6 }).map((size) => Math.max(size, 0));
  return byName(rows, 'Technology', technologiesIn(rows), sizes);
}

function selectedPlants(plants: Table, technology: string): Map<string, number> {
  const kinds = technologiesIn(plants);
  const other = kinds.findIndex((kind) => kind !== SOLAR && kind !== WIND);
  if (other >= 0)
    plants.fail(other, 'Technology', `is '${kinds[other]}', but must be '${SOLAR}' or '${WIND}'.`);
  const rows = plants.filter((row) => kinds[row] === technology);
  const shares = rows.find('Selection') === undefined ? undefined : rows.numbers('Selection');
  const sizes = rows.numbers('Capacity (MW)', { minimum: 0 }).map((size, row) => size * (shares?.[row] ?? 1));
  return new Map(
    [...byName(rows, 'VRE unit ID', rows.texts('VRE unit ID'), sizes)].filter(([, size]) => size > 0),
  );
}

export function summarySizes(
  summary: Table,
  warn: Warn,
): Record<keyof typeof SIZE_METRICS, Map<string, number>> {
  checkSummaryNames(summary, warn);
  const [generation, charge, discharge, energy] = Object.values(SIZE_METRICS).map((metric) =>
    sizesOf(summary, metric),
  );
  if (generation.size === 0) throw new InputError(`${summary.file} has no row whose Metric is 'Capacity'.`);
  return { generation, charge, discharge, energy };
}

/** Warns if a technology's plants do not add up to its capacity in the summary. */
export function checkTotal(
  plantsFile: string,
  technology: string,
  plants: ReadonlyMap<string, number>,
  generation: ReadonlyMap<string, number>,
  warn: Warn,
): void {
  const total = [...plants.values()].reduce((a, b) => a + b, 0);
  const stated = generation.get(technology) ?? total;
  // The share of a site is rounded in the file, so the two differ a little.
  if (Math.abs(total - stated) > 0.02 * stated + 0.1)
    warn(
      `${plantsFile} selects ${total} MW of ${technology}, which is used, but the summary states ${stated} MW.`,
    );
}

export function readSnapshot(folder: string, year: number, wanted: number, warn: Warn): Snapshot {
  const summaryFile = findSnapshotFile(folder, 'OutputSummary', year, warn);
  const { table: summary, scenarioId } = readScenario(summaryFile, wanted, warn);
  const plantsFile = findSnapshotFile(folder, 'OutputSelectedVRE', year, warn);
  const plants = readScenario(plantsFile, scenarioId, warn).table;
  const { generation, charge, discharge, energy } = summarySizes(summary, warn);
  const [solar, wind] = [SOLAR, WIND].map((technology) => {
    const selected = selectedPlants(plants, technology);
    checkTotal(plantsFile, technology, selected, generation, warn);
    generation.delete(technology);
    return selected;
  });
  return { scenarioId, charge, discharge, energy, thermal: generation, solar, wind };
}
