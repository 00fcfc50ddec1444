import type { DecimalMark } from '../tables/numbers.js';
import type { TimeGrid } from '../time/time-grid.js';

/** A column of a table, as a config names it. */
export interface SeriesColumn {
  /** Its name, or its place from 1. Default: the only column of values. */
  readonly column?: string | number;
  /** A rate such as `kW`, an amount in each row such as `kWh`, or a price. Default: those that the file states, or else the model's. */
  readonly units?: string;
  /** The step in seconds of a file without dates, which then begins at New Year. Default: a row for each step. */
  readonly dt?: number;
  /** The file's clock, in hours ahead of UTC or as a name such as `America/Chicago`, where its stamps do not say. Default: the plant's. */
  readonly timezone?: number | string;
  /** Default: told from the numbers. */
  readonly decimal?: DecimalMark;
  /** A workbook's sheet, or `all` for one after another. Default: the only one that holds a table. */
  readonly sheet?: string;
  /** Keeps the rows that have these values in these columns. */
  readonly where?: Readonly<Record<string, string | number | boolean>>;
  /** Whether a stamp is the start or the end of its step, or is ignored so that rows are taken in order. Default: told from the file. */
  readonly stamps?: 'start' | 'end' | 'ignore';
  /** Whether `01/02/2012` is in February. Default: told from the rows. */
  readonly day_first?: boolean;
  /** The longest gap to fill, in hours. Default: a gap is an error. */
  readonly fill_gaps?: number;
  /** Whether a day goes on the plant's same date, or on its nearest day of the same weekday. Default: `date`. */
  readonly align?: 'date' | 'weekday';
  /** The year whose weekdays a file without years has. */
  readonly year?: number;
  /** The USD that one unit of a price's currency buys. */
  readonly exchange_rate?: number;
  /** Scales the series to this amount in a year, such as `1200 MWh`. */
  readonly yearly_total?: string;
}

export interface SeriesOptions extends SeriesColumn {
  readonly time: TimeGrid;
  /** The units to convert to. */
  readonly toUnits: string;
  /** @internal Whether to warn of a column that states no units. Default: false. */
  readonly expectsUnits?: boolean;
  readonly warn?: (message: string) => void;
}

/** What is found while a file is read. Notes go in its description, and warnings to the user as well. */
export interface Remarks {
  note(message: string): void;
  warn(message: string): void;
}
