export { LinedRockCavernCost, PipeStorageCost, SaltCavernCost } from './hydrogen-storage-cost.js';
export { MchStorageCost } from './mch-storage-cost.js';
