export { runBaseCase } from './base-case.js';
