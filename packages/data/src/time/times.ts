import type { Zone } from './zones.js';

/** When each row of a table is. */
export interface Times {
  /** Each row's clock reading, as the seconds since 1970 that it would be in UTC. */
  readonly stamps: Float64Array;
  /** The clock, in hours ahead of UTC, if it is known. */
  readonly zone?: number;
  /** The columns that hold the time. */
  readonly columns: readonly number[];
  /** Whether each stamp is the end of its step, where that is known. */
  readonly ends?: boolean;
  /** Whether the dates have no year, so that the stamps' years and weekdays mean nothing. */
  readonly yearless?: boolean;
  /** Where stamps in UTC stand beside local ones: the hours that local standard time is ahead. */
  readonly localZone?: number;
  /** Whether the file's clock follows daylight saving, which was taken out of the stamps. */
  readonly daylightSaving?: boolean;
  /** Steps of autumn's repeated hour that have no row of their own. */
  readonly unrepeated?: readonly number[];
}

/** Times as a file writes them, which may still follow daylight saving. */
export interface Readings extends Times {
  /** Whether the stamps are on standard time for certain, as those with offsets are. */
  readonly exact?: boolean;
  /** The clock that a heading or a comment names. */
  readonly stated?: Zone;
  /** The rows that are marked as the second of autumn's two hours. */
  readonly repeats?: ReadonlySet<number>;
}

/** What a study says of a file's times. */
export interface ClockOptions {
  /** The file's clock, where its stamps have no offsets. */
  readonly timezone?: Zone;
  /** The plant's named zone, which a file that names none follows unless its rows show otherwise. */
  readonly plantZone?: string;
  /** Whether each stamp is the end of its step. Default: told from the headings and the hours. */
  readonly ends?: boolean;
  /** Whether `01/02/2012` is in February. Default: told from the rows. */
  readonly dayFirst?: boolean;
  /**
   * Each row's value, or NaN if it has none, given the columns that hold the time. A row of NaN or 0 in the
   * hour that spring skips gets a stamp of NaN.
   */
  readonly values?: (timeColumns: readonly number[]) => Float64Array;
}
