import { basename } from '#core';
import { clockWarning, noteUnknownClock } from '../inputs/clock-check.js';
import { recordClocked, recordInput, recordMismatch } from '../inputs/input-log.js';
import { align, type Alignment } from '../time/align.js';
import { modulo, showZone } from '../time/calendar.js';
import { resample } from '../time/resample.js';
import type { TimeGrid } from '../time/time-grid.js';
import { columnConversion, columnLabel, type ColumnConversion } from './column-units.js';
import { placeDated } from './dated-rows.js';
import { describeSeries, describeValues } from './describe-series.js';
import type { Remarks, SeriesOptions } from './options.js';
import { inOrder, type Placement } from './placement.js';
import { openSeriesFile, type SeriesFile } from './series-file.js';
import { statedUnits } from './stated-units.js';
import { mendGaps, stepValues } from './step-values.js';
import { placeUndated } from './undated-rows.js';
import { chosenColumn } from './value-columns.js';
import { alignByWeekday, weekdayWarnings } from './weekdays.js';
import { areShares, scaleToTotal } from './yearly-total.js';

function alignmentOf(
  { kind, timeline, rows }: Placement,
  { time, align: by, year }: SeriesOptions,
): Alignment {
  const shift = Math.round(((time.timezone ?? NaN) - (timeline.zone ?? NaN)) * 3600) || 0;
  const own = { timeline, time, rows: inOrder(rows.length), offset: 0, shift };
  if (kind === 'profile')
    return { ...own, offset: modulo(time.start.seconds - shift, rows.length * timeline.step) };
  const byDate = kind === 'steps' && by !== 'weekday' ? own : align(timeline, time, { zone: time.timezone });
  return by === 'weekday' ? alignByWeekday(byDate, kind, year) : byDate;
}

/** Marks the file's steps that the plant takes values from. */
function stepsInUse({ timeline: { stamps, step }, time, rows, offset }: Alignment): Uint8Array {
  const used = new Uint8Array(stamps.length);
  for (let index = Math.floor(offset / step); index * step < offset + time.steps * time.stepSeconds; index++)
    used[rows[index % rows.length]] = 1;
  return used;
}

/** A shape that is scaled to a total needs no units. Its numbers are amounts if it says so, or if they are shares of the year. */
function conversionOf(
  { table }: SeriesFile,
  place: number,
  options: SeriesOptions,
  remarks: Remarks,
): ColumnConversion {
  const hasUnits =
    options.units !== undefined ||
    /[a-z]/i.test(statedUnits(table, place)?.units.replace(/percent|unitless/, '') ?? '');
  const isShares = (): boolean => !hasUnits && areShares(table.numbers(place, { allowMissing: true }));
  if (options.yearly_total !== undefined && !hasUnits)
    return { factor: 1, offset: 0, perInterval: isShares(), note: 'The column gives only the shape.' };
  if (options.expectsUnits && !hasUnits)
    remarks.warn(
      `${columnLabel(table, place)} states no units, so it is read in ${options.toUnits}. Give its 'units'.`,
    );
  if (table.rowCount >= 8760 && /^[kMG]?W$|\/h$/.test(options.toUnits) && isShares())
    remarks.warn(
      `${columnLabel(table, place)} adds up to 1, like shares of a year, but is read in ${options.toUnits}. 'yearly_total' scales it.`,
    );
  return columnConversion(table, place, options, remarks.warn);
}

function clockWarnings(
  { table: { file }, times }: SeriesFile,
  { timeline: { zone } }: Placement,
  time: TimeGrid,
): (string | undefined)[] {
  if (time.timezone !== undefined)
    return times || zone !== undefined ? [clockWarning(time, file, time.timezone)] : [];
  if (times && zone === undefined) return [noteUnknownClock(time, file)];
  const local = times?.localZone ?? zone;
  if (local === undefined || local === zone) return [clockWarning(time, file, zone)];
  const message = `${basename(file)} is read on UTC, but its local times are on ${showZone(local)}. Give the plant a timezone to shift it.`;
  return [clockWarning(time, file, zone), recordMismatch(time, [file], message)];
}

/** A column of a file, with a value for each of the plant's steps. How it was read is noted for `inputsOf`. */
export function readSeries(path: string, options: SeriesOptions): Float64Array {
  const { time, toUnits, column, yearly_total: total } = options;
  const notes: string[] = [];
  const warn = (message: string | undefined): void => {
    if (message === undefined) return;
    notes.push(message);
    options.warn?.(message);
  };
  const remarks = { note: (message: string) => void notes.push(message), warn };
  const source = openSeriesFile(
    path,
    options,
    (rows, times) => [chosenColumn(rows, column, times, toUnits)],
    remarks,
  );
  const {
    table,
    times,
    places: [place],
  } = source;
  const conversion = conversionOf(source, place, options, remarks);
  const placement = times ? placeDated(table, times, remarks) : placeUndated(table, time, options, remarks);
  const own = stepValues(table, place, placement, conversion, remarks);
  const alignment = alignmentOf(placement, options);
  const gaps = mendGaps(
    own,
    { table, place, placement, longest: options.fill_gaps },
    () => stepsInUse(alignment),
    remarks,
  );
  const isInPlace = placement.kind === 'steps' && options.align !== 'weekday';
  const shape = isInPlace ? own : resample(own, alignment);
  // Part of a year takes its share of the whole file's total.
  const scale = total === undefined ? 1 : scaleToTotal(time.years >= 1 ? shape : own, total, toUnits, path);
  const values = scale === 1 ? shape : shape.map((value) => value * scale);

  notes.unshift(conversion.note);
  if (total !== undefined) notes.push(`It is scaled to ${total} in a year.`);
  if (options.align === 'weekday') notes.push(`Its days are moved to the same weekdays of ${time.year}.`);
  if (times && options.dt !== undefined && options.dt !== placement.timeline.step)
    warn(`${path} has dates, so its 'dt' is not used.`);
  clockWarnings(source, placement, time).forEach(warn);
  if (placement.timeline.zone !== undefined) recordClocked(time, values);
  weekdayWarnings(values, alignment, placement.kind, options.year).forEach(warn);
  const name = table.headings[place] || `Column ${place + 1}`;
  const description = describeSeries(source, placement, { gaps, notes, columns: [] });
  recordInput(time, JSON.stringify([path, place, options.where, options.sheet, total]), () => ({
    ...description,
    columns: [describeValues(name, toUnits, values)],
  }));
  // The description and the check of weekdays read `values` later, and a model may change what it gets.
  return values.slice();
}
