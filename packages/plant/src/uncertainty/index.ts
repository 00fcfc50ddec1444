export { assessUncertainty } from './assess.js';
export { planUncertainty } from './plan.js';
