export { wellFlowYears, type Decline, type WellProfile } from './decline.js';
export { NaturalHydrogenWell } from './natural-well.js';
export { serpentinizationYield, type Formation } from './serpentinization.js';
export { StimulatedHydrogenWell } from './stimulated-well.js';
export { SurfaceProcessingCost } from './surface-processing-cost.js';
export { SurfaceProcessing } from './surface-processing.js';
export { HydrogenWellCost } from './well-cost.js';
