// What the other packages import as #converters. It holds no technology: those are #converters/NAME.
export * from './framework.js';
export { amountUnitsOf } from './base/amount-units.js';
export { commodityFields } from './base/commodity-fields.js';
export { foundOnce, habit } from './base/corrections.js';
export { nonNegative } from './base/non-negative.js';
export { assetsOf, passesSupplyOn, pricesOf, technologyAssets } from './base/declared-assets.js';
export type { PortMaker } from './base/port-maker.js';
export { seriesColumnSchema, timezoneField } from './base/series-field.js';
export { gasStreamVariables } from './base/gas-streams.js';
