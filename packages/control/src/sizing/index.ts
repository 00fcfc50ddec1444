export type { Imbalance, Infeasibility } from './infeasible.js';
export { leastCost, searchLeastCost, type LeastCostOptions } from './least-cost.js';
export { solveMixedInteger } from './mixed-integer.js';
export { InfeasiblePlantError, UnboundedPlantError, type Wording } from './no-optimum.js';
export { PatternSearch, type PatternTask, type Trial } from './pattern-search.js';
export { gapOf, type LeastCostPlan, type Progress, type SizeAtMax } from './plan.js';
export type { LumpSum } from './plant-task.js';
export { finished, finishedInTurns } from './run-search.js';
export { sideBySide, type PlantYear } from './several-years.js';
