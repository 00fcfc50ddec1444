export { GridCost } from './grid-cost.js';
export { Grid } from './grid.js';
