import { checkMap, checkNames, checkNumber, entryOf, mapValues } from '../support/checks.js';
import type { DesignedSystem } from './designed-system.js';
import type { ById } from './system-input.js';

/**
 * What the baseline and the outages have in common.
 * @deprecated Internal. Use `BaselineOptions` or `OutageOptions`.
 */
export interface OperatingOptions {
  /** How many hours of the system's data to use, from the first. Default: all. */
  readonly nHours?: number;
  /** The least charge of each store, as a share of its capacity. Default: its `socMinFrac`. */
  readonly minSocPerTech?: ById<number>;
  /** The cost of wind and solar energy that is available and not used, USD/MWh. Default: 0. */
  readonly curtailmentPenalty?: number;
}

export const OPERATING_KEYS = ['nHours', 'minSocPerTech', 'curtailmentPenalty'];

export type OperatingRules = Required<OperatingOptions>;

export function operatingRules(system: DesignedSystem, options: OperatingOptions): OperatingRules {
  const { nHours = system.load.length, minSocPerTech = {}, curtailmentPenalty = 0 } = options;
  checkNames(
    'A least charge is given for an unknown asset: storage',
    Object.keys(checkMap('minSocPerTech', minSocPerTech)),
    [...system.assetIds('storage'), ...system.unbuilt],
    ['min_soc_per_tech'],
  );
  return {
    nHours: checkNumber('nHours', nHours, { minimum: 1, maximum: system.load.length, whole: true }),
    minSocPerTech: mapValues(system.storageCaps, ({ socMinFrac }, id) =>
      checkNumber(`minSocPerTech.${id}`, entryOf(minSocPerTech, id) ?? socMinFrac, {
        minimum: 0,
        maximum: 1,
      }),
    ),
    curtailmentPenalty: checkNumber('curtailmentPenalty', curtailmentPenalty, { minimum: 0 }),
  };
}
