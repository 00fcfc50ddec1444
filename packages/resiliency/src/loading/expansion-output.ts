// The folder that SDOM 0.2.9's capacity expansion writes: `OutputSummary_CASE.csv` and its companions.
import { exists, InputError, join } from '#core';
import { readTable, type Table } from '#data/tables';
import type { Warn } from '../support/warn.js';
import { filesIn, readScenario } from './snapshot-table.js';
import { byName, checkTotal, summarySizes, type Snapshot } from './snapshot.js';
import { SOLAR, technologiesIn, THERMAL, WIND } from './summary-rows.js';

const INSTALLED = 'Installed Capacity (MW)';
/** In MW. A solver leaves sizes this near zero for plants that it does not build. */
const UNBUILT = 1e-6;

/** The path of one of a case's files, such as `OutputSummary`. */
export type CaseFiles = (kind: string) => string;

/** The files of the one case in a folder, or nothing if the folder is not an expansion's output. */
export function findExpansionCase(folder: string, year: number): CaseFiles | undefined {
  const names = filesIn(folder, 'snapshot');
  if (names.some((name) => name.startsWith(`${year}_OutputSummary_`))) return undefined;
  const cases = names.flatMap((name) => /^OutputSummary_(.*)\.csv$/.exec(name)?.[1] ?? []).toSorted();
  if (cases.length > 1)
    throw new InputError(
      `${folder} holds ${cases.length} of SDOM's cases: ${cases.join(', ')}. Put the files of one in a folder of their own.`,
    );
  return cases.length === 0 ? undefined : (kind): string => join(folder, `${kind}_${cases[0]}.csv`);
}

function plantSizes(plants: Table, technology: string): Map<string, number> {
  const kinds = technologiesIn(plants);
  const other = kinds.findIndex((kind) => ![SOLAR, WIND, THERMAL].includes(kind));
  if (other >= 0)
    plants.fail(
      other,
      'Technology',
      `is '${kinds[other]}', but must be '${SOLAR}', '${WIND}' or '${THERMAL}'.`,
    );
  const rows = plants.filter((row) => kinds[row] === technology);
  const sizes = rows.numbers(INSTALLED, { minimum: -UNBUILT }).map((size) => (size > UNBUILT ? size : 0));
  return byName(rows, 'Plant ID', rows.texts('Plant ID'), sizes);
}

/** The stores come from the summary, and the plants from `OutputInstalledPowerPlants`. */
export function readExpansion(fileOf: CaseFiles, wanted: number, warn: Warn): Snapshot {
  const exchanges = fileOf('OutputInterregionalExchanges');
  if (exists(exchanges))
    throw new InputError(
      `${exchanges} shows that the design has zones with lines between them, but an outage study has one bus.`,
    );
  const { table: summary, scenarioId } = readScenario(fileOf('OutputSummary'), wanted, warn);
  const { generation, ...stores } = summarySizes(summary, warn);
  const plants = readTable(fileOf('OutputInstalledPowerPlants'), { header: ['Plant ID'] });
  const [solar, wind, thermal] = [SOLAR, WIND, THERMAL].map((technology) => {
    const sizes = plantSizes(plants, technology);
    checkTotal(plants.file, technology, sizes, generation, warn);
    return technology === THERMAL ? sizes : new Map([...sizes].filter(([, size]) => size > 0));
  });
  return { scenarioId, ...stores, solar, wind, thermal };
}

/**
 * An outage study cannot move water between hours, so hydro with a budget must run as the design ran it.
 * @param series The input's own hours, which stand wherever the design's run did not reach.
 */
export function dispatchedHydro(fileOf: CaseFiles, series: Float64Array, warn: Warn): Float64Array {
  const path = fileOf('OutputGeneration');
  const run = exists(path)
    ? readTable(path, { header: ['Hour'] }).numbers('Hydro Generation (MW)', { minimum: -UNBUILT })
    : [];
  const source = run.length > 0 ? `as in the ${run.length} hours of ${path}, and in any other hour ` : '';
  warn(
    `The design's hydro has a budget, but here it cannot shift its water: it runs ${source}as in lahy_hourly.`,
  );
  return series.map((own, hour) => Math.max(run[hour] ?? own, 0));
}
