// Each zone's hourly series, and the lines between zones.
import { InputError, sum } from '#core';
import type { Table } from '#data/tables';
import type { Warn } from '../../support/warn.js';
import { namesIn } from './cells.js';
import { COPPER_PLATE, type InputFiles } from './input-files.js';
import type { ExpansionScalars, HydroBudget, Line, Zone } from './system.js';

/** By how much of itself a budget may miss its limits, for rounding. */
const ROUNDING = 1e-9;

const times = (series: Float64Array, factor: number): Float64Array => series.map((value) => value * factor);

/** @param paths Those of the series, of its least and of its most. */
function checkBudget(
  hydro: Float64Array,
  { hours, least, most }: HydroBudget,
  paths: string[],
  where: string,
): void {
  const crossed = least.findIndex((value, hour) => value > most[hour]);
  if (crossed >= 0) throw new InputError(`${paths[1]} is above ${paths[2]} in hour ${crossed + 1}${where}.`);
  for (let from = 0; from < hydro.length; from += hours) {
    const [water, low, high] = [hydro, least, most].map((series) => sum(series.subarray(from, from + hours)));
    if (water >= low * (1 - ROUNDING) && water <= high * (1 + ROUNDING)) continue;
    const [path, limit] =
      water < low ? [paths[1], `at least ${low.toFixed(1)}`] : [paths[2], `at most ${high.toFixed(1)}`];
    throw new InputError(
      `${paths[0]} gives a budget of ${water.toFixed(1)} MWh for hours ${from + 1}-${from + hours}${where}, but ${path} ` +
        `times AlphaLargHy makes it ${limit} MWh. AlphaLargHy scales the hourly limits, and not the budget.`,
    );
  }
}

/** @param budgetHours The length of hydro's blocks, if it has a budget. */
export function readZones(
  files: InputFiles,
  loads: Table,
  { AlphaNuclear, AlphaLargHy, AlphaOtheRe }: ExpansionScalars,
  budgetHours: number | undefined,
  warn: Warn,
): Zone[] {
  const [nuclear, other] = ['Nucl_hourly', 'otre_hourly'].map((name) => files.hourly(name));
  const hydroNames = ['lahy_hourly', ...(budgetHours ? ['lahy_min_hourly', 'lahy_max_hourly'] : [])];
  const hydroTables = hydroNames.map((name) => files.hourly(name));
  return (files.areas ?? [COPPER_PLATE]).map((id) => {
    const where = files.areas ? ` in the area ${id}` : '';
    const [hydro, least, most] = hydroTables.map((table) => files.seriesOfZone(table, id));
    const zone = {
      id,
      load: files.seriesOfZone(loads, id),
      nuclear: times(files.seriesOfZone(nuclear, id), AlphaNuclear),
      otherRenewables: times(files.seriesOfZone(other, id), AlphaOtheRe),
    };
    if (sum(zone.load) === 0) warn(`${loads.file} has no load${where}.`);
    if (budgetHours === undefined) return { ...zone, hydro: times(hydro, AlphaLargHy) };
    const hydroBudget = {
      hours: budgetHours,
      least: times(least, AlphaLargHy),
      most: times(most, AlphaLargHy),
    };
    checkBudget(
      hydro,
      hydroBudget,
      hydroTables.map(({ file }) => file),
      where,
    );
    return { ...zone, hydro, hydroBudget };
  });
}

export function readAreas(files: InputFiles): string[] {
  const table = files.table('areas', 'area_id');
  if (table.rowCount === 0) throw new InputError(`${table.file} has no areas.`);
  return namesIn(table, 'area_id', String);
}

export function readLines(files: InputFiles): Line[] {
  const table = files.table('interconnections', 'line_id');
  if (table.rowCount === 0) return [];
  const limits = ['LineCap_FT', 'LineCap_TF'].map((name) => files.hourly(name));
  return namesIn(table, 'line_id', String).map((id, row) => {
    const [from, to] = ['from_area', 'to_area'].map((column) => files.zoneOfRow(table, row, column));
    if (from === to) table.fail(row, 'to_area', `is '${to}', but a line must end in another area.`);
    const [forward, backward] = limits.map((hourly) => files.series(hourly, id, 0));
    return { id, from, to, forward, backward };
  });
}
