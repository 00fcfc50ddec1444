export { GenericConverterCost } from './generic-converter-cost.js';
