export type { Seawater } from './carbonate.js';
export { OceanCaptureCost } from './ocean-capture-cost.js';
export { OceanCapture } from './ocean-capture.js';
export { operateOceanCapture, type OceanCaptureOperation } from './operation.js';
export type { OceanCaptureDesign } from './design.js';
