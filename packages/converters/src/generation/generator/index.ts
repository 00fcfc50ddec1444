export * from './fuel-curve.js';
export * from './fuels.js';
