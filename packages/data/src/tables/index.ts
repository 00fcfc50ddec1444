export { nameKey, splitHeading } from './headings.js';
export { parseNumber } from './numbers.js';
export { parseTable, readTable, type TableOptions } from './read-table.js';
export type { Column, NumberOptions, Table } from './table.js';
