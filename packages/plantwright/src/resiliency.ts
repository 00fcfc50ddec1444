// `plantwright/resiliency`: outages, the plots of their results, and SDOM's capacity expansion.
export * from '../../report/src/plots/index.js';
export * from '../../resiliency/src/index.js';
export { expansionFiles } from '../../report/src/expansion/expansion-files.js';
export { expandCapacity } from '#resiliency/expansion';
export type {
  BuiltSite,
  BuiltStore,
  BuiltUnit,
  ExpansionOptions,
  ExpansionProgress,
  ExpansionResults,
  ExpansionScalars,
  ZoneFlows,
} from '#resiliency/expansion';
