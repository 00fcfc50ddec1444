// The tables of what may be built, with their costs turned into USD for each MW and year.
import { InputError } from '#core';
import { nameKey, type Table } from '#data/tables';
import { idKey, readStorageTable, refuseTotals, rowNamed } from '../../loading/technology-data.js';
import type { Warn } from '../../support/warn.js';
import { cellAt, namesIn, positiveAt } from './cells.js';
import type { InputFiles } from './input-files.js';
import type { CandidateSite, CandidateStore, CandidateUnit, ExpansionScalars } from './system.js';

const KW_PER_MW = 1000;
const SITE_COLUMNS = ['capacity', 'CAPEX_M', 'FOM_M', 'trans_cap_cost'];
const MOST_LISTED = 5;

/** The share of a capital cost that is paid each year: r (1 + r)^L / ((1 + r)^L - 1), or 1 / L without interest. */
function capitalRecovery(rate: number, years: number): number {
  return rate === 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
}

function sizeRange(table: Table, row: number, most: string): { minMW: number; maxMW: number } {
  const hasLeast = table.find('MinCapacity') !== undefined;
  const minMW = hasLeast ? cellAt(table, row, 'MinCapacity', { allowMissing: true }) || 0 : 0;
  const maxMW = cellAt(table, row, most);
  if (minMW > maxMW)
    table.fail(row, 'MinCapacity', `is ${minMW}, but must be at most the ${most} of ${maxMW}.`);
  return { minMW, maxMW };
}

export function readSites(
  files: InputFiles,
  technology: CandidateSite['technology'],
  { r, LifeTimeVRE }: ExpansionScalars,
  warn: Warn,
): CandidateSite[] {
  const kind = technology === 'Wind' ? 'Wind' : 'Solar';
  const [table, hourly] = [files.table(`Cap${kind}`, 'sc_gid'), files.hourly(`CF${kind}`)];
  const ids = namesIn(table, 'sc_gid', idKey);
  const headings = hourly.headings.map(idKey);
  const recovery = capitalRecovery(r, LifeTimeVRE);
  const [blank, unmatched]: string[][] = [[], []];
  const sites = ids.flatMap((id, row) => {
    const cells = SITE_COLUMNS.map((column) => cellAt(table, row, column, { allowMissing: true }));
    const column = headings.indexOf(idKey(id));
    if (column < 0 || cells.includes(NaN)) {
      (column < 0 ? unmatched : blank).push(id);
      return [];
    }
    if (column !== headings.lastIndexOf(idKey(id)))
      throw new InputError(`${hourly.file} has two columns for the site ${id}. Remove one.`);
    const [, capex, fom, connection] = cells;
    return {
      id,
      technology,
      zone: files.zoneOfRow(table, row),
      ...sizeRange(table, row, 'capacity'),
      capitalCost: recovery * (KW_PER_MW * capex + connection),
      fom: KW_PER_MW * fom,
      factors: files.series(hourly, column, 0),
    };
  });
  const known = new Set(['hour', ...ids.map(idKey)]);
  const unlisted = hourly.headings.filter((_, column) => !known.has(headings[column]));
  const leaveOut = (names: readonly string[], why: string): void => {
    const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
    if (names.length > 0)
      warn(`These sites are left out, since ${why}: ${names.slice(0, MOST_LISTED).join(', ')}${more}.`);
  };
  leaveOut(blank, `${table.file} has a blank capacity or cost for them`);
  leaveOut(unmatched, `${hourly.file} has no column for them`);
  leaveOut(unlisted, `${table.file} has no row for them`);
  return sites;
}

export function readUnits(files: InputFiles, { r }: ExpansionScalars): CandidateUnit[] {
  const table = files.table('Data_BalancingUnits', 'Plant_id');
  refuseTotals(table);
  table.indexOf('MinCapacity');
  return namesIn(table, 'Plant_id', idKey).map((id, row) => {
    const cell = (column: string): number => cellAt(table, row, column);
    return {
      id,
      technology: 'Thermal',
      zone: files.zoneOfRow(table, row),
      ...sizeRange(table, row, 'MaxCapacity'),
      capitalCost: KW_PER_MW * capitalRecovery(r, positiveAt(table, row, 'Lifetime')) * cell('Capex'),
      fom: KW_PER_MW * cell('FOM'),
      fuelCost: cell('HeatRate') * cell('FuelCost'),
      vom: cell('VOM'),
    };
  });
}

export function readStores(files: InputFiles, { r }: ExpansionScalars): CandidateStore[] {
  const { table, labels } = readStorageTable(files.path('StorageData'), []);
  const rowOf = (name: string): Table => {
    const row = rowNamed(table, labels, name);
    if (row) return row;
    throw new InputError(`${table.file} has no row that starts with '${name}'.`);
  };
  rowOf('Eff');
  return table.headings.flatMap((id, column) => {
    if (column === labels) return [];
    if (
      ['', 'all'].includes(nameKey(id)) ||
      table.headings.filter((other) => nameKey(other) === nameKey(id)).length > 1
    )
      throw new InputError(
        `${table.file}: column ${column + 1} is headed '${id}', but a store needs a name of its own.`,
      );
    const cell = (name: string, maximum?: number): number => cellAt(rowOf(name), 0, column, { maximum });
    const life = positiveAt(rowOf('Lifetime'), 0, column);
    const recovery = KW_PER_MW * capitalRecovery(r, life);
    const [minHours, maxHours, coupled] = [cell('Min_Duration'), cell('Max_Duration'), cell('Coupled')];
    if (minHours > maxHours)
      rowOf('Min_Duration').fail(
        0,
        column,
        `is ${minHours}, but must be at most the Max_Duration of ${maxHours}.`,
      );
    if (coupled !== 0 && coupled !== 1)
      rowOf('Coupled').fail(0, column, `is ${coupled}, but Coupled must be 0 or 1.`);
    return {
      id,
      zone: files.zoneOfColumn(table, id),
      powerCapitalCost: recovery * cell('P_Capex'),
      energyCapitalCost: recovery * cell('E_Capex'),
      fom: KW_PER_MW * cell('FOM'),
      costRatio: cell('CostRatio', 1),
      vom: cell('VOM'),
      efficiency: Math.sqrt(positiveAt(rowOf('Eff'), 0, column, 1)),
      minHours,
      maxHours,
      maxMW: cell('Max_P'),
      cyclesPerYear: cell('MaxCycles') / life,
      coupled: coupled === 1,
    };
  });
}
