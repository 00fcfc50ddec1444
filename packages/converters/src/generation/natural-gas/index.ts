export { FuelledGenerator, fuelLimitedPower } from './fuelled-generator.js';
export { GasPlantCost } from './gas-plant-cost.js';
export { GasPlant } from './gas-plant.js';
