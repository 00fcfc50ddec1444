export { nameKey, splitHeading } from './headings.js';
export { parseNumber } from './numbers.js';
export { parseTable, readTable, type TableOptions } from './read-table.js';
export type { Column, NumberOptions, Table } from './table.js';
export { readSeries, type SeriesOptions } from './read-series.js';
export { readTimes, type Times } from '../time/read-times.js';
