// `plantwright/control`: the LP layer and dispatch, and the controllers of the adapter for H2Integrate 0.7.
export * from '../../control/src/index.js';
export * from '#plant/h2integrate-07/controllers';
export { OptimizedController } from '#plant/h2integrate-07/dispatch';
