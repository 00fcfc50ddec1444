// What the command line imports as #plant. Users see only index.ts.
export * from './index.js';
export { fullPath } from './dialects/plant-file/read-plant-file.js';
export { loadStudyWithFlags, parseSetting, splitOverride, type StudyFlags } from './dialects/study-flags.js';
export { configValue } from './study/overrides.js';
export { parseYaml, readYaml } from './study/yaml.js';
export { STUDY_KINDS, studyKindOf } from './study/study-kind.js';
export type { BusFlow, FlowRole } from './books/bus-flows.js';
export { booksOf, constraintsOf } from './books/plant-books.js';
export type { BaseCase } from './running/base-case.js';
export { HEADLINE, headlineNames } from './finance/headline-names.js';
export type { Estimate, Swing } from './uncertainty/findings.js';
export { SIZING_STOPPED } from './plant-file/money/appraisal.js';
