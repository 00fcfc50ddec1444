import { convertUnits, field, InputError, maxOf, scaleInto, type OwnCheck } from '#core';
import type { AgeingDeclaration, AssetDeclaration } from '../../assets/declaration.js';
import { habit } from '../../base/corrections.js';
import type { Product } from '../../base/performance-model.js';
import { ControlledStorage } from '../generic/controlled-storage.js';
import { IdealStore } from '../generic/ideal-store.js';
import { chargeLimitFields, storageSizeFields } from '../generic/storage-fields.js';
import type { Store, StoreMaker, StoreRatings } from '../generic/store.js';
import { CellBattery } from './cell-battery.js';
import { CHEMISTRY_NAMES } from './chemistries.js';
import { powerUnitsField } from './power-units-field.js';
import { RecordedBattery, USUAL_INVERTER_EFFICIENCY } from './recorded-battery.js';

const schema = field.object(
  'A battery with the voltage curve, resistance, temperature and ageing of its cells. A storage controller runs it.',
  {
    commodity_rate_units: powerUnitsField,
    ...storageSizeFields,
    ...chargeLimitFields,
    chemistry: field.choice('The cell', CHEMISTRY_NAMES),
    inverter_efficiency: field.number('Each way. Default: 1, or 0.96 if corrected', {
      units: 'unitless',
      exclusiveMinimum: 0,
      maximum: 1,
      optional: true,
    }),
    control_variable: field.choice('What the controller sets', ['input_power'], { default: 'input_power' }),
    ref_module_capacity: field.number('A module', { units: 'kW*h', exclusiveMinimum: 0, default: 400 }),
    ref_module_surface_area: field.number('Its cooled surface', {
      units: 'm**2',
      exclusiveMinimum: 0,
      default: 30,
    }),
  },
  { ignored: ['commodity', 'system_model_source', 'n_control_window'] },
);

/** Gives its controller a `CellBattery` to run, and reports the run under H2Integrate's names. */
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
    const { steps, stepHours } = this.time;
    if (ratings.capacity === 0) return new IdealStore(ratings, stepHours);
    const kw = convertUnits(1, this.rateUnits, 'kW');
    const { inverter_efficiency: inverter = 1 } = this.config;
    const cells = new CellBattery({
      ...ratings,
      chemistry: this.config.chemistry,
      capacityKwh: kw * ratings.capacity,
      chargeKw: kw * ratings.chargeRate * inverter,
      dischargeKw: (kw * ratings.dischargeRate) / inverter,
      keepsUse: this.context.corrected && !this.laterYear,
      stepHours,
      areaPerKwh: this.config.ref_module_surface_area / this.config.ref_module_capacity,
    });
    return new RecordedBattery(cells, kw, steps, inverter);
  }

  /** What the cells lost in the last run, at a yearly rate. New cells may hold more than their nameplate. */
  storeAgeing(): AgeingDeclaration {
    const value = (): number => {
      const store = this.run.value?.store;
      return store instanceof RecordedBattery ? 1 - Math.min(1, store.health) ** (1 / this.time.years) : 0;
    };
    const curve = (years: number): number[] | undefined => {
      const store = this.run.value?.store;
      return store instanceof RecordedBattery ? store.cells.healthByYear(years) : undefined;
    };
    return { degradation: { value }, curve };
  }

  override findChecks(): OwnCheck[] {
    if (this.config.inverter_efficiency !== undefined || maxOf(this.discharge.value) <= 0) return [];
    return [habit('it has no inverter loss, so its round trip is about 8% too good', 'inverter_efficiency')];
  }

  override assets(): readonly AssetDeclaration[] {
    const bus = this.commodity;
    return [
      ...super.assets(),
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
