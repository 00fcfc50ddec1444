import { InputError, showValue } from '#core';
import type { BaselineState } from '../baseline/baseline-state.js';
import {
  checkKeys,
  checkMap,
  checkNames,
  checkNumber,
  checkNumbers,
  entryOf,
  mapValues,
  type Range,
} from '../support/checks.js';
import { ALL, isMustRun, OUTAGE_COMPONENTS, type OutageComponent } from '../system/components.js';
import type { DesignedSystem } from '../system/designed-system.js';
import { stepsIn } from '../system/steps.js';
import type { ById } from '../system/system-input.js';
import { checkFuelLimit, checkFuelUsers, type FuelLimit } from './fuel-limits.js';

/** @deprecated Internal. Use `Partial<Record<OutageComponent, T>>`. */
export type ByComponent<T> = { readonly [Component in OutageComponent]?: T };

export interface OutageSpecInput {
  /** How long the outage lasts. */
  readonly durationHours: number;
  /** The hours after the outage in which the stores should regain their target: for all, or for each. */
  readonly recoveryHours: number | ById<number>;
  /** What is out: `all` of a component, or some ids. A must-run component takes only `all`. */
  readonly outagedAssets: ByComponent<'all' | Iterable<string | number>>;
  /** The share of an outaged asset's power that remains, by component and id. Default: 0. */
  readonly deratingFactors?: ByComponent<ById<number>>;
  /** A store's target at the end of its recovery, as a share of its capacity. Default: its baseline charge then. */
  readonly minSocRecovery?: ById<number>;
  /** Hours out for single assets, by component and id. Default: `durationHours`. */
  readonly perAssetDurations?: ByComponent<ById<number>>;
  /** The fuel at hand until the outage ends, in place of the usual supply. Default: no limits. */
  readonly fuelLimits?: ById<FuelLimit>;
}

const SHARE: Range = { minimum: 0, maximum: 1 };
const DURATION: Range = { minimum: 1, whole: true };
const RECOVERY: Range = { minimum: 0, whole: true };

/** Where a study file holds one of an outage's options. */
const keysOf = (option: string): string[] => [
  'outage_spec',
  option.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
];

function byComponent<T, U>(
  name: string,
  map: ByComponent<T> = {},
  check: (name: string, value: T) => U,
): ByComponent<U> {
  checkNames(
    'The outage names an unknown component: a system',
    Object.keys(checkMap(name, map)),
    OUTAGE_COMPONENTS,
    keysOf(name),
  );
  return mapValues(map as ById<T>, (value, component) => check(`${name}.${component}`, value));
}

function selector(name: string, value: 'all' | Iterable<string | number>): 'all' | readonly string[] {
  if (value === ALL) return ALL;
  if (typeof value === 'object' && Symbol.iterator in Object(value)) return Array.from(value, String);
  throw new InputError(`${name} is ${showValue(value)}, but must be 'all' or a list of ids.`);
}

/**
 * Which assets fail, how deeply and for how long. It is plain data, like its input.
 *
 * @example
 * ```ts
 * const system = new DesignedSystem({ load: new Float64Array(48).fill(2), importCap: 5, importPrice: 80 });
 * const baseline = await runBaselineDispatch(buildBaselineDispatch(system));
 * const outageSpec = new OutageSpec({ durationHours: 6, recoveryHours: 0, outagedAssets: { imports: 'all' } });
 * const outage = await runOutageDispatch(buildOutageDispatch(baseline, { outageSpec, startHour: 20 }));
 * console.log(sum(outage.unserved)); // 12 MWh
 * ```
 */
export class OutageSpec implements OutageSpecInput {
  readonly durationHours: number;
  readonly recoveryHours: number | ById<number>;
  readonly outagedAssets: ByComponent<'all' | readonly string[]>;
  readonly deratingFactors: ByComponent<ById<number>>;
  readonly minSocRecovery: ById<number>;
  readonly perAssetDurations: ByComponent<ById<number>>;
  readonly fuelLimits: ById<Required<FuelLimit>>;

