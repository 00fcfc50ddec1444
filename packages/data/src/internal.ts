// What the other packages import as #data. It loads on every start, so readers of one format are #data/NAME.
export { FileFinder, type FindOptions } from './files/file-finder.js';
export type { DecimalMark } from './tables/numbers.js';
export { peekSeries, type SeriesOutline } from './series/inspect-series.js';
export type { SeriesColumn } from './series/options.js';
export { readSeries } from './series/read-series.js';
export { readText } from './tables/read-text.js';
export { midnightOf } from './time/calendar.js';
export type { StartTime } from './time/start-time.js';
export { MAX_STEPS, TimeGrid, type TimeGridOptions } from './time/time-grid.js';
export type { Site } from './weather/site.js';
export type { ColumnDescription, FileDescription } from './inputs/description.js';
export { clockedSeriesOf, inputsOf, noticesOf, type InputNotice } from './inputs/input-log.js';
export { stepCalendar, type StepCalendar, type StepCalendarOptions } from './time/step-calendar.js';
export { recordInput } from './inputs/input-log.js';
export { standardHours } from './time/zones.js';
