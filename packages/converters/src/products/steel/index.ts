export type { SteelPlantCosts } from './plant-costs.js';
export { SteelCost, steelCostFields } from './steel-cost.js';
export { SteelPlant } from './steel-plant.js';
