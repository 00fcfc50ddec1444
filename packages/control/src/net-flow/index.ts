export { Load } from './load.js';
export { NetFlowStore } from './net-flow-store.js';
