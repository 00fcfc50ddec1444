import { checkKeys } from '../support/checks.js';
import type { Warn } from '../support/warn.js';
import type { ById } from './system-input.js';

const FORMULATIONS: ById<string> = {
  Imports: 'ImportsWithDemandChargesFormulation',
  Exports: 'ExportsFormulation',
  Storage: 'StorageFormulation',
  Thermal: 'ThermalFormulation',
  Solar: 'VREFormulation',
  Wind: 'VREFormulation',
  Hydro: 'HydroFormulation',
  Nuclear: 'NuclearFormulation',
  OtherRenewables: 'OtherRenewablesFormulation',
  Load: 'LoadFormulation',
};

/** SDOM's formulation names with a user's overrides. In SDOM too, an override changes no equation. */
export function formulationMap(overrides: ById<string> = {}, warn: Warn): ById<string> {
  checkKeys('formulationOverrides', overrides, Object.keys(FORMULATIONS));
  for (const [component, name] of Object.entries(overrides)) {
    if (name === FORMULATIONS[component]) continue;
    warn(`The formulation '${name}' for ${component} is recorded, but changes no result.`);
  }
  return { ...FORMULATIONS, ...overrides };
}
