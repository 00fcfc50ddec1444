export { LinedRockCavernCost, PipeStorageCost, SaltCavernCost } from './hydrogen-storage-cost.js';
export { MchStorageCost } from './mch-storage-cost.js';
export { CompressedGasStorageCost } from './compressed-gas-cost.js';
