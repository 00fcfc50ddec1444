export { isEngine, withIdlingSpread, type Engine } from './engines.js';
export { gainFromWaste, withoutGainFromLosses } from './price-terms.js';
export { dispatchRolling, type RollingOptions } from './rolling.js';
export { dispatchWithForesight } from './with-foresight.js';
