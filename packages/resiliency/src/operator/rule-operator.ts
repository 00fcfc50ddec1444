import { IdealStore, Stepper, type BusRule } from '#converters/storage/generic';
import { InputError, maxOf, showValue } from '#core';
import type { OutageRules } from '../outage/outage-rules.js';
import { startingCharge } from '../outage/outage-window.js';
import { LOSS_THRESHOLD } from '../results/records.js';
import type { DesignedSystem } from '../system/designed-system.js';
import type { ById } from '../system/system-input.js';
import { fleetOf, type Fleet } from './fleet.js';
import { FuelTanks } from './fuel-tanks.js';

export const OPERATOR_RULES = ['fuel_first', 'storage_first', 'keep_charged'] as const;

/**
 * How limited fuel is spent. `fuel_first` burns it before drawing on the stores, as REopt does, and
 * `storage_first` after. `keep_charged` also burns it to fill them.
 */
export type OperatorRule = (typeof OPERATOR_RULES)[number];

export function checkRule(rule: OperatorRule = 'fuel_first'): OperatorRule {
  if (OPERATOR_RULES.includes(rule)) return rule;
  throw new InputError(
    `operatorRule is ${showValue(rule)}, but must be one of ${OPERATOR_RULES.join(', ')}.`,
  );
}

/** A rule's steppers for a step in which the tanks can hold all that is delivered, and for one in which they cannot. */
type Steppers = readonly [held: Stepper, overflowing: Stepper];

function steppersOf(
  stores: readonly IdealStore[],
  { all, overflow }: FuelTanks,
): Record<OperatorRule, Steppers> {
  const pair = (rule: BusRule): Steppers => [
    new Stepper(rule),
    new Stepper({ fillers: [overflow], ...rule }),
  ];
  return {
    fuel_first: pair({ first: [all], stores }),
    storage_first: pair({ stores, last: [all] }),
    keep_charged: pair({ fillers: [all], stores }),
  };
}

/**
 * Runs an outage step by step, knowing nothing of what comes next. Whatever has no limit on its energy
 * runs first, and its surplus charges the stores. The results of the last `run` are its fields.
 */
export class RuleOperator {
  readonly fleet: Fleet;
  /** MWh. */
  unserved = 0;
  hoursShort = 0;
  /** The steps before the first loss; with none, `Infinity`. */
  stepsSurvived = 0;
  private readonly stepHours: number;
  private readonly wraps: boolean;
  private readonly stores: readonly IdealStore[];
  /** The power and the shares of each supply that has any, and then of each burner, which is free after the outage. */
  private readonly powers: readonly Float64Array[];
  private readonly shares: readonly Float64Array[];
  private readonly supplyCount: number;
  private readonly storeShares: readonly Float64Array[];
  private readonly tanks: FuelTanks;
  private readonly withoutFuel: Stepper;
  private readonly withFuel: Record<OperatorRule, Steppers>;

  /** @param lengthHours Stretches the outage to this length, with no recovery and round the end of the data. */
  constructor(
    private readonly system: DesignedSystem,
    private readonly rules: OutageRules,
    private readonly socTrajectory: ById<Float64Array>,
    lengthHours?: number,
  ) {
    this.fleet = fleetOf(system, rules, lengthHours);
    this.stepHours = system.stepHours;
    this.wraps = rules.wrapAround || lengthHours !== undefined;
    this.stores = this.fleet.stores.map(({ ratings }) => new IdealStore(ratings, this.stepHours));
    const supplies = this.fleet.supplies.filter(
      ({ available, shares }) => maxOf(shares) * maxOf(available) > 0,
    );
    this.powers = [...supplies, ...this.fleet.burners].map(({ available }) => available);
    this.shares = [...supplies, ...this.fleet.burners].map(({ shares }) => shares);
    this.supplyCount = supplies.length;
    this.storeShares = this.fleet.stores.map(({ shares }) => shares);
    this.tanks = new FuelTanks(this.fleet, this.stepHours);
    this.withoutFuel = new Stepper({ stores: this.stores });
    this.withFuel = steppersOf(this.stores, this.tanks);
  }

  /**
   * Returns whether it served all of the load.
   * @param start The first step, from 1.
   * @param untilLoss Stop at the first loss, which leaves the totals incomplete.
   */
  run(start: number, rule: OperatorRule, untilLoss = false, loadScale = 1): boolean {
    const { fleet, stepHours, stores, tanks, withoutFuel, powers, shares, storeShares } = this;
    const { outageSteps } = fleet;
    const steppers = fleet.fuels.length > 0 ? this.withFuel[rule] : undefined;
    const { nHours, criticalLoadMW, criticalLoadShare = 1 } = this.rules;
    const critical = criticalLoadMW ?? 0;
    const criticalSteps = criticalLoadMW === undefined ? 0 : outageSteps;
    const { load } = this.system;
    const steps = this.wraps ? fleet.steps : Math.min(fleet.steps, nHours - start + 1);
    this.begin(start);
    for (let step = 0, t = start - 1; step < steps; step++, t = t + 1 < nHours ? t + 1 : 0) {
      const isOut = step < outageSteps;
      const demand =
        loadScale * (step < criticalSteps ? critical : isOut ? criticalLoadShare * load[t] : load[t]);
      for (let s = 0; s < stores.length; s++) stores[s].availability = storeShares[s][step];
      const stepper = isOut && steppers ? steppers[tanks.beginStep(step) ? 1 : 0] : withoutFuel;
      const free = isOut ? this.supplyCount : powers.length;
      let power = 0;
      for (let i = 0; i < free; i++) power += powers[i][t] * shares[i][step];
      const need = stepper.step(demand - power);
      if (need <= 0) continue;
      this.unserved += need * stepHours;
      if (need > LOSS_THRESHOLD) this.hoursShort += stepHours;
      if (this.unserved <= LOSS_THRESHOLD) continue;
      this.stepsSurvived = Math.min(this.stepsSurvived, step);
      if (untilLoss) return false;
    }
    if (this.stepsSurvived === Infinity) this.unserved = this.hoursShort = 0;
    return this.unserved === 0;
  }

  /** Whether some rule serves all of the load. If so, an operator with foresight does too. */
  servesByAnyRule(start: number, loadScale = 1): boolean {
    if (this.run(start, 'fuel_first', true, loadScale)) return true;
    if (this.fleet.burners.length === 0 || this.stores.length === 0) return false;
    return (
      this.run(start, 'storage_first', true, loadScale) || this.run(start, 'keep_charged', true, loadScale)
    );
  }

  private begin(start: number): void {
    for (let s = 0; s < this.stores.length; s++) {
      const { id, ratings } = this.fleet.stores[s];
      const { capacity, minSoc } = ratings;
      const charge = startingCharge(this.socTrajectory[id], start, this.rules.initialSoc, minSoc * capacity);
      this.stores[s].soc = capacity > 0 ? charge / capacity : 0;
    }
    this.tanks.fill();
    this.unserved = this.hoursShort = 0;
    this.stepsSurvived = Infinity;
  }
}
