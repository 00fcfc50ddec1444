export { MarineCost } from './marine-cost.js';
export { TidalResource, WaveResource } from './marine-resources.js';
export { TidalArray } from './tidal-array.js';
export { WaveArray } from './wave-array.js';
export { curveFault, matrixFault, matrixPeak, tidalPower, wavePower } from './device-power.js';
