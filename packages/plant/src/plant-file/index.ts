export { assemblePlantFile, type AssembledPlantFile } from './assemble-plant-file.js';