  constructor(input: OutageSpecInput) {
    const {
      recoveryHours: recovery,
      outagedAssets,
      deratingFactors,
      minSocRecovery,
      perAssetDurations,
    } = input;
    this.durationHours = checkNumber('durationHours', input.durationHours, DURATION);
    this.recoveryHours =
      typeof recovery === 'object'
        ? checkNumbers('recoveryHours', recovery, RECOVERY)
        : checkNumber('recoveryHours', recovery, RECOVERY);
    this.outagedAssets = byComponent('outagedAssets', outagedAssets, selector);
    this.deratingFactors = byComponent('deratingFactors', deratingFactors, (name, map) =>
      checkNumbers(name, map, SHARE),
    );
    this.minSocRecovery = checkNumbers('minSocRecovery', minSocRecovery ?? {}, SHARE);
    this.perAssetDurations = byComponent('perAssetDurations', perAssetDurations, (name, map) =>
      checkNumbers(name, map, DURATION),
    );
    this.fuelLimits = mapValues(checkMap('fuelLimits', input.fuelLimits ?? {}), checkFuelLimit);
    checkKeys('An outage', input, Object.keys(this));
    if (outagedAssets === undefined)
      throw new InputError("outagedAssets is missing. Give, say, { imports: 'all' }.");
  }

  /** Checks every id against a system. */
  validate(system: DesignedSystem): void {
    const check = (
      component: OutageComponent,
      ids: readonly string[],
      at: string[],
      also = system.unbuilt,
    ): void =>
      checkNames(
        `The outage names an unknown asset: ${component}`,
        ids,
        [...system.assetIds(component), ...also],
        at,
      );
    for (const component of OUTAGE_COMPONENTS) {
      const selected = this.outagedAssets[component] ?? ALL;
      if (selected !== ALL && isMustRun(component)) {
        throw new InputError(
          `${component} is one must-run series, so outage it with 'all', not with a list.`,
        );
      }
      if (selected !== ALL) check(component, selected, [...keysOf('outagedAssets'), component], []);
      for (const option of ['deratingFactors', 'perAssetDurations'] as const)
        check(component, Object.keys(this[option][component] ?? {}), [...keysOf(option), component]);
    }
    for (const option of ['recoveryHours', 'minSocRecovery'] as const)
      check('storage', Object.keys(this[option]), keysOf(option));
    const durations = Object.values(this.perAssetDurations).flatMap((byId) => Object.values(byId));
    for (const hours of [
      this.durationHours,
      ...durations,
      ...Object.values(this.resolveRecoveryHours(system)),
    ])
      stepsIn(system, hours);
    checkFuelUsers(this.fuelLimits, system);
  }

  /** The hours of recovery of every store. */
  resolveRecoveryHours(system: DesignedSystem): ById<number> {
    return mapValues(system.storageCaps, (_, id) => {
      const hours =
        typeof this.recoveryHours === 'number' ? this.recoveryHours : entryOf(this.recoveryHours, id);
      if (hours === undefined)
        throw new InputError(`The outage's recovery hours leave out the store '${id}'.`);
      return hours;
    });
  }

  resolveDuration(component: OutageComponent, assetId: string): number {
    return entryOf(this.perAssetDurations[component], assetId) ?? this.durationHours;
  }

  /** The share of an asset's power that remains in the outage: 1 if it is not among the outaged assets. */
  resolveDerating(component: OutageComponent, assetId: string): number {
    const selected = this.outagedAssets[component] ?? [];
    if (selected !== ALL && !selected.includes(assetId)) return 1;
    return entryOf(this.deratingFactors[component], assetId) ?? 0;
  }

  resolveOutagedAssetIds(component: OutageComponent, system: DesignedSystem): string[] {
    const selected = this.outagedAssets[component];
    if (selected === undefined) return [];
    return selected === ALL || isMustRun(component) ? system.assetIds(component) : [...selected];
  }

  /** Each store's target as a share of its capacity, given the hour at which its recovery ends. */
  resolveMinSocRecovery(
    baseline: Pick<BaselineState, 'socTrajectory'>,
    system: DesignedSystem,
    { recoveryEndHour }: { readonly recoveryEndHour: ById<number> },
  ): ById<number> {
    return mapValues(system.storageCaps, ({ capE }, id) => {
      const given = entryOf(this.minSocRecovery, id);
      if (given !== undefined || capE === 0) return given ?? 0;
      const charge = entryOf(baseline.socTrajectory, id)?.[recoveryEndHour[id] - 1];
      if (charge === undefined)
        throw new InputError(`The baseline has no charge for '${id}' in hour ${recoveryEndHour[id]}.`);
      return charge / capE;
    });
  }
}
