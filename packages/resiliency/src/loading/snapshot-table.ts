import { readTable, type Table } from '#data/tables';
import { host, InputError, join, messageOf } from '#core';
import type { Warn } from '../support/warn.js';

const SCENARIO_COLUMNS = ['Scenario', 'Run'];

export function filesIn(folder: string, role: 'snapshot' | 'inputs'): string[] {
  try {
    return host().files.list(folder);
  } catch (error) {
    throw new InputError(`The ${role} folder ${folder} cannot be read: ${messageOf(error)}`);
  }
}

/** Of the files `YEAR_KIND_*.csv` that are not from phase 1, the one with the shortest name, as in SDOM. */
export function findSnapshotFile(folder: string, kind: string, year: number, warn: Warn): string {
  const prefix = `${year}_${kind}_`;
  const names = filesIn(folder, 'snapshot')
    .filter((name) => name.startsWith(prefix) && name.endsWith('.csv') && !name.includes('Phase1'))
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  if (names.length === 0)
    throw new InputError(
      `${folder} has no file ${prefix}*.csv (Phase1 files do not count), and no OutputSummary_*.csv from SDOM's capacity expansion.`,
    );
  if (names.length > 1) warn(`${folder} has ${names.length} files ${prefix}*.csv. ${names[0]} is used.`);
  return join(folder, names[0]);
}

/** One scenario's rows of a snapshot file. A file with a single scenario gives that one. */
export function readScenario(path: string, wanted: number, warn: Warn): { table: Table; scenarioId: number } {
  const table = readTable(path, { header: [...SCENARIO_COLUMNS, 'Technology'] });
  const column = table.find(...SCENARIO_COLUMNS);
  if (column === undefined) throw new InputError(`${path} needs a column 'Scenario' or 'Run'.`);
  const ids = table.numbers(column);
  const present = [...new Set(ids)].sort((a, b) => a - b);
  if (present.length > 1 && !present.includes(wanted)) {
    throw new InputError(`${path} has no scenario ${wanted}. Its scenarios are ${present.join(', ')}.`);
  }
  const scenarioId = present.length === 1 ? present[0] : wanted;
  if (scenarioId !== wanted)
    warn(`${path} has only scenario ${scenarioId}, which is used in place of ${wanted}.`);
  return { table: table.filter((row) => ids[row] === scenarioId), scenarioId };
}
