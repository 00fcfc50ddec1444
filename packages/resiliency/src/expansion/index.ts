export { totalOf } from './design.js';
export type { BuiltSite, BuiltStore, BuiltUnit, ExpansionDesign, ZoneFlows } from './design.js';
export { checksOfSystem, expandCapacity } from './expand-capacity.js';
export type { ExpansionOptions, ExpansionProgress, ExpansionResults } from './expand-capacity.js';
export { readExpansionSystem, type ExpansionInputs } from './inputs/read-system.js';
export type * from './inputs/system.js';
