export { comparisonTable } from '../text/comparison-table.js';
export { summarizeOutages } from '../text/outage-summary.js';
export { designFiles } from './design-files.js';
export { operatorFiles } from './operator-files.js';
export { outagePlotFiles, outageToDraw } from './outage-plots.js';
export { outageReport } from './outage-report.js';
