export { loadExpansionStudy } from './expansion-study.js';
export { inputFilesOf } from './input-files.js';
export { loadResiliencyStudy, type ResiliencyStudy } from './load-resiliency-study.js';
export { outageSchema, outageSpecOf } from '../../study/outage-schema.js';
export { resiliencyStudySchema } from './study-schema.js';
export { outageStudyText } from './study-text.js';
