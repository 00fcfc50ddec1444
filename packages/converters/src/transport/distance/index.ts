export { DistanceCost, FreightCost } from './distance-cost.js';
