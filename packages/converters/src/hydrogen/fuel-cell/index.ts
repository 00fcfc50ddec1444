export { FuelCellCost } from './fuel-cell-cost.js';
export { FuelCell } from './fuel-cell.js';
