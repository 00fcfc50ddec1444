export { MeritOrder, type RankedPlant, type Strategy } from './merit-order.js';
export { Stage, Sum, type Reading } from './stage.js';
