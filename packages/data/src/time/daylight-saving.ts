import type { Table } from '../tables/table.js';
import { showStamp, showZone, yearOf } from './calendar.js';
import { firstUneven, commonestStep } from './timeline.js';
import type { ClockOptions, Readings, Times } from './times.js';
import { NamedZone } from './zones.js';

/** A place for each usual rule of when the clocks change. A file that names no zone is tried against these. */
const USUAL_RULES = [
  'America/New_York',
  'Europe/Berlin',
  'Europe/London',
  'Europe/Helsinki',
  'Australia/Sydney',
  'Pacific/Auckland',
  'America/Mexico_City',
  'America/Santiago',
];

/** The stamps on standard time, if the file's clock is that of some zone. */
interface Attempt {
  /** NaN in the hour that spring skips. */
  readonly stamps: Float64Array;
  readonly unrepeated: readonly number[];
  /** The first row with a value in the hour that spring skips. */
  readonly impossible?: number;
  /** The number of missing, repeated and impossible rows. */
  readonly flaws: number;
}

function judged(
  stamps: Float64Array,
  unrepeated: readonly number[],
  step: number,
  values?: Float64Array,
): Attempt {
  const present = new Set<number>();
  let [flaws, first, last] = [0, Infinity, -Infinity];
  let impossible: number | undefined;
  stamps.forEach((stamp, row) => {
    const value = values?.[row] ?? 1;
    if (Number.isNaN(value) || (Number.isNaN(stamp) && value === 0)) return;
    if (Number.isNaN(stamp)) impossible ??= row;
    else [first, last] = [Math.min(first, stamp), Math.max(last, stamp)];
    if (Number.isNaN(stamp) || present.has(stamp)) flaws++;
    else present.add(stamp);
  });
  // Many meters write autumn's repeated hour only once, so a missing repeat counts as half a flaw.
  const missing = (last - first) / step + 1 - present.size - unrepeated.length / 2;
  return { stamps, unrepeated, impossible, flaws: flaws + missing };
}

/**
 * Reads the stamps as the wall clock of one zone, puts them on its standard time, and counts the flaws that
 * are left.
 * @param lead The seconds from the clock's reading to the stamp: one step for "hour ending 02:00", and
 * otherwise 0.
 */
function attempt(
  { stamps, repeats }: Readings,
  zone: NamedZone,
  step: number,
  lead: number,
  values?: Float64Array,
): Attempt {
  const standard = zone.standardHours(yearOf(stamps[0])) * 3600;
  const descends = stamps[0] > stamps[stamps.length - 1];
  const unmet = new Map<number, number[]>();
  const moved = stamps.map((stamp, row) => {
    const instants = zone.instantsOf(stamp - lead);
    if (instants.length < 2) return (instants[0] ?? NaN) + standard + lead;
    const left = unmet.get(stamp) ?? instants;
    const byOrder = (descends ? left.at(-1) : left[0]) ?? instants[1];
    const instant = repeats?.size ? instants[Number(repeats.has(row))] : byOrder;
    unmet.set(
      stamp,
      left.filter((other) => other !== instant),
    );
    return instant + standard + lead;
  });
  const unrepeated = [...unmet.values()].flat().map((instant) => instant + standard + lead);
  return judged(moved, unrepeated, step, values);
}

/**
 * Puts stamps that follow daylight saving on standard time. A named zone says when the clocks change.
 * Without one, the usual rules are tried, and one is taken only if it explains skipped or repeated rows.
 */
export function undoDaylightSaving(table: Table, readings: Readings, options: ClockOptions): Times {
  const { stamps, ends, stated } = readings;
  const { plantZone } = options;
  // A file that says UTC is believed. Other headings are often loose, so the study overrules them.
  const zone = stated === 0 ? 0 : (options.timezone ?? stated);
  const hours = typeof zone === 'string' ? NamedZone.of(zone).standardHours(yearOf(stamps[0])) : zone;
  const asWritten = { ...readings, zone: readings.exact ? (readings.zone ?? hours) : hours };
  if (readings.exact || readings.yearless || stated === 0) return asWritten;
  const step = commonestStep(stamps);
  if (!(step <= 3600)) return asWritten;
  const values = options.values?.(readings.columns);
  const tryZone = (name: string): Attempt =>
    (ends ? [step, 0] : [0])
      .map((lead) => attempt(readings, NamedZone.of(name), step, lead, values))
      .reduce((best, next) => (next.flaws < best.flaws ? next : best));
  const adopt = ({ stamps: moved, unrepeated }: Attempt): Times => ({
    ...asWritten,
    stamps: moved,
    unrepeated,
    daylightSaving: true,
  });

  if (typeof zone === 'string') {
    const named = tryZone(zone);
    if (named.impossible === undefined) return adopt(named);
    table.fail(
      named.impossible,
      readings.columns[0],
      `gives ${showStamp(stamps[named.impossible])}, a time that daylight saving skips in ${zone}. If the file is on standard time (${showZone(hours!)}) all year, give its timezone as ${hours}.`,
    );
  }
  const assumed = zone === undefined ? plantZone : undefined;
  if (!assumed && firstUneven(stamps, step) < 0 && !values?.includes(NaN)) return asWritten;
  const written = judged(stamps, [], step, values);
  const ofPlant = assumed ? tryZone(assumed) : undefined;
  let best = ofPlant && ofPlant.flaws <= written.flaws ? ofPlant : written;
  for (const name of USUAL_RULES) {
    if (best.flaws <= 0) break;
    const next = tryZone(name);
    if (next.flaws < best.flaws && next.impossible === undefined) best = next;
  }
  return best === written || best.impossible !== undefined ? asWritten : adopt(best);
}
