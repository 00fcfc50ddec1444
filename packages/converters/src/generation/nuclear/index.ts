export { NuclearPlant, NuclearPlantCost } from './nuclear-plant.js';
export { ThermalReactorCost } from './thermal-reactor-cost.js';
export { ThermalReactor } from './thermal-reactor.js';
