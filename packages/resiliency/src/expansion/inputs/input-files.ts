import { InputError, suggest } from '#core';
import { readTable, type Table } from '#data/tables';
import { checkMegawatts, firstSeries, readHourlyTable } from '../../loading/hourly-table.js';
import { expansionFileFinder } from '../../loading/input-folder.js';
import { rounded } from './cells.js';

export const COPPER_PLATE = 'copperplate';

/** The zone in a heading such as `Load@north@`. */
function tagOf(heading: string): string | undefined {
  return /@([^@]+)@/.exec(heading)?.[1];
}

/** An expansion's input folder, read by zone and cut to the hours of the run. */
export class InputFiles {
  /** The paths that have been asked for. */
  readonly used = new Set<string>();
  /** Absent if the zones are merged. */
  areas?: readonly string[];
  /** Absent until it is known. */
  hours?: number;
  private readonly find: (name: string) => string | undefined;

  constructor(
    private readonly folder: string,
    year?: number,
  ) {
    this.find = expansionFileFinder(folder, year);
  }

  path(name: string): string {
    const path = this.find(name);
    if (path === undefined)
      throw new InputError(`${this.folder} has no CSV file whose name starts with ${name}.`);
    this.used.add(path);
    return path;
  }

  /** @param column One that its header has. */
  table(name: string, column: string): Table {
    const table = readTable(this.path(name), { header: [column] });
    table.indexOf(column);
    return table;
  }

  hourly(name: string): Table {
    return readHourlyTable(this.path(name));
  }

  /** A column of an hourly table, or else its only series. */
  series(table: Table, column: string | number | undefined, minimum?: number): Float64Array {
    const { hours = table.rowCount } = this;
    if (table.rowCount < hours)
      throw new InputError(`${table.file} has ${table.rowCount} hours, but the run needs ${hours}.`);
    if (column !== undefined) checkMegawatts(table, column);
    const others = table.headings.filter((_, place) => place !== table.find('Hour'));
    if (column === undefined && others.length > 1)
      throw new InputError(
        `${table.file} must have the columns Hour and one other, but has ${table.headings.join(', ')}.`,
      );
    const values = column === undefined ? firstSeries(table, minimum) : table.numbers(column, { minimum });
    return values.subarray(0, hours).map(rounded);
  }

  /** A zone's series in a table with a column for each. It is zero if the zone has none. */
  seriesOfZone(table: Table, zone: string): Float64Array {
    if (!table.headings.some(tagOf) && (this.areas?.length ?? 1) === 1)
      return this.series(table, undefined, 0);
    const total = new Float64Array(this.hours ?? table.rowCount);
    table.headings.forEach((heading, column) => {
      if (column === table.find('Hour')) return;
      if (tagOf(heading) === undefined)
        throw new InputError(`${table.file}: column '${heading}' needs its zone, as in ${heading}@north@.`);
      if (this.zoneOfColumn(table, heading) === zone)
        this.series(table, column, 0).forEach((value, hour) => (total[hour] += value));
    });
    return total;
  }

  zoneOfColumn({ file }: Table, heading: string): string {
    const { areas } = this;
    if (areas === undefined) return COPPER_PLATE;
    const zone = tagOf(heading) ?? (areas.length === 1 ? areas[0] : undefined);
    if (zone !== undefined && areas.includes(zone)) return zone;
    const advice = zone === undefined ? `Head it as in ${heading}@${areas[0]}@.` : suggest(zone, areas);
    throw new InputError(`${file}: column '${heading}' names none of the areas. ${advice}`);
  }

  zoneOfRow(table: Table, row: number, column: string = 'area_id'): string {
    const { areas } = this;
    if (areas === undefined) return COPPER_PLATE;
    if (areas.length === 1 && table.find(column) === undefined) return areas[0];
    const zone = table.text(row, column);
    return areas.includes(zone)
      ? zone
      : table.fail(row, column, `is '${zone}', which is none of the areas. ${suggest(zone, areas)}`);
  }
}
