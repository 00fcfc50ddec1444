export type * from './declaration.js';
export type * from './linear-asset.js';
export type * from './purchase-charges.js';
export type * from './terms.js';
