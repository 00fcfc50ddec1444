export { describeModel, loadBuiltInModel, modelNames, type ModelDescription } from './describe-model.js';
export { editorSchemas } from './editor-schemas.js';
export { plantFileKeyTables, plantFileTypes } from './plant-file-schemas.js';
