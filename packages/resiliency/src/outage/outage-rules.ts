import { InputError, showValue } from '#core';
import { checkNumber } from '../support/checks.js';
import type { DesignedSystem } from '../system/designed-system.js';
import {
  OPERATING_KEYS,
  operatingRules,
  type OperatingOptions,
  type OperatingRules,
} from '../system/operating-rules.js';
import { stepsIn } from '../system/steps.js';
import { OutageSpec, type OutageSpecInput } from './outage-spec.js';

const INITIAL_SOC_RULES = ['previous_hour', 'same_hour'] as const;

export interface OutageOptions extends OperatingOptions {
  readonly outageSpec: OutageSpecInput;
  /** The cost of unserved load, USD/MWh. Default: 10,000. */
  readonly slackPenalty?: number;
  /** The cost of missing a store's recovery target, USD/MWh. Default: 1,000. */
  readonly socSlackPenalty?: number;
  /** The load during the outage, MW; the recovery has the usual load. Default: the usual load throughout. */
  readonly criticalLoadMW?: number;
  /** Instead, the share of the usual load that must be served during the outage. Default: 1. */
  readonly criticalLoadShare?: number;
  /**
   * An outage at hour h starts from the charge at the end of hour h - 1, and creates no energy.
   * `same_hour` reproduces SDOM 0.2.9, which does neither. Default: `previous_hour`.
   */
  readonly initialSoc?: (typeof INITIAL_SOC_RULES)[number];
  /** Whether an outage runs on from the last hour into the first. Default: false, so it is cut short. */
  readonly wrapAround?: boolean;
}

export const OUTAGE_KEYS = [
  ...OPERATING_KEYS,
  'outageSpec',
  'slackPenalty',
  'socSlackPenalty',
  'criticalLoadMW',
  'criticalLoadShare',
  'initialSoc',
  'wrapAround',
];

/** Of a study's options, those that say what an outage is. */
export function outageOptionsOf(options: OutageOptions): OutageOptions {
  const entries = Object.entries(options).filter(([key]) => OUTAGE_KEYS.includes(key));
  return { ...Object.fromEntries(entries), outageSpec: options.outageSpec };
}

/** Checked options, with their defaults filled in. */
export interface OutageRules extends OperatingRules {
  readonly outageSpec: OutageSpec;
  readonly slackPenalty: number;
  readonly socSlackPenalty: number;
  readonly criticalLoadMW: number | undefined;
  /** Absent unless given, so that rules can be given again as options, and older checkpoints keep their digest. */
  readonly criticalLoadShare?: number;
  readonly initialSoc: (typeof INITIAL_SOC_RULES)[number];
  readonly wrapAround: boolean;
}

export function outageRules(system: DesignedSystem, options: OutageOptions): OutageRules {
  const {
    slackPenalty = 10_000,
    socSlackPenalty = 1000,
    criticalLoadMW,
    initialSoc = 'previous_hour',
  } = options;
  if (typeof options.outageSpec !== 'object') throw new TypeError('outageSpec must be an OutageSpec.');
  const outageSpec = new OutageSpec(options.outageSpec);
  outageSpec.validate(system);
  if (!INITIAL_SOC_RULES.includes(initialSoc)) {
    throw new InputError(
      `initialSoc is ${showValue(initialSoc)}, but must be ${INITIAL_SOC_RULES.join(' or ')}.`,
    );
  }
  if (criticalLoadMW !== undefined) checkNumber('criticalLoadMW', criticalLoadMW, { minimum: 0 });
  if (criticalLoadMW !== undefined && options.criticalLoadShare !== undefined)
    throw new InputError('Give the critical load as a power or as a share, not both.');
  return {
    ...operatingRules(system, options),
    outageSpec,
    slackPenalty: checkNumber('slackPenalty', slackPenalty, { minimum: 0 }),
    socSlackPenalty: checkNumber('socSlackPenalty', socSlackPenalty, { minimum: 0 }),
    criticalLoadMW,
    ...(options.criticalLoadShare !== undefined && {
      criticalLoadShare: checkNumber('criticalLoadShare', options.criticalLoadShare, {
        minimum: 0,
        maximum: 1,
      }),
    }),
    initialSoc,
    wrapAround: options.wrapAround ?? false,
  };
}

/** The steps of the outage and the longest recovery, before any clipping. */
export function horizonOf(system: DesignedSystem, outageSpec: OutageSpec): number {
  return stepsIn(
    system,
    outageSpec.durationHours + Math.max(0, ...Object.values(outageSpec.resolveRecoveryHours(system))),
  );
}
