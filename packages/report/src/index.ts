export type { OutputFile } from './output-file.js';
export { htmlReport } from './plant/html-report.js';
export { resultFiles } from './plant/result-files.js';
export { summarizeRun } from './text/summary.js';
