// What the command line and pages import as #report. It loads on every run, so outages are in #report/outage.
export type { OutputFile } from './output-file.js';
export type { InputFile, RunRecord } from './page/record-section.js';
export { REPORT_FILE, reportHtml } from './page/report-html.js';
export { recordOfRun } from './page/run-record.js';
export { CaseSample } from './plant/case-sample.js';
export { reportOfRun } from './plant/html-report.js';
export { resultFiles } from './plant/result-files.js';
export * from './text/index.js';
