export { assemblePlantFile, type AssembledPlantFile } from './assemble-plant-file.js';
export { DispatchMemory } from './operation/dispatch-memory.js';
