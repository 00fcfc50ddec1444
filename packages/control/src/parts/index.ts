// The ports and arithmetic of a store and of a load, from which models are composed.
export { flexibilityFields, FlexiblePart } from './flexibility.js';
export { LoadPart, unmetFields } from './load-part.js';
export { IDLE_KEYS, interfaceLimitField, storeFields } from './store-fields.js';
export { StorePart } from './store-part.js';
export { addRatingInputs, efficienciesOf, type RatingInputs } from './store-ratings.js';
