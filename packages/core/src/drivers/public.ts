export type { Factor, Point } from './cases/factors.js';
export type { Driver, DriverOptions, DriverProgress, DriverResult, ParallelOptions } from './driver.js';
export type { BreedingOptions } from './genetic/breeding.js';
export { GeneticDriver, type GeneticOptions } from './genetic/genetic-driver.js';
export {
  CobylaDriver,
  NelderMeadDriver,
  SlsqpDriver,
  type OptimizerOptions,
} from './optimizer/optimizer-driver.js';
export type { DifferenceOptions, StepOptions } from './optimizer/step-sizes.js';
export { DoeDriver, type DoeOptions } from './sweep/doe-driver.js';
export { boxBehnken, fullFactorial, plackettBurman } from './sweep/factorial-designs.js';
export type { CaseGenerator, Cases } from './sweep/generator.js';
export { listedCases } from './sweep/listed-cases.js';
export {
  latinHypercube,
  uniformSamples,
  type LatinHypercubeOptions,
  type SampleOptions,
  type CaseSampleOptions,
} from './sweep/sampled-designs.js';
