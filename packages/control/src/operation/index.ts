export { isEngine, withIdlingSpread, type Engine } from './engines.js';
export { favouringFullStores, gainFromWaste, withoutGainFromLosses } from './price-terms.js';
export { dispatchRolling, type RollingOptions } from './rolling.js';
export { dispatchWithForesight } from './with-foresight.js';
