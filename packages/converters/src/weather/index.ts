export * from './solar-resources.js';
export * from './wind-resources.js';
export * from './weather-files.js';
