export { stepPlant, STRATEGIES, type RuleOptions } from './step-plant.js';
