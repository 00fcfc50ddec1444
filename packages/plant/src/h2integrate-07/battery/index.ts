export { Battery } from './battery.js';
