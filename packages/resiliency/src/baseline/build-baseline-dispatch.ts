import { LinearModel } from '#control/modelling';
import { PlantProgram } from '#control/program';
import { HOURS_PER_YEAR, InputError } from '#core';
import { formulationMap } from '../system/formulations.js';
import { checkKeys } from '../support/checks.js';
import { warnerOf, type WarningOptions } from '../support/warn.js';
import { DesignedSystem } from '../system/designed-system.js';
import { annualFixedCost } from '../system/fixed-costs.js';
import {
  OPERATING_KEYS,
  operatingRules,
  type OperatingOptions,
  type OperatingRules,
} from '../system/operating-rules.js';
import type { SystemBlocks } from '../system/system-blocks.js';
import type { ById } from '../system/system-input.js';
import { addBaselineBlocks, addTieBreaks } from './baseline-blocks.js';
import { addDemandCharges, checkTariff, demandChargesOf, type DemandCharge } from './demand-charges.js';

const HOURS_PER_LEAP_YEAR = 8784;

export interface BaselineOptions extends OperatingOptions, WarningOptions {
  /** Whether imports pay demand charges. Default: true. */
  readonly addDemandCharges?: boolean;
  /** Checked, and with no effect on results, as in SDOM. */
  readonly formulationOverrides?: ById<string>;
  /** What errors call it. Default: `The baseline dispatch`. */
  readonly modelName?: string;
  /** Print how long each stage takes when it is run. Default: false. */
  readonly profile?: boolean;
}

/** A whole LP, and the blocks in it. */
export interface Formulation {
  readonly model: LinearModel;
  readonly blocks: SystemBlocks;
}

/**
 * The problem of operating a system at least cost, ready for `runBaselineDispatch`.
 *
 * @example
 * ```ts
 * const system = new DesignedSystem({ load: new Float64Array(48).fill(2), importCap: 5, importPrice: 80 });
 * const dispatch = buildBaselineDispatch(system);
 * console.log((await runBaselineDispatch(dispatch)).objectiveValue); // 7680 USD
 * ```
 */
export class BaselineDispatch {
  readonly name: string;
  /** @internal */
  readonly rules: OperatingRules;
  /** @internal */
  readonly charges: readonly DemandCharge[];
  /** @internal */
  readonly profile: boolean;
  /** @internal */
  formulation?: Formulation;

  /** @internal */
  constructor(
    readonly designedSystem: DesignedSystem,
    options: BaselineOptions,
  ) {
    this.name = options.modelName ?? 'The baseline dispatch';
    this.profile = options.profile ?? false;
    this.rules = operatingRules(designedSystem, options);
    const charges =
      options.addDemandCharges === false ? [] : demandChargesOf(designedSystem, this.rules.nHours);
    this.charges = charges.filter(({ hours }) => hours.some((hour) => designedSystem.importCap[hour] > 0));
  }

  /** Fixed O&M, USD: a year's for any horizon up to a year, as in SDOM, and pro rata beyond that. */
  get fixedCost(): number {
    const { nHours } = this.rules;
    return (
      annualFixedCost(this.designedSystem) * (nHours > HOURS_PER_LEAP_YEAR ? nHours / HOURS_PER_YEAR : 1)
    );
  }

  /**
   * The whole problem as one LP, to write to a file or to add constraints to.
   * Once this is called, `runBaselineDispatch` solves that LP, which takes longer.
   */
  formulate(): Formulation {
    return (this.formulation ??= formulateBaseline(this));
  }
}

/** @internal */
export function formulateBaseline({
  designedSystem,
  rules,
  charges,
  fixedCost,
}: BaselineDispatch): Formulation {
  const model = new LinearModel({ steps: rules.nHours });
  const blocks = addBaselineBlocks(new PlantProgram(model), designedSystem, rules);
  addDemandCharges(blocks.grid, charges);
  model.minimize(model.totalCost().plus(fixedCost));
  addTieBreaks(model, designedSystem, rules, blocks);
  return { model, blocks };
}

/** Sets up the least-cost operation of a fixed design, with a cyclic charge and monthly demand charges. */
export function buildBaselineDispatch(
  designedSystem: DesignedSystem,
  options: BaselineOptions = {},
): BaselineDispatch {
  if (!(designedSystem instanceof DesignedSystem))
    throw new TypeError('designedSystem must be a DesignedSystem.');
  const keys = [
    ...OPERATING_KEYS,
    'addDemandCharges',
    'formulationOverrides',
    'modelName',
    'profile',
    'onWarning',
  ];
  checkKeys('buildBaselineDispatch', options, keys);
  if (designedSystem.stepHours !== 1)
    throw new InputError(
      `The baseline needs hourly steps, not ${designedSystem.stepHours} h. Give each store's charges instead.`,
    );
  const dispatch = new BaselineDispatch(designedSystem, options);
  formulationMap(options.formulationOverrides, warnerOf(options));
  checkTariff(designedSystem, dispatch.rules.nHours, warnerOf(options));
  return dispatch;
}
