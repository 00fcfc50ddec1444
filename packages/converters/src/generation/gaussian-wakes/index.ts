export type { AddedTurbulenceConstants, DeficitConstants, GaussianFarmSpec } from './farm-spec.js';
export { gaussianFarmPower } from './gaussian-farm-power.js';
export { GaussianWindFarm } from './gaussian-wind-farm.js';
