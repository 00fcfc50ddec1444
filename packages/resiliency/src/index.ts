// Systems
export { loadDesignedSystem, type LoadSystemOptions } from './loading/load-designed-system.js';
export { MUST_RUN_COMPONENTS, VALID_COMPONENTS, type OutageComponent } from './system/components.js';
export { DesignedSystem } from './system/designed-system.js';
export type { OperatingOptions } from './system/operating-rules.js';
export type { Asset, SystemAsset } from './system/sources.js';
export type { SystemBlocks, Trajectories } from './system/system-blocks.js';
export type { ById, DesignedSystemInput, Hourly } from './system/system-input.js';
export type { StorageInput, StorageUnit, ThermalInput, ThermalUnit } from './system/units.js';

// Options that several functions share
export type { SolverChoice } from './support/solver-choice.js';
export type { WarningOptions } from './support/warn.js';

// The baseline
export { BaselineDispatchResults } from './baseline/baseline-dispatch-results.js';
export { BaselineState, type BaselineMetadata } from './baseline/baseline-state.js';
export {
  buildBaselineDispatch,
  type BaselineDispatch,
  type BaselineOptions,
  type Formulation,
} from './baseline/build-baseline-dispatch.js';
export type { CostBreakdown } from './baseline/cost-breakdown.js';
export { addImportsWithDemandCharges, type ImportsOptions } from './baseline/demand-charges.js';
export { runBaselineDispatch, type RunBaselineOptions } from './baseline/run-baseline-dispatch.js';
export type { StageTime } from './support/profiler.js';
export { loadDesign, saveDesign } from './loading/design-file.js';
export { loadBaselineSoc } from './loading/load-baseline-soc.js';

// Outages
export { buildOutageDispatch, runOutageDispatch } from './outage/build-outage-dispatch.js';
export type {
  OutageDispatch,
  OutageDispatchOptions,
  OutageDispatchResults,
} from './outage/build-outage-dispatch.js';
export type { FuelLimit } from './outage/fuel-limits.js';
export type { OutageOptions } from './outage/outage-rules.js';
export { OutageSpec, type ByComponent, type OutageSpecInput } from './outage/outage-spec.js';
export type { OutageWindow, StoreWindow } from './outage/outage-window.js';
export { evaluateResiliency, type StudyOptions } from './running/evaluate-resiliency.js';
export { runResiliencyEvaluation, type EvaluationOptions } from './running/run-resiliency-evaluation.js';

// Results
export type { AggregateMetrics } from './results/metrics.js';
export type { HourRecord } from './results/records.js';
export { ResiliencyResults, type HourColumns } from './results/resiliency-results.js';
export type { ResultsMetadata } from './results/result-files.js';

// Without foresight
export type { OperatorOptions } from './operator/operator-study.js';
export type { OperatorRule } from './operator/rule-operator.js';
export { runRuleOperator, type OperatorResults } from './operator/run-operator.js';
export {
  evaluateFailures,
  type Estimate,
  type FailureOptions,
  type FailureResults,
} from './survival/failures.js';
export type { Reliability } from './survival/reliability.js';
export { evaluateSurvival, type Survival, type SurvivalOptions } from './survival/survival.js';
export type { OperatorFindings, OperatorSettings } from './survival/without-foresight.js';

// In a plant
export type {
  FuelCycle,
  GeneratorAsset,
  GridAsset,
  OutageAsset,
  PlantAsset,
  PlantAssets,
  PlantSource,
} from './component/plant-assets.js';
export type { PlantDesign } from './component/plant-design.js';
export { Resiliency, type ResiliencyLink, type ResiliencyOptions } from './component/resiliency-component.js';
export type { Scenario } from './component/scenario.js';
export {
  sampleStarts,
  type SampleOptions,
  type StartSampleOptions,
  type StartSample,
} from './sizing/start-sample.js';
