import { IDLE_KEYS } from '#control/parts';
import type { PlantLinks } from '#converters';
import { field, InputError, maxOf } from '#core';
import { feeds } from './feeds.js';
import { OPTIMIZER_KEYS, storageControlFields } from './storage-control-fields.js';
import { StorageController } from './storage-controller.js';

const schema = field.object(
  'Charges a store with every surplus and discharges it into every shortfall.',
  storageControlFields,
  { ignored: [...IDLE_KEYS, ...OPTIMIZER_KEYS] },
);

/**
 * A controller that charges a store with every surplus and discharges it into every shortfall, without foresight.
 * Without efficiencies, a generic store is lossless.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const ratings = { max_capacity: 4000, max_charge_rate: 1000, demand_profile: 800 };
 * const limits = { min_charge_percent: 0.1, max_charge_percent: 0.9, init_charge_percent: 0.5 };
 * const controller = new HeuristicController(
 *   { commodity: 'electricity', commodity_rate_units: 'kW', ...ratings, ...limits },
 *   { time },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [1000, 0, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_soc')[2]); // 0.15
 * ```
 */
export class HeuristicController extends StorageController<typeof schema> {
  static override readonly schema = schema;

  override link(plant: PlantLinks): void {
    super.link(plant);
    for (const [technology, dispatcher] of plant.dispatchConnections) {
      if (dispatcher === this.context.name && !feeds(plant, technology, dispatcher, this.commodity))
        this.warn(
          `it does not dispatch '${technology}'. Only OptimizedDispatchController dispatches others.`,
        );
    }
  }

  compute(): void {
    this.warnIfUnsupplied();
    const demand = this.demandOrSupply();
    const [supply, target] = [this.supply.value, this.target(demand)];
    const { ratings, log } = this.followLoad(target);
    const offered = supply.map((rate, t) => rate + log.netOutput[t]);
    this.loadPart.serve(offered, demand, target);
    this.reportStore(ratings, log);
  }
}

/**
 * A `HeuristicController` that must be given the efficiencies and a demand.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const ratings = { max_capacity: 4000, max_charge_rate: 1000, demand_profile: 800 };
 * const limits = { min_charge_percent: 0.1, max_charge_percent: 0.9, init_charge_percent: 0.5 };
 * const controller = new OpenLoopStorageController(
 *   { commodity: 'electricity', commodity_rate_units: 'kW', ...ratings, ...limits, round_trip_efficiency: 0.81 },
 *   { time },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [1000, 0, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_soc')[2]); // 0.1006
 * ```
 */
export class OpenLoopStorageController extends HeuristicController {
  /** @internal */
  protected override defaultEfficiencies(): never {
    const remedy = 'Give it, or both charge_efficiency and discharge_efficiency.';
    return this.reject('round_trip_efficiency', `is missing. ${remedy}`);
  }

  /** @internal */
  protected override demandOrSupply(): Readonly<Float64Array> {
    const demand = this.loadPart.checkedDemand();
    if (maxOf(demand) > 0) return demand;
    throw new InputError(
      `${this.demand.name} is zero in every step. Give a demand_profile, connect it, or set it.`,
    );
  }
}
