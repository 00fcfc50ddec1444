// Libraries that most runs never need, for callers that cannot await. Only CommonJS can load on demand
// without a promise, and bundlers follow these calls.
exports.loadAjv = () => require('ajv');
exports.loadMatrix = () => require('ml-matrix');
