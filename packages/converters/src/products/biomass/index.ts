export { AviationFuelCost, AviationFuelPlant } from './aviation-fuel.js';
export { PaperMill, PaperMillCost } from './paper-mill.js';
