export { stepPlant, type RuleOptions } from './step-plant.js';
