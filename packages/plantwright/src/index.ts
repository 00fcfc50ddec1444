// `plantwright`: what most programs need. It holds no technology, so that importing it loads none.

// Studies
export { buildPlant, loadStudy } from '#plant';
export type {
  BuildOptions,
  LoadOptions,
  ModelClass,
  Plant,
  PlantResults,
  Quantity,
  RunResults,
  Study,
  StudyInput,
} from '#plant';

// Components, groups and problems
export {
  Component,
  ConfiguredComponent,
  field,
  FunctionComponent,
  Group,
  IndependentVariables,
  NonlinearBlockGS,
  Problem,
} from '#core';
export type {
  ArrayInput,
  ArrayOutput,
  Config,
  ConfigInput,
  ConfigSchema,
  Defaulted,
  Field,
  Input,
  Omissible,
  Output,
  ScalarInput,
  ScalarOutput,
} from '#core';
export type * from '../../core/src/config/field-types.js';
export { ConvergenceError, EvaluationError, InputError, SetupError } from '#core';
export { addInto, convertUnits, maxOf, mean, minOf, scaleInto, sum } from '#core';
export { connectionDiagram, NewtonSolver } from '../../core/src/index.js';

// Optimizers and sweeps
export {
  boxBehnken,
  CobylaDriver,
  CsvRecorder,
  DoeDriver,
  fullFactorial,
  GeneticDriver,
  latinHypercube,
  listedCases,
  localExecutor,
  MemoryRecorder,
  NelderMeadDriver,
  plackettBurman,
  SlsqpDriver,
  uniformSamples,
} from '../../core/src/index.js';
export type { Case, Driver, DriverResult, Executor, Recorder } from '../../core/src/index.js';

// Technologies of your own
export {
  CostModel,
  costYearField,
  PerformanceModel,
  ResizeableModel,
  seriesField,
  sizingFields,
  TechnologyModel,
  TimeGrid,
} from '#converters';
export type { AssetDeclaration, Feed, ModelContext, Product, SeriesConfig } from '#converters';

// Linear programs
export { sumOf } from '../../control/src/modelling/expression.js';
export { LinearModel } from '../../control/src/modelling/linear-model.js';
export { optimumOf } from '../../control/src/modelling/solve-result.js';
export { loadSolver } from '../../control/src/modelling/solving/solver.js';

// Finance
export { levelizedCost } from '../../finance/src/cash-flow/levelized-cost.js';
export type { FinancialTerms, Project } from '../../finance/src/cash-flow/project.js';
export { cashFlow } from '../../finance/src/cash-flow/statement.js';

// Outages
export { loadDesignedSystem } from '../../resiliency/src/loading/load-designed-system.js';
export { OutageSpec } from '../../resiliency/src/outage/outage-spec.js';
export { ResiliencyResults } from '../../resiliency/src/results/resiliency-results.js';
export { evaluateResiliency } from '../../resiliency/src/running/evaluate-resiliency.js';
export { DesignedSystem } from '../../resiliency/src/system/designed-system.js';
export { designedSystemOf } from '#plant';

// Files in a page or a test
export { host, MemoryHost, setHost, type Host } from '../../core/src/index.js';
