export { Sun } from './sun-position.js';
