export { FeedstockCost } from './feedstock-cost.js';
export { Feedstock } from './feedstock.js';
