export { GenericStorageCost } from './generic-storage-cost.js';
export { IdealStore } from './ideal-store.js';
export { demandWithin, repeatingCapacity, sizeStore } from './size-store.js';
export {
  Stepper,
  type BusRule,
  type Dispatchable,
  type Sink,
  type Standby,
  type SteppedStore,
} from './stepper.js';
export * from './storage-fields.js';
export { StoreLog } from './store-log.js';
export type { Store, StoreMaker, StoreRatings } from './store.js';
export { closeCycle } from './closed-cycle.js';
