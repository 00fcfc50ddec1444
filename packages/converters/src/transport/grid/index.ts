export { GridCost } from './grid-cost.js';
export { Grid } from './grid.js';
export { isSameView, tariffView, type TariffView } from './tariff-view.js';
