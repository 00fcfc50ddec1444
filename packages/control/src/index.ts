// The modelling layer and the dispatch blocks
export type { CommodityOptions } from './blocks/commodity.js';
export { DemandBlock, type DemandBlockOptions } from './blocks/demand-block.js';
export { GeneratorBlock, type GeneratorBlockOptions } from './blocks/generator-block.js';
export { GridBlock, type GridBlockOptions } from './blocks/grid-block.js';
export { ReserveBlock, type ReserveBlockOptions } from './blocks/reserve-block.js';
export { StorageBlock, type StorageBlockOptions } from './blocks/storage-block.js';
export { Block } from './modelling/block.js';
export type { CompiledModel, CompileOptions, SolveOptions } from './modelling/solving/compiled-model.js';
export type { Domain, Port } from './modelling/declarations.js';
export { expressionOf, sumOf, type Expression, type Operand, type Relation } from './modelling/expression.js';
export type { HighsOptions } from './modelling/solving/highs-options.js';
export { dataAt, type Constraint, type Data, type Parameter, type Variable } from './modelling/indexed.js';
export { LinearModel, type LinearModelOptions } from './modelling/linear-model.js';
export type { IndexOptions, ParameterOptions, Scope, VariableOptions } from './modelling/scope.js';
export type { Solution } from './modelling/solution.js';
export { optimumOf, type Conflict, type SolveResult } from './modelling/solve-result.js';
export { loadSolver, type Solver } from './modelling/solving/solver.js';

// Stores, loads and optimized dispatch
export { Load, NetFlowStore } from './net-flow/index.js';
export { DispatchRule } from './dispatch/dispatch-rule.js';
export type {
  DispatchedBlock,
  DispatchLinks,
  DispatchWindow,
  Participant,
  Profile,
} from './dispatch/participant.js';
export { GeneratorRule, StorageRule } from './dispatch/standard-rules.js';

// The hybrid plant
export { HybridPlant } from './hybrid/index.js';
