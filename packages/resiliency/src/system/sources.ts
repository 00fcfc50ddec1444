import { entryOf } from '../support/checks.js';
import { ALL, type OutageComponent } from './components.js';
import type { DesignedSystem } from './designed-system.js';
import type { ById } from './system-input.js';

export interface SystemAsset {
  readonly component: OutageComponent;
  readonly id: string;
}

/** @deprecated Use `SystemAsset`. Another subpath exports this name with another meaning. */
export type Asset = SystemAsset;

/** A generator of any kind. */
export interface Source extends SystemAsset {
  /** MW in each hour, or in all. */
  readonly available: Float64Array | number;
  /** USD/MWh. */
  readonly cost: number;
}

function variableSources(
  component: 'solar' | 'wind',
  sizes: ById<number>,
  factors: ById<Float64Array>,
): Source[] {
  return Object.entries(sizes).map(([id, size]) => ({
    component,
    id,
    available: factors[id].map((factor) => factor * size),
    cost: 0,
  }));
}

/** A system's generators. A must-run supply that is always zero is left out. */
export function sourcesOf(system: DesignedSystem): Source[] {
  const mustRun = [
    ['nuclear', system.nuclear],
    ['hydro', system.hydro],
    ['other_renewables', system.otherRenewables],
  ] as const;
  return [
    ...mustRun
      .filter(([, available]) => available.some((power) => power > 0))
      .map(([component, available]) => ({ component, id: ALL, available, cost: 0 })),
    ...variableSources('solar', system.solarCaps, system.cfSolar),
    ...variableSources('wind', system.windCaps, system.cfWind),
    ...Object.entries(system.thermalCaps).map(([id, { capacityMW, varCost }]): Source => {
      const available = entryOf(system.cfThermal, id)?.map((share) => share * capacityMW) ?? capacityMW;
      return { component: 'balancing_units', id, available, cost: varCost };
    }),
  ];
}
