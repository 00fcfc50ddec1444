export type { CommodityOptions } from './commodity.js';
export { ConverterBlock, type Exchange } from './converter-block.js';
export { DemandBlock, type DemandBlockOptions } from './demand-block.js';
export { GeneratorBlock, type GeneratorBlockOptions } from './generator-block.js';
export { GridBlock, type GridBlockOptions } from './grid-block.js';
export { chosenLimit } from './limited-variable.js';
export { ReserveBlock, type ReserveBlockOptions } from './reserve-block.js';
export { StorageBlock, type StorageBlockOptions } from './storage-block.js';
