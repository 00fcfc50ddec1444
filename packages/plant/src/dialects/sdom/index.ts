export { loadExpansionStudy } from './expansion-study.js';
export { inputFilesOf } from './input-files.js';
export { loadResiliencyStudy, type ResiliencyStudy } from './load-resiliency-study.js';
export { outageStudyText } from './study-text.js';
