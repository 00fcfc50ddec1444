export { HydrogenationMethanolCost } from './hydrogenation-cost.js';
export { HydrogenationMethanolFinance } from './hydrogenation-finance.js';
export { HydrogenationMethanolPlant } from './hydrogenation-plant.js';
export { ReformingMethanolCost } from './reforming-cost.js';
export { ReformingMethanolFinance } from './reforming-finance.js';
export { ReformingMethanolPlant } from './reforming-plant.js';
