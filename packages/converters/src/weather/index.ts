export * from './solar-resources.js';
export * from './wind-resources.js';
