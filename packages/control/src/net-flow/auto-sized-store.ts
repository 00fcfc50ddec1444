import { commodityFields, habit } from '#converters';
import { demandWithin, repeatingCapacity, sizeStore } from '#converters/storage/generic';
import {
  clamp,
  field,
  formatQuantity,
  InputError,
  MATERIAL,
  sum,
  type OwnCheck,
  type ScalarInput,
  type ScalarOutput,
} from '#core';
import { storeFields } from '../parts/store-fields.js';
import { efficienciesOf, type RatingInputs } from '../parts/store-ratings.js';
import { NetFlowModel, setPointFields } from './net-flow-model.js';

const {
  min_charge_percent,
  max_charge_percent,
  charge_efficiency,
  discharge_efficiency,
  round_trip_efficiency,
} = storeFields;

const schema = field.object(
  'A net-flow store, sized to turn its supply into its set point. The sizing leaves out losses.',
  {
    ...commodityFields,
    ...setPointFields,
    min_charge_percent,
    max_charge_percent,
    charge_efficiency,
    discharge_efficiency,
    round_trip_efficiency,
  },
);

/** Its usable capacity is the range of the running balance, and both its rates are the greatest supply. */
export class NetFlowAutoSizedStore extends NetFlowModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly example = { min_charge_percent: 0.1, max_charge_percent: 0.9 };

  readonly #capacity = this.addOutput('storage_capacity', {
    units: this.amountUnits,
    description: 'The same as max_capacity',
  });

  /** What its first fill lacks, where that is material. */
  #lacking = 0;

  override findChecks(): OwnCheck[] {
    if (this.#lacking === 0) return [];
    const amount = formatQuantity(this.#lacking, this.amountUnits);
    return [
      habit(`its first fill leaves out what lies below min_charge_percent, so it starts ${amount} short`),
    ];
  }

  /** @internal */
  protected override addRatings(): RatingInputs {
    const [chargeShare, dischargeShare] = efficienciesOf(this.config, this.rejectIn()) ?? [1, 1];
    const found = (name: string, units: string, description: string): ScalarOutput =>
      this.addOutput(name, { units, description });
    const given = (name: string, value: number): ScalarInput =>
      this.addInput(name, { value, units: 'unitless', description: 'A share, from 0 to 1' });
    return {
      capacity: found('max_capacity', this.amountUnits, 'The capacity that it needs'),
      chargeRate: found('max_charge_rate', this.rateUnits, 'The greatest supply'),
      dischargeRate: found('max_discharge_rate', this.rateUnits, 'The greatest supply'),
      initialSoc: found('init_charge_percent', 'unitless', 'The first state of charge that it needs'),
      chargeEfficiency: given('charge_efficiency', chargeShare),
      dischargeEfficiency: given('discharge_efficiency', dischargeShare),
      minSoc: this.addParameter('min_charge_percent'),
      maxSoc: this.addParameter('max_charge_percent'),
    };
  }

  /** @internal */
  protected override prepare(need: Readonly<Float64Array>): Readonly<Float64Array> {
    const [supply, { corrected }] = [this.supply.value, this.context];
    const wanted = need.map((rate, t) => rate + supply[t]);
    const demand = corrected ? demandWithin(supply, wanted) : wanted;
    // A later year keeps the sizes of the first.
    if (!this.laterYear) this.#size(supply, demand);
    return corrected ? demand.map((rate, t) => rate - supply[t]) : need;
  }

  #size(supply: Readonly<Float64Array>, demand: Readonly<Float64Array>): void {
    const ports: Record<keyof RatingInputs, ScalarOutput> = this.part.ratingInputs;
    const [least, most] = [ports.minSoc.value, ports.maxSoc.value];
    if (!(least < most))
      throw new InputError(
        `${ports.minSoc.name} is ${least}, but must be below ${ports.maxSoc.name} (${most}).`,
      );
    const sized = sizeStore(supply, demand, this.time.stepHours);
    const usable = this.context.corrected
      ? repeatingCapacity(supply, demand, this.time.stepHours)
      : sized.capacity;
    ports.capacity.value = this.#capacity.value = usable / (most - least);
    ports.chargeRate.value = ports.dischargeRate.value = sized.chargeRate;
    // As in H2Integrate, the first fill counts from empty and not from the floor. A corrected year is closed anyway.
    ports.initialSoc.value = clamp(sized.initialSoc * (most - least), least, most);
    const lacking =
      (least + sized.initialSoc * (most - least) - ports.initialSoc.value) * ports.capacity.value;
    const isMaterial = !this.context.corrected && lacking > MATERIAL * sum(demand) * this.time.stepHours;
    this.#lacking = isMaterial ? lacking : 0;
  }
}
