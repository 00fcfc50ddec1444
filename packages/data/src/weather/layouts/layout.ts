import type { Table } from '../../tables/table.js';
import type { Times } from '../../time/read-times.js';
import type { Zone } from '../../time/zones.js';

export type WeatherKind = 'solar' | 'wind';

/** `bhi` is the beam on level ground. `u` and `v` are the wind's parts towards the east and the north. */
export type Measure =
  | 'ghi'
  | 'dni'
  | 'dhi'
  | 'bhi'
  | 'speed'
  | 'direction'
  | 'u'
  | 'v'
  | 'temperature'
  | 'pressure'
  | 'dewPoint'
  | 'albedo'
  | 'snowDepth';

/** What one column of a weather table holds. */
export interface WeatherField {
  readonly measure: Measure;
  /** The column, from 0. */
  readonly place: number;
  /** Metres above the ground. A wind farm uses only the columns that have one. */
  readonly height?: number;
  /** Default: those in the heading. */
  readonly units?: string;
  /** Turns the amount in a row, such as Wh/m² in ten minutes, into `units`. */
  readonly scale?: number;
  /** The publisher's number for a missing value. */
  readonly missing?: number;
}

/** Whether a row is the mean of a step that starts or ends at its stamp, or the value at that instant. */
export type Stamping = 'start' | 'end' | 'instant';

/** What a study can say about a file. */
export interface LayoutOptions {
  readonly kind: WeatherKind;
  /** The clock of a file that states none. */
  readonly timezone?: Zone;
  /** The file's own name for each column, as in `{ 'wind speed at 80m': 'Spd80mN' }`. */
  readonly columns?: Readonly<Record<string, string>>;
  readonly stamps?: Stamping;
}

/** A weather file as its layout explains it. Each stamp is the instant that its row stands for. */
export interface WeatherTable {
  /** Such as `EPW`. */
  readonly layout: string;
  readonly table: Table;
  /** Undefined for a file without stamps. */
  readonly times: Times | undefined;
  /** The clock of the stamps, in hours ahead of UTC. */
  readonly zone?: number;
  readonly latitude?: number;
  readonly longitude?: number;
  readonly elevation?: number;
  readonly fields: readonly WeatherField[];
  /** How the file's stamps relate to its values, in words. */
  readonly timing?: string;
  /** Whether each irradiance is the mean of the step before its stamp, and has not been moved there. */
  readonly trailingMeans?: boolean;
  /** Whether the clock and timing are beyond doubt, so that the sun need not confirm them. */
  readonly timingIsKnown?: boolean;
  /** What had to be assumed. Each is a whole sentence. */
  readonly warnings?: readonly string[];
}

/** A publisher's layout. */
export interface Layout {
  /** Tests the first few thousand characters. */
  readonly signature: RegExp;
  read(text: string, file: string, options: LayoutOptions): WeatherTable;
}
