export { costBreakdown, type CostShare } from './breakdown.js';
export type { Depreciation } from './depreciation.js';
export { levelizedCost, type LevelizedCost } from './levelized-cost.js';
export type { Account, CapitalAsset, FinancialTerms, Flow, Project } from './project.js';
export { cashFlow, type Statement } from './statement.js';
export { presentValue, Timeline, type Yearly } from './timeline.js';
