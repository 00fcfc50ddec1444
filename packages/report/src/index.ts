export type { OutputFile } from './output-file.js';
export type { RunRecord } from './page/record-section.js';
export { reportHtml } from './page/report-html.js';
export { plantReport } from './plant/plant-report.js';
export { resultFiles } from './plant/result-files.js';
