export { PlantProgram, type AssetBlock, type BlockOfKind } from './plant-program.js';
export type * from './program-asset.js';
export { isChosenSize, type SizeVariable } from './sizes.js';
