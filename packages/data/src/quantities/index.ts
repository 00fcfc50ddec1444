export * from './kinds.js';
export * from './quantity.js';
export { spellUnits } from './spelling.js';
