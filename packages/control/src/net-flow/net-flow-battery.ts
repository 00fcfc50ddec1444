import {
  cellFields,
  inverterHabit,
  packAgeing,
  packOf,
  powerUnitsField,
  USUAL_INVERTER_EFFICIENCY,
} from '#converters/storage/battery';
import type { Store, StoreLog, StoreRatings } from '#converters/storage/generic';
import { habit, type ModelContext } from '#converters';
import { field, formatQuantity, MATERIAL, sum, type ConfigInput, type OwnCheck } from '#core';
import { storeFields } from '../parts/store-fields.js';
import { NetFlowModel, setPointFields } from './net-flow-model.js';

const schema = field.object(
  'A battery modelled by its cells, whose output is its net flow. Its efficiencies serve only for planning.',
  {
    ...storeFields,
    ...setPointFields,
    ...cellFields,
    commodity: field.choice('The commodity', ['electricity'], { default: 'electricity' }),
    commodity_rate_units: powerUnitsField,
    Cp: field.choice('The heat capacity in J/(kg K), which is fixed', [900], { optional: true }),
    battery_h: field.choice('The heat transfer in W/(m² K), which is fixed', [20], { optional: true }),
    resistance: field.choice("A cell's resistance in ohms, which is fixed", [0.001], { optional: true }),
  },
  { refused: { pysam_options: 'The cells are those of the chemistry.' } },
);

/** The cells of `Battery`, wired as a `NetFlowStore` is. */
export class NetFlowBattery extends NetFlowModel<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { inverter_efficiency: USUAL_INVERTER_EFFICIENCY };
  #lastRun: Store | undefined;
  /** What the cells started with, beyond `init_charge_percent` of the capacity. */
  #extraFill = 0;

  constructor(config: ConfigInput<typeof schema>, context?: Partial<ModelContext>) {
    super(config, context);
    this.part.maker = {
      // H2Integrate 0.10 fills the cells before they cool to the room. A corrected year is closed, and has no first fill.
      makeStore: (ratings) => {
        const store = packOf(this, this.config, ratings, !this.context.corrected);
        this.#extraFill = (store.soc - ratings.initialSoc) * ratings.capacity;
        return store;
      },
      storeAgeing: () => packAgeing(() => this.#lastRun, this.time.years),
    };
  }

  override findChecks(): OwnCheck[] {
    const net = this.output.value;
    const delivered = Math.max(0, sum(this.supply.value) + sum(net));
    const checks = inverterHabit(this.config, net, delivered);
    if (this.#extraFill > MATERIAL * delivered * this.time.stepHours && net.some((power) => power > 0))
      checks.push(
        habit(
          `it starts with ${formatQuantity(this.#extraFill, this.amountUnits)} more than init_charge_percent gives`,
        ),
      );
    return checks;
  }

  /** @internal */
  protected override report(ratings: StoreRatings, log: StoreLog): void {
    super.report(ratings, log);
    if (!this.laterYear) this.#lastRun = log.store;
  }
}
