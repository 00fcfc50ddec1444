export { assemblePlantFile } from './assemble-plant-file.js';
