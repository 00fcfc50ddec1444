import { PerformanceModel, seriesField } from '#converters';
import type { AssetDeclaration, PlantLinks, Product, Role, SizeVariables } from '#converters';
import type { StoreLog, StoreRatings } from '#converters/storage/generic';
import {
  clamp,
  field,
  formatQuantity,
  maxOf,
  mean,
  type ArrayInput,
  type ArrayOutput,
  type Config,
  type ConfigSchema,
} from '#core';
import type { TObject } from '@sinclair/typebox';
import type { storeFields } from '../parts/store-fields.js';
import { StorePart } from '../parts/store-part.js';
import { addRatingInputs, efficienciesOf, type RatingInputs } from '../parts/store-ratings.js';
import { cover, type Rule } from './store-rule.js';

export const setPointFields = {
  demand_profile: seriesField(
    'The set point: what the supply and the store are to deliver together, in commodity_rate_units',
    { default: 0 },
  ),
  set_demand_as_avg_commodity_in: field.boolean('Whether the set point is the mean supply', {
    default: false,
  }),
};

/** A set point below this share of the rating was probably written in MW for kW. */
const LEAST_SET_POINT = 0.005;

type Settings = Config<TObject<typeof storeFields & typeof setPointFields>>;

/**
 * A store that is neither a bus nor a load: its output is discharge less charge. Its schema has the `setPointFields`.
 * @hidden
 */
export abstract class NetFlowModel<S extends ConfigSchema = ConfigSchema> extends PerformanceModel<S> {
  static readonly example: object = {
    min_charge_percent: 0.1,
    max_charge_percent: 0.9,
    init_charge_percent: 0.5,
  };

  override readonly role: Role = 'storage';
  override readonly sizeVariables: SizeVariables = { max_capacity: 'capacity', max_charge_rate: 'charging' };
  readonly #settings = this.config as Settings;
  readonly supply: ArrayInput = this.addSeriesInput(
    `${this.commodity}_in`,
    this.rateUnits,
    'The supply that it can charge from. It does not pass through the store',
  );
  readonly demand: ArrayInput = this.addSeriesInput(
    `${this.commodity}_demand`,
    this.rateUnits,
    'The set point',
    this.series(['demand_profile'], this.rateUnits),
  );
  readonly #rule = this.addDiscreteInput<Rule | undefined>('store_rule', {
    value: undefined,
    description: 'From its controller. Without one it follows the set point',
  });
  /** @internal */
  protected readonly part: StorePart = new StorePart(this.portMaker(), {
    commodity: this.commodity,
    rateUnits: this.rateUnits,
    ratingInputs: this.addRatings(),
    degradation: this.#settings.degradation,
    owner: this,
    netOutput: () => this.output,
  });
  readonly soc: ArrayOutput = this.part.soc;
  readonly #percent = this.addSeriesOutput('SOC', 'percent', 'State of charge');
  readonly #discharge = this.addSeriesOutput(
    `storage_${this.commodity}_discharge`,
    this.rateUnits,
    'Discharge',
  );
  readonly #charge = this.addSeriesOutput(
    `storage_${this.commodity}_charge`,
    this.rateUnits,
    'Charge, as a negative flow',
  );
  readonly #room = this.addSeriesOutput(
    `${this.commodity}_charge_demand`,
    this.rateUnits,
    'What it could take in the next step',
  );
  readonly #use = this.addYearlyOutput(
    'standard_capacity_factor',
    'unitless',
    'Discharge over the discharge rating',
  );
  /** Its commands are an input if a user's own controller gives them, and otherwise an output. */
  #told: ArrayInput | undefined;
  #commands: ArrayOutput | undefined;

  protected product(): Product {
    const { commodity, commodity_rate_units: rateUnits } = this.config as Settings;
    return { commodity, rateUnits };
  }

  override link(plant: PlantLinks): void {
    const port = [
      `${this.commodity}_command_value`,
      this.rateUnits,
      'The net flow that it is told to give',
    ] as const;
    if (plant.technologies.get(this.context.name)?.output(port[0])) this.#told = this.addSeriesInput(...port);
    else this.#commands = this.addSeriesOutput(...port);
  }

  override declareAssets(): readonly AssetDeclaration[] {
    return [{ ...this.part.asset(), chargesFrom: this.supply }];
  }

  compute(): void {
    const [rule, supply, setPoint] = [this.#rule.value, this.supply.value, this.#setPoint()];
    const wanted =
      this.#told?.value ?? (rule?.setsNetFlow ? setPoint : setPoint.map((rate, t) => rate - supply[t]));
    const need = this.prepare(wanted);
    const { ratings, log } = this.part.run((started, rated) => {
      const duty = { log: started, ratings: rated, rateUnits: this.rateUnits, supply, setPoint, need };
      const commands = rule ? rule.operate(duty) : cover(duty, need);
      if (this.#commands) this.#commands.value = commands;
    });
    this.report(ratings, log);
    const peak = this.demand.connected || this.#told ? 0 : maxOf(this.demand.value);
    if (peak > 0 && peak < LEAST_SET_POINT * ratings.dischargeRate && ratings.dischargeRate < Infinity)
      this.raiseCheck(
        'implausible',
        `its demand_profile peaks at ${formatQuantity(peak, this.rateUnits)}, so it hardly uses its ${formatQuantity(ratings.dischargeRate, this.rateUnits)}. Give both in commodity_rate_units.`,
      );
  }

  /** @internal Declares the ports that hold its ratings. It is called before a subclass's fields exist. */
  protected addRatings(): RatingInputs {
    const efficiencies = efficienciesOf(this.#settings, this.rejectIn()) ?? [1, 1];
    return addRatingInputs(this.portMaker(), this.#settings, efficiencies, this.rejectIn());
  }

  /** @internal Lets a store size itself for the net flow that is wanted. Returns the flow to aim for. */
  protected prepare(need: Readonly<Float64Array>): Readonly<Float64Array> {
    return need;
  }

  /** @internal */
  protected report(ratings: StoreRatings, log: StoreLog): void {
    const { capacity, maxSoc, chargeRate, chargeEfficiency, dischargeRate } = ratings;
    this.part.report(ratings, log);
    this.reportProduction(dischargeRate);
    const fillRate = capacity / chargeEfficiency / this.time.stepHours;
    const [percent, discharge, charge, room] = [this.#percent, this.#discharge, this.#charge, this.#room].map(
      ({ value }) => value,
    );
    for (let t = 0; t < percent.length; t++) {
      percent[t] = 100 * log.soc[t];
      discharge[t] = Math.max(0, log.netOutput[t]);
      charge[t] = Math.min(0, log.netOutput[t]);
      room[t] = clamp((maxSoc - log.soc[t]) * fillRate, 0, chargeRate);
    }
    this.#use.value.fill(dischargeRate > 0 ? mean(discharge) / dischargeRate : 0);
  }

  #setPoint(): Readonly<Float64Array> {
    const { value, connected, name } = this.demand;
    const isGiven = connected || value.some((rate) => rate !== 0);
    if (this.#settings.set_demand_as_avg_commodity_in) {
      if (maxOf(value) > 0)
        this.reject(['set_demand_as_avg_commodity_in'], 'is true, but a set point is given too. Remove one.');
      return new Float64Array(value.length).fill(mean(this.supply.value));
    }
    if (!isGiven && !this.#told && this.#rule.value?.needsSetPoint !== false)
      this.warn(
        `its set point is zero in every step, so it never discharges. Give it a controller and a demand_profile, or connect or set ${name}.`,
      );
    return value;
  }
}
