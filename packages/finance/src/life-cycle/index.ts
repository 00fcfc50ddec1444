export type { Depreciation } from '../cash-flow/depreciation.js';
export { presentValue, type Yearly } from '../cash-flow/timeline.js';
export { internalRate, paybackYears } from './investment.js';
export * from './life-cycle-cost.js';
export { MACRS_PERIODS } from '../cash-flow/macrs.js';
