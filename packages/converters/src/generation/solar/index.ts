export { PvArray } from './pv-array.js';
export { AtbDistributedPvCost, AtbUtilityPvCost } from './pv-cost.js';
export { tiltFromLatitude, type PvDesign } from './pv-design.js';
export { PvField, type PvOperation } from './pv-field.js';
export type { PvWeather } from './pv-weather.js';
export { arrayDesign } from './pvwatts-design.js';
export { PRESETS } from './pvwatts-presets.js';
export { systemDesignFields, systemDesignSchema } from './pvwatts-schema.js';
