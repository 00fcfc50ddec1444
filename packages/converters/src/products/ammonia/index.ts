export { SimpleAmmoniaCost } from './simple-ammonia-cost.js';
export { SimpleAmmonia } from './simple-ammonia.js';
export { balanceSynloop, type SynloopBalance, type SynloopDesign } from './synloop-balance.js';
export { AmmoniaSynloopCost } from './synloop-cost.js';
export { AmmoniaSynloop } from './synloop.js';
