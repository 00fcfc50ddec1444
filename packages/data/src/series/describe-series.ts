import { unitConversion } from '#core';
import {
  describeColumn,
  describePeriod,
  type ColumnDescription,
  type FileDescription,
} from '../inputs/description.js';
import { isConvertible } from '../tables/unit-spellings.js';
import { showZone } from '../time/calendar.js';
import type { Placement } from './placement.js';
import type { SeriesFile } from './series-file.js';

/** The amounts that rates are totalled in. A heat rate keeps its own. */
const TOTALS = ['kWh', 'kg', 'm**3'];

/** A column's figures, with the yearly total of a rate. */
export function describeValues(name: string, units: string, values: Float64Array): ColumnDescription {
  const own = /^\w+(?<!Wh)(?=\/h$)/.exec(units)?.[0];
  const total = own ?? TOTALS.find((amount) => isConvertible(units, `${amount}/h`));
  return describeColumn(
    name,
    units,
    values,
    total ? { units: total, perHour: unitConversion(units, `${total}/h`).factor } : undefined,
  );
}

function describeClock({ times }: SeriesFile, { timeline }: Placement): string {
  const zone = timeline.zone === undefined ? "Not stated, so taken as the plant's" : showZone(timeline.zone);
  const saving = times?.daylightSaving ? ', with daylight saving, which is put on standard time' : '';
  const local =
    times?.localZone !== undefined && times.localZone !== times.zone
      ? `, beside local times on ${showZone(times.localZone)}`
      : '';
  const marks = timeline.phase === timeline.step ? 'ends' : timeline.phase === 0 ? 'begins' : 'lies within';
  return `${zone}${saving}${local}${times ? `. Each stamp ${marks} its step` : ''}`;
}

const PERIODS = {
  undated: 'No dates: from 1 January',
  profile: 'No dates: a profile that repeats',
  steps: 'No dates: a row for each step',
};

export function describeSeries(
  source: SeriesFile,
  placement: Placement,
  found: Pick<FileDescription, 'gaps' | 'columns' | 'notes'>,
): FileDescription {
  const { file, format, rowCount } = source.table;
  const { kind, timeline, rowSeconds } = placement;
  const dates = describePeriod(timeline);
  return {
    ...found,
    file,
    layout: format,
    clock: describeClock(source, placement),
    stepSeconds: rowSeconds ? undefined : timeline.step,
    period:
      kind === 'dated'
        ? dates
        : kind === 'yearless'
          ? `${dates.replace(/\d{4}-/g, '')}, with no year`
          : PERIODS[kind],
    rows: rowCount,
    notes: [
      ...(rowSeconds && kind !== 'profile' ? ['Each row is a month.'] : []),
      ...found.notes.map((note) => note.replace(`${file}: c`, 'C').replace(file, 'The file')),
    ],
  };
}
