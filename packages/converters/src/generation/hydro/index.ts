export { RiverResource } from './river-resource.js';
export { RunOfRiverCost } from './run-of-river-cost.js';
export { RunOfRiver } from './run-of-river.js';
export { hydroPower, type HydroTurbine } from './turbine.js';
