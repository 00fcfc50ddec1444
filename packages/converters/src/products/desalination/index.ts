export { reverseOsmosisPlant, type ReverseOsmosisPlant, type Salinity } from './membranes.js';
export { ReverseOsmosisCost } from './reverse-osmosis-cost.js';
export { ReverseOsmosis } from './reverse-osmosis.js';
