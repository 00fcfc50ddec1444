// What the other packages import as #resiliency, by import() only: it holds the whole package.
export * from './index.js';
export { designText } from './loading/design-file.js';
export { prepareStudy, readStudy } from './running/evaluate-resiliency.js';
export { outageOptionsOf } from './outage/outage-rules.js';
export { systemReader } from './component/read-system.js';
export { byComponent } from './component/asset-names.js';
export { evaluateWithoutForesight } from './survival/without-foresight.js';
export type { SourceOptions, StudySource } from './running/evaluate-resiliency.js';
export { failingAssets } from './survival/failures.js';
export { checkKeys, checkNumber, UnknownNameError } from './support/checks.js';
export { fuelOf, intakeOf, type DeclaredPlant } from './component/declared-plant.js';
export { failed, LOSS_THRESHOLD } from './results/records.js';
export { stepsIn } from './system/steps.js';
export { outageHabits } from './running/outage-habits.js';
