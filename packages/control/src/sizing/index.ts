export type { Imbalance, Infeasibility } from './infeasible.js';
export { leastCost, leastCostInTurns, type LeastCostOptions } from './least-cost.js';
export { InfeasiblePlantError, UnboundedPlantError, type Wording } from './no-optimum.js';
export type { LeastCostPlan, Progress, SizeAtMax } from './plan.js';
