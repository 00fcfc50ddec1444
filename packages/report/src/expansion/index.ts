export { expansionFiles } from './expansion-files.js';
export { expansionReport } from './expansion-report.js';
export { summarizeExpansion } from './expansion-text.js';
