import { HOURS_PER_YEAR, maxOf, mean, minOf } from '#core';
import { showStamp } from '../time/calendar.js';
import type { Timeline } from '../time/timeline.js';

/** One column of a file, as it was read. */
export interface ColumnDescription {
  readonly name: string;
  /** Those of `mean`, `least` and `peak`. Blank if they are not known. */
  readonly units: string;
  readonly mean: number;
  readonly least: number;
  readonly peak: number;
  /** For a rate: what it comes to in 8,760 h. */
  readonly yearly?: { readonly total: number; readonly units: string };
}

/** How a file is read, in words for its user. `plantwright inspect` and the report show it. */
export interface FileDescription {
  readonly file: string;
  /** Such as `EPW` or `Green Button XML`. */
  readonly layout: string;
  /** Such as `UTC-6, stamped at the end of each step`. */
  readonly clock: string;
  readonly stepSeconds?: number;
  /** Such as `2023-01-01 00:00 to 2024-01-01 00:00` or `A typical year`. */
  readonly period: string;
  readonly rows: number;
  /** Such as `None` or `3 steps in 2 gaps, filled`. */
  readonly gaps: string;
  readonly columns: readonly ColumnDescription[];
  /** A sentence for each other thing that was found or assumed. */
  readonly notes: readonly string[];
}

/**
 * A column's figures, leaving out missing values.
 * @param yearly For a rate: the units of its total, and the amount in them that one unit gives in an hour.
 */
export function describeColumn(
  name: string,
  units: string,
  values: Float64Array,
  yearly?: { readonly units: string; readonly perHour: number },
): ColumnDescription {
  const known = values.includes(NaN) ? values.filter((value) => !Number.isNaN(value)) : values;
  const column = { name, units, mean: mean(known), least: minOf(known), peak: maxOf(known) };
  if (!yearly) return column;
  return { ...column, yearly: { total: column.mean * HOURS_PER_YEAR * yearly.perHour, units: yearly.units } };
}

/** From the beginning of the first step to the end of the last. */
export function describePeriod({ stamps, step, phase }: Timeline): string {
  return `${showStamp(stamps[0] - phase)} to ${showStamp(stamps[stamps.length - 1] - phase + step)}`;
}
