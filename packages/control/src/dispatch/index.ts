export { timeLimitField, weightFields } from './dispatch-fields.js';
export type { DispatchedStore } from './dispatch-problem.js';
export { DispatchRule } from './dispatch-rule.js';
export { joinGenerator } from './generator-participant.js';
export { joinGrid } from './grid-participant.js';
export type { DispatchedBlock, DispatchLinks, DispatchWindow, Participant, Profile } from './participant.js';
export { runClosedDispatch, runDispatch, type DispatchMethod } from './run-dispatch.js';
export { divideSupply, reportUse, type PricedFeeder } from './sources.js';
export { GeneratorRule, StorageRule } from './standard-rules.js';
