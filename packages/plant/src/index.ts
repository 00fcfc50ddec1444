export type { Balances, Curtailment, LoadService, YearlyAmount } from './books/balances.js';
export { checkBooks } from './books/books.js';
export type { BuildOptions } from './building/assembled-plant.js';
export { loadStudy, type LoadOptions } from './dialects/load-study.js';
export type { RunOptions, PlantRunOptions } from './drivers/run-options.js';
export { buildPlant, type Plant, type RunResults } from './running/plant.js';
export type { ModelClass } from './registry/model-class.js';
export { designedSystemOf } from './running/designed-system-of.js';
export type { AssetChoice } from './resiliency/find-assets.js';
export type {
  Frontier,
  FrontierPoint,
  OutageFindings,
  ScenarioFindings,
  SearchRound,
} from './resiliency/outage-findings.js';
export type { PlantResults, Quantity } from './running/results.js';
export type { SizingProgress } from './study/sizing-run.js';
export type { Study, StudyInput } from './study/study.js';
export type { Appraisal, AppraisedAsset } from './plant-file/money/appraisal.js';
export type { PlantFile, PlantFileAsset } from './study/plant-file.js';
export type { UncertainFigure, Uncertainty } from './uncertainty/findings.js';
