import type { AgeingDeclaration, AssetDeclaration, Product } from '#converters';
import {
  cellFields,
  inverterHabit,
  packAgeing,
  packOf,
  powerUnitsField,
  RecordedBattery,
  USUAL_INVERTER_EFFICIENCY,
} from '#converters/storage/battery';
import {
  chargeLimitFields,
  storageSizeFields,
  type Store,
  type StoreMaker,
  type StoreRatings,
} from '#converters/storage/generic';
import { field, InputError, scaleInto, sum, type OwnCheck } from '#core';
import { ControlledStorage } from '../stores/controlled-storage.js';

const schema = field.object(
  'A battery with the voltage curve, resistance, temperature and ageing of its cells. A storage controller runs it.',
  {
    commodity_rate_units: powerUnitsField,
    ...storageSizeFields,
    ...chargeLimitFields,
    ...cellFields,
  },
  { ignored: ['commodity', 'system_model_source', 'n_control_window'] },
);

/**
 * A battery of cells, which a storage controller runs as a `CellBattery`. Its outputs have H2Integrate's names.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const ratings = {
 *   commodity: 'electricity',
 *   commodity_rate_units: 'kW',
 *   max_capacity: 4000,
 *   max_charge_rate: 1000,
 * } as const;
 * const limits = { min_charge_percent: 0.1, max_charge_percent: 0.9, init_charge_percent: 0.5 };
 * const battery = new Battery({ ...ratings, ...limits, chemistry: 'LFPGraphite' }, { time });
 * const controller = new HeuristicController({ ...ratings, ...limits, demand_profile: 500 }, { time });
 * const problem = new Problem();
 * problem.model.addSubsystem('battery', battery, { promotes: ['*'] });
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [900, 0, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'kW')[1]); // 500
 * ```
 */
export class Battery extends ControlledStorage<typeof schema> implements StoreMaker {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { inverter_efficiency: USUAL_INVERTER_EFFICIENCY };

  // The controller reads the sizes and limits. Sharing them makes setup refuse two values for one.
  readonly capacity = this.addInput('max_capacity', {
    value: this.config.max_capacity,
    units: this.amountUnits,
    description: 'The most that it holds',
  });
  readonly chargeRate = this.addInput('max_charge_rate', {
    value: this.config.max_charge_rate,
    units: this.rateUnits,
    description: 'The greatest rate taken in',
  });
  readonly minSoc = this.addParameter('min_charge_percent');
  readonly maxSoc = this.addParameter('max_charge_percent');
  readonly initialSoc = this.addParameter('init_charge_percent');
  readonly unmetIn = this.addSeriesInput('electricity_unmet_demand', this.rateUnits, 'From the controller');
  readonly unusedIn = this.addSeriesInput(
    'electricity_unused_commodity',
    this.rateUnits,
    'From the controller',
  );
  readonly socIn = this.addSeriesInput('electricity_soc', 'unitless', 'From the controller');

  readonly soc = this.addSeriesOutput('SOC', 'percent', 'State of charge');
  readonly discharge = this.addSeriesOutput(
    'battery_electricity_discharge',
    this.rateUnits,
    'Discharge less charge',
  );
  readonly unmet = this.addSeriesOutput('unmet_electricity_demand_out', this.rateUnits, 'Demand not met');
  readonly unused = this.addSeriesOutput('unused_electricity_out', this.rateUnits, 'Supply not used');
  readonly chargeable = this.addSeriesOutput(
    'P_chargeable',
    'kW',
    'The negative power that would fill the cells',
  );
  readonly dischargeable = this.addSeriesOutput(
    'P_dischargeable',
    'kW',
    'The most power that the cells could give',
  );

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: this.config.commodity_rate_units };
  }

  makeStore(ratings: StoreRatings): Store {
    return packOf(this, this.config, ratings);
  }

  /** What the cells lost in the last run, at a yearly rate. */
  storeAgeing(): AgeingDeclaration {
    return packAgeing(() => this.run.value?.store, this.time.years);
  }

  override findChecks(): OwnCheck[] {
    return inverterHabit(this.config, this.discharge.value, sum(this.output.value));
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const bus = this.commodity;
    return [
      ...super.declareAssets(),
      { kind: 'junction', bus, inlets: [this.unusedIn], outlets: [this.unused] },
      { kind: 'junction', bus, inlets: [this.unmetIn], outlets: [this.unmet] },
    ];
  }

  override afterWiring(): void {
    if (!this.run.connected)
      this.reject(
        [],
        'needs a storage controller as its control_strategy, such as HeuristicLoadFollowingController.',
      );
  }

  override compute(): void {
    const { store, netOutput } = this.run.value!;
    const record = store instanceof RecordedBattery ? store : undefined;
    if (!record && this.capacity.value > 0)
      throw new InputError(
        "its controller ran another store. Connect a controller's store_run to one battery only.",
      );
    super.compute();
    scaleInto(this.soc.value, this.socIn.value, 100);
    this.discharge.value = netOutput;
    this.unmet.value = this.unmetIn.value;
    this.unused.value = this.unusedIn.value;
    this.chargeable.value = record?.chargeable ?? new Float64Array(this.time.steps);
    this.dischargeable.value = record?.dischargeable ?? new Float64Array(this.time.steps);
  }
}
