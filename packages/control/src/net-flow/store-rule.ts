import { TechnologyModel, type ModelKind } from '#converters';
import { Stepper, type StoreLog, type StoreRatings } from '#converters/storage/generic';
import type { ConfigSchema, Output } from '#core';
import { IDLE_KEYS, storeFields } from '../parts/store-fields.js';

/** One run of a store through the period. */
export interface StoreDuty {
  /** The store at its first state of charge. A rule steps it once for each step. */
  readonly log: StoreLog;
  readonly ratings: StoreRatings;
  readonly rateUnits: string;
  /** What it can charge from. */
  readonly supply: Readonly<Float64Array>;
  readonly setPoint: Readonly<Float64Array>;
  /** The net flow that would meet the set point. */
  readonly need: Readonly<Float64Array>;
}

/** H2Integrate repeats a store's keys for its controller. Here the store's own count. */
export const STORE_KEYS = [...Object.keys(storeFields), ...IDLE_KEYS, 'tech_name'];

/** Runs step `t` at a command, and returns the net output. No store takes more than its supply. */
export function obey({ log, supply }: StoreDuty, t: number, command: number): number {
  return log.step(Math.max(command, -Math.max(0, supply[t])));
}

/** Stores each surplus and covers each shortfall. */
export function cover(duty: StoreDuty, need: Readonly<Float64Array>): Readonly<Float64Array> {
  let t = 0;
  const deliverable = (): number => duty.log.deliverable();
  const stepper = new Stepper({ stores: [{ step: (command) => obey(duty, t, command), deliverable }] });
  for (; t < need.length; t++) stepper.step(need[t]);
  return need;
}

/** The `control_strategy` of a net-flow store. The store runs it, as often as its year takes to close. */
export abstract class StoreRule<S extends ConfigSchema = ConfigSchema> extends TechnologyModel<S> {
  static override readonly kinds: readonly ModelKind[] = ['control'];

  /** Whether the set point is the store's own net flow, and not what it and its supply deliver together. */
  readonly setsNetFlow: boolean = false;
  /** Whether it has nothing to do without a set point. */
  readonly needsSetPoint: boolean = true;
  readonly #rule: Output<Rule | undefined> = this.addDiscreteOutput('store_rule', {
    value: undefined,
    description: 'The rule, for its store to run',
  });

  /** Steps the store through the period, and returns the commands. */
  abstract operate(duty: StoreDuty): Readonly<Float64Array>;

  compute(): void {
    this.#rule.value = this;
  }
}

export type Rule = Pick<StoreRule, 'setsNetFlow' | 'needsSetPoint' | 'operate'>;
