export { PemFuelCell, SolidOxideFuelCell } from './fuel-cells.js';
