export type { GaugeOptions } from './gauge-record.js';
export { readRiverFile, type RiverOptions } from './read-river-file.js';
