export type { CurvePart } from './curve-column.js';
export { describeCurve, describePowerCurve, readCurveColumn, readPowerCurve } from './power-curve-file.js';
