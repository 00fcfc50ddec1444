// `plantwright/resiliency`: outages, and the plots of their results.
export * from '../../report/src/plots/index.js';
export * from '../../resiliency/src/index.js';
