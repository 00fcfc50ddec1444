// Libraries that most runs never need, for callers that cannot await. Only CommonJS can load on demand
// without a promise, and bundlers follow these calls.
exports.loadAjv = () => require('ajv');
exports.loadMatrix = () => require('ml-matrix');
exports.loadSpreadsheets = () => require('@e965/xlsx/dist/xlsx.mini.min.js');
exports.loadZip = () => require('fflate/browser');
exports.loadXml = () => require('saxes');
