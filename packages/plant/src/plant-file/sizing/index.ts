export { PlantSizer } from './plant-sizer.js';
export { SizingFigures } from './sizing-figures.js';
