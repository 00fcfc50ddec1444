export { DieselGenerator, DieselGeneratorCost } from './diesel-generator.js';
