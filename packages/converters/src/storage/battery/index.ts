export { AtbBatteryCost } from './atb-battery-cost.js';
export { CellBattery, type CellBatteryOptions } from './cell-battery.js';
export type { ChemistryName } from './chemistries.js';
export { cellsOverGrid, RecordedBattery, USUAL_INVERTER_EFFICIENCY } from './recorded-battery.js';
export { cellFields, inverterHabit, inverterLoss, packAgeing, packOf } from './pack.js';
export { powerUnitsField } from './power-units-field.js';
