import { InputError } from '#core';
import type { FuelLimit } from '../outage/fuel-limits.js';
import type { OutageSpecInput } from '../outage/outage-spec.js';
import { checkKeys } from '../support/checks.js';
import { stepsIn } from '../system/steps.js';
import type { ById } from '../system/system-input.js';
import { assetsOf, byComponent } from './asset-names.js';
import { checkInterfaces } from './interface-limits.js';
import { fuelOf, type DeclaredPlant } from './declared-plant.js';

/** An outage of a plant. Assets go by the names of their technologies. */
export interface Scenario {
  readonly durationHours: number;
  /** What is out. A grid connection is out in both directions. */
  readonly outaged: readonly string[];
  /** The share of an outaged asset's power that remains. Default: 0. */
  readonly deratingFactors?: ById<number>;
  /** Default: `durationHours`. */
  readonly perAssetDurations?: ById<number>;
  /** The hours after the outage in which a loss still counts. Default: 0. */
  readonly recoveryHours?: number;
  /** Default: each generator has its usual supply. */
  readonly fuelLimits?: ById<FuelLimit>;
  /** The load during the outage. Default: the usual load. */
  readonly criticalLoadMW?: number;
  /** Instead, its share of the usual load. Default: 1. */
  readonly criticalLoadShare?: number;
  /** Whether an outage runs on from the last step into the first. Default: true. */
  readonly wrapAround?: boolean;
}

/** Refuses hours that the LP's window would drop. Its recovery is that of the stores. */
function checkWindow({ time, assets }: DeclaredPlant, scenario: Scenario): void {
  const { durationHours, recoveryHours = 0, perAssetDurations = {} } = scenario;
  for (const hours of [durationHours, recoveryHours, ...Object.values(perAssetDurations)])
    stepsIn(time, hours);
  if (recoveryHours > 0 && !Object.values(assets).some(({ kind }) => kind === 'store'))
    throw new InputError(
      `A recovery of ${recoveryHours} h is for stores to refill, and the plant has none. Remove it.`,
    );
  for (const [name, hours] of Object.entries(perAssetDurations)) {
    if (hours > durationHours + recoveryHours)
      throw new InputError(
        `'${name}' is out for ${hours} h, but the outage and its recovery last ${durationHours + recoveryHours} h. Give the outage the longest duration.`,
      );
  }
}

export function outageSpecOfScenario(plant: DeclaredPlant, scenario: Scenario): OutageSpecInput {
  const {
    durationHours,
    outaged,
    deratingFactors = {},
    perAssetDurations = {},
    recoveryHours = 0,
    fuelLimits = {},
  } = scenario;
  const keys = [
    'durationHours',
    'outaged',
    'deratingFactors',
    'perAssetDurations',
    'recoveryHours',
    'fuelLimits',
  ];
  checkKeys('A scenario', scenario, [...keys, 'criticalLoadMW', 'criticalLoadShare', 'wrapAround']);
  checkKeys('The list of what is outaged', { ...deratingFactors, ...perAssetDurations }, outaged);
  checkWindow(plant, scenario);
  checkInterfaces(plant, scenario.criticalLoadMW ?? 0);
  const out = byComponent(plant, Object.fromEntries(outaged.map((name) => [name, true])));
  return {
    durationHours,
    recoveryHours,
    outagedAssets: Object.fromEntries(
      Object.entries(out).map(([component, ids]) => [component, Object.keys(ids)]),
    ),
    deratingFactors: byComponent(plant, deratingFactors),
    perAssetDurations: byComponent(plant, perAssetDurations),
    fuelLimits,
  };
}

/** The units of the flow of fuel that a limit is on. */
export function fuelUnitsOf(plant: DeclaredPlant, id: string, { generators = [id] }: FuelLimit): string {
  const fuels = generators.map((name) => {
    assetsOf(plant, name);
    const fuel = fuelOf(plant.assets[name]);
    if (fuel) return fuel;
    throw new InputError(`'${name}' burns no fuel, so it can have no fuel limit.`);
  });
  if (new Set(fuels.map(({ bus, offered }) => `${bus} ${offered.units}`)).size !== 1)
    throw new InputError(`The generators that share '${id}' must burn one fuel, in the same units.`);
  return fuels[0].offered.units ?? 'unitless';
}
