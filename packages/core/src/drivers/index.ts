// What the other packages import as #core/drivers. Users see only public.ts.
export { CaseLog } from './cases/case-log.js';
export type { CaseModel } from './cases/case-model.js';
export { CaseRunner, replay, type PointRunner, type Readings } from './cases/case-runner.js';
export { checkOptimizable } from './cases/check-settings.js';
export { factorBounds } from './cases/factors.js';
export { layOut, type CaseLayout } from './cases/layout.js';
export { DEFAULT_CATOL, judge } from './cases/trial.js';
export { evolve } from './genetic/genetic-driver.js';
export * from './public.js';
export { casesOf, sweep } from './sweep/doe-driver.js';
export { Random } from './sweep/random.js';
export { stratify } from './sweep/sampled-designs.js';
