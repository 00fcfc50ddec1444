import { LinearModel, type Expression, type Parameter } from '#control/modelling';
import { PlantProgram } from '#control/program';
import { addInto, HOURS_PER_YEAR, scaleInto, sum } from '#core';
import { mapValues } from '../support/checks.js';
import type { DesignedSystem } from '../system/designed-system.js';
import { annualFixedCost } from '../system/fixed-costs.js';
import { stepsIn } from '../system/steps.js';
import { SystemBlocks, type SystemLimits } from '../system/system-blocks.js';
import type { ById } from '../system/system-input.js';
import { FuelBlock } from './fuel-block.js';
import { horizonOf, type OutageRules } from './outage-rules.js';
import type { OutageSpec } from './outage-spec.js';
import type { OutageWindow } from './outage-window.js';
import { WindowParameters } from './window-parameters.js';

/** How many of the model's objectives settle its cost, and its unserved load in every hour. */
export const OBJECTIVES = { cost: 1, unserved: 3 };

const CHARGES = ['initial', 'floor', 'target'] as const;

/** The capacity in MWh, and the others as shares of it. */
type StoreParameters = Readonly<Record<(typeof CHARGES)[number] | 'capacity', Parameter>>;

/**
 * The LP of an outage and its recovery. Only its parameters differ from one start hour to the next.
 * Among the cheapest dispatches it takes the one that leaves the least energy unserved, then the one
 * that sheds load latest, then the one that keeps the most in store.
 */
export class OutageModel {
  readonly model: LinearModel;
  readonly blocks: SystemBlocks;
  private readonly hourly: WindowParameters;
  private readonly stores: ById<StoreParameters>;
  private readonly unmetLimit: Parameter;
  private readonly fixedCost: Parameter;
  private readonly fuels: ById<FuelBlock>;
  private readonly outageSteps: number;
  private fixedCostPerHour = 0;
  private chargingPower = 0;

  /** @param isLossOnly Minimize the unserved energy and nothing else, so that the duals are in MWh of loss. */
  constructor(
    system: DesignedSystem,
    private readonly rules: OutageRules,
    isLossOnly = false,
  ) {
    const steps = Math.min(horizonOf(system, rules.outageSpec), rules.wrapAround ? Infinity : rules.nHours);
    const model = (this.model = new LinearModel({ steps, stepLength: system.stepHours }));
    this.outageSteps = stepsIn(system, rules.outageSpec.durationHours);
    const scalar = (name: string): Parameter => model.addParameter(name, { length: 1 });
    this.hourly = new WindowParameters(model, system, rules.outageSpec, rules.nHours);
    this.unmetLimit = model.addParameter('unmet_limit');
    this.fixedCost = scalar('fixed_cost');
    this.stores = mapValues(system.storageCaps, (_, id) => {
      const [initial, floor, target, capacity] = [...CHARGES, 'capacity'].map((name) =>
        scalar(`${name}.${id}`),
      );
      return { initial, floor, target, capacity };
    });
    const program = new PlantProgram(model);
    this.blocks = new SystemBlocks(program, system, this.limits(system), rules.curtailmentPenalty);
    this.fuels = mapValues(rules.outageSpec.fuelLimits, ({ generators, supplyRate }, name) => {
      const burners = this.blocks.generators
        .filter(({ component, id }) => component === 'balancing_units' && generators.includes(id))
        .map(({ id, block }) => ({ output: block.output, heatRate: system.thermalCaps[id].heatRate }));
      return new FuelBlock(program, `fuel.${name}`, {
        burners,
        outageSteps: this.outageSteps,
        hasDeliveries: supplyRate > 0,
      });
    });
    const { unmet } = this.blocks.load;
    const lost = (): Expression => model.sumOverSteps((hour) => unmet.at(hour)).times(system.stepHours);
    model.minimize(isLossOnly ? lost() : program.cost().plus(this.fixedCost.at(0)));
    model.minimize(model.sumOverSteps((hour) => unmet.at(hour)));
    model.maximize(model.sumOverSteps((hour) => unmet.at(hour).times(hour)));
    model.maximize(this.blocks.deliverableEnergy());
    this.resize(system);
  }

  /** The load in each step of the present window, MW. */
  get load(): Float64Array {
    return this.hourly.named.demand.values;
  }

  /** Takes the sizes and series of another system with the same assets, efficiencies and running costs, and the amounts of fuel of a like outage. */
  resize(system: DesignedSystem, spec: OutageSpec = this.rules.outageSpec): void {
    this.hourly.resize(system, spec);
    for (const [name, fuel] of Object.entries(this.fuels)) fuel.set(spec.fuelLimits[name]);
    for (const [id, { capE }] of Object.entries(system.storageCaps)) this.stores[id].capacity.set(capE);
    this.fixedCostPerHour = annualFixedCost(system) / HOURS_PER_YEAR;
    this.chargingPower = sum(Object.values(system.storageCaps).map(({ capPch }) => capPch));
  }

  setWindow({ startHour, hours, stores }: OutageWindow, loadScale = 1): void {
    const { criticalLoadMW, criticalLoadShare = 1, initialSoc } = this.rules;
    this.hourly.slideTo(startHour, hours);
    if (criticalLoadMW !== undefined) this.load.fill(criticalLoadMW, 0, Math.min(this.outageSteps, hours));
    if (criticalLoadShare !== 1)
      scaleInto(this.load.subarray(0, this.outageSteps), this.load, criticalLoadShare);
    if (loadScale !== 1) scaleInto(this.load, this.load, loadScale);
    this.unmetLimit.values.set(this.load);
    if (initialSoc === 'same_hour') {
      // SDOM has no limit, so its unserved energy can also charge a store or be exported.
      addInto(this.unmetLimit.values, this.hourly.named.export_limit.values);
      for (let i = 0; i < hours; i++) this.unmetLimit.values[i] += this.chargingPower;
    }
    this.fixedCost.set(this.fixedCostPerHour * hours * this.model.stepLength);
    for (const [id, parameters] of Object.entries(this.stores)) {
      const [capacity] = parameters.capacity.values;
      for (const key of CHARGES) parameters[key].set(capacity > 0 ? stores[id][key] / capacity : 0);
    }
  }

  private limits(system: DesignedSystem): SystemLimits {
    const { named } = this.hourly;
    const { outageSpec, slackPenalty, socSlackPenalty } = this.rules;
    const recoveryHours = outageSpec.resolveRecoveryHours(system);
    return {
      load: { demand: named.demand, unmetCost: slackPenalty, unmetLimit: this.unmetLimit },
      grid: {
        importLimit: named.import_limit,
        exportLimit: named.export_limit,
        buyPrice: named.import_price,
        sellPrice: named.export_price,
      },
      available: ({ component, id }) => named[`available.${component}.${id}`],
      storage: (_, id) => {
        const { initial, floor, target, capacity } = this.stores[id];
        // A clipped window's stores are idle after its end, so the target's step never has to move.
        const step =
          Math.min(stepsIn(system, outageSpec.durationHours + recoveryHours[id]), this.model.steps) - 1;
        return {
          chargeRate: named[`charge_limit.${id}`],
          dischargeRate: named[`discharge_limit.${id}`],
          minSoc: floor,
          capacity,
          initialSoc: initial,
          target: { step, soc: target, shortfallCost: socSlackPenalty },
        };
      },
    };
  }
}
