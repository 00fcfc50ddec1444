export { formatNumber, formatTable } from './format.js';
export { modelLists, modelTables } from './model-tables.js';
export { summarizeRun } from './summary.js';
export { fileText } from './file-description.js';
export { summarizeChecks } from './books-summary.js';
export { stemOf } from './labels.js';
