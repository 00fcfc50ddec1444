import { readText } from '#data';
import { nameKey, parseTable, readTable, type Table } from '#data/tables';
import { exists, InputError, mean } from '#core';
import type { Warn } from '../support/warn.js';
import type { ById } from '../system/system-input.js';
import type { StorageInput, ThermalInput } from '../system/units.js';
import type { Snapshot } from './snapshot.js';

/** A spreadsheet may write the id 994997 as 994997.0 or 994,997. */
export function idKey(text: string): string {
  const key = nameKey(text);
  return /^\d{1,3}([.,]\d{3})+$/.test(key) ? key.replace(/\D/g, '') : key.replace(/^(\d+)[.,]0+$/, '$1');
}

/** The row that a column gives a name to, as a table of one row. */
export function rowNamed(table: Table, column: string | number, name: string): Table | undefined {
  const names = table.texts(column).map(idKey);
  const rows = table.filter((row) => names[row] === idKey(name));
  if (rows.rowCount > 1) rows.fail(1, column, `names '${name}' a second time.`);
  return rows.rowCount === 1 ? rows : undefined;
}

/** `StorageData`, and its column of property names. That column has no heading, and may stand anywhere. */
export function readStorageTable(path: string, ids: readonly string[]): { table: Table; labels: number } {
  const labelsIn = (table: Table): number =>
    table.headings.findIndex((_, place) => table.texts(place).some((text) => nameKey(text) === 'eff'));
  let table = readTable(path, { header: ids });
  // A table ends at its last heading, so a last column without one is given one.
  if (labelsIn(table) < 0)
    table = parseTable(readText(path).replace(/([,;\t])(?:"")? *$/m, '$1Property'), path, { header: ids });
  return { table, labels: Math.max(labelsIn(table), 0) };
}

/** The stores that were built, with their column of `StorageData`. Each leg has the square root of `Eff`. */
export function readStorage(
  path: string,
  { charge, discharge, energy }: Snapshot,
  warn: Warn,
): ById<StorageInput> {
  const ids = [...new Set([...charge.keys(), ...discharge.keys(), ...energy.keys()])];
  const { table, labels } = readStorageTable(path, ids);
  const built = ids.filter((id) => [charge, discharge, energy].some((sizes) => sizes.get(id)));
  if (built.length === 0) return {};
  const efficiencies = rowNamed(table, labels, 'Eff');
  if (!efficiencies)
    throw new InputError(`${path} has no row that starts with 'Eff', the round-trip efficiency.`);
  for (const name of ['VOM', 'FOM'])
    if (!rowNamed(table, labels, name)) warn(`${path} has no row '${name}', so it is taken as 0.`);
  return Object.fromEntries(
    built.map((id) => {
      const [capPch, capPdis, capE] = [charge, discharge, energy].map((sizes) => sizes.get(id));
      if (capPch === undefined || capPdis === undefined || capE === undefined) {
        throw new InputError(
          `The snapshot's summary needs a charge power, discharge power and energy capacity for '${id}'.`,
        );
      }
      const column = table.indexOf(id);
      const read = (name: string, maximum?: number): number | undefined =>
        rowNamed(table, labels, name)?.number(0, column, { minimum: 0, maximum });
      const eta = Math.sqrt(efficiencies.number(0, column, { minimum: 0, maximum: 1 }));
      if (eta === 0) efficiencies.fail(0, column, 'is 0, but an efficiency must be above 0.');
      const costs = { vom: read('VOM'), fom: read('FOM'), costRatio: read('CostRatio', 1) };
      return [id, { capPch, capPdis, capE, etaCh: eta, etaDis: eta, ...costs }];
    }),
  );
}

export function refuseTotals(units: Table): void {
  const total = rowNamed(units, 'Plant_id', 'Total');
  total?.fail(0, 'Plant_id', 'is a row of totals, which would count as a unit. Remove it.');
}

/** The thermal units that were built. Each has the costs of its own row, or else the means of all rows. */
export function readThermal(path: string, { thermal }: Snapshot, warn: Warn): ById<ThermalInput> {
  const table = readTable(path, { header: ['Plant_id', 'HeatRate'] });
  const ids = table.find('Plant_id');
  if (ids !== undefined) refuseTotals(table);
  const built = [...thermal].filter(([, capacityMW]) => capacityMW > 0);
  return Object.fromEntries(
    built.map(([id, capacityMW]) => {
      if (table.rowCount === 0) throw new InputError(`${path} has no rows, so '${id}' has no costs.`);
      const own = ids === undefined ? undefined : rowNamed(table, ids, id);
      if (!own) warn(`${path} has no Plant_id '${id}', so that unit has the mean costs of all rows.`);
      const [heatRate, fuelCost, vom, fom] = ['HeatRate', 'FuelCost', 'VOM', 'FOM'].map((column) => {
        if (table.find(column) !== undefined) return mean((own ?? table).numbers(column, { minimum: 0 }));
        warn(`${path} has no column '${column}', so it is taken as 0.`);
        return 0;
      });
      return [id, { capacityMW, heatRate, fuelCost, vom, fom }];
    }),
  );
}

/** The fixed O&M of wind or solar plants, from `CapWind` or `CapSolar`. As in SDOM, what is missing is 0. */
export function readPlantFom(path: string, plants: ReadonlyMap<string, number>, warn: Warn): ById<number> {
  const table = plants.size > 0 && exists(path) ? readTable(path, { header: ['sc_gid'] }) : undefined;
  const usable = table?.find('sc_gid') !== undefined && table.find('FOM_M') !== undefined;
  return Object.fromEntries(
    [...plants.keys()].map((id) => {
      const row = usable ? rowNamed(table, 'sc_gid', id) : undefined;
      if (!row) warn(`${path} gives no FOM_M for the sc_gid ${id}, so that plant has no fixed O&M.`);
      return [id, row?.number(0, 'FOM_M', { minimum: 0 }) ?? 0];
    }),
  );
}
