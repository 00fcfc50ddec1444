export { AirSeparationCost } from './air-separation-cost.js';
export { AirSeparationUnit } from './air-separation-unit.js';
export { separateAir, type AirComposition } from './air.js';
