import { HOURS_PER_YEAR, InputError, mean, type OwnCheck } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { ratioOf } from '../../assets/quantity.js';
import { habit } from '../../base/corrections.js';
import { nonNegative } from '../../base/non-negative.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import { scheduleUnits } from '../ocean-capture/unit-schedule.js';
import { BRINE_DENSITY } from './brine.js';
import { DISSOLVED_SHARE, treat } from './effluent.js';
import { alkalinitySchema, costDrivers } from './ocean-alkalinity-schema.js';
import { plantPower, slurryFlow, type AlkalinityDesign } from './plant-power.js';

/** The source's plant: its membranes take 3.5 MW to make 0.0162 m³/s of base. */
const [SOURCE_POWER, SOURCE_BASE_FLOW] = [3.5e6, 0.0162];
/** In kg/mol, as the source rounds it. */
const CO2_MASS = 0.044;
/** In USD/t. */
const PRICES = { acid: 9, concrete: 40, disposal: 49.25 };

/**
 * A plant that splits brine, and adds the base to the sea so that it takes up CO2. Its product is the CO2 that the
 * sea will take up, counted when the base is added.
 *
 * @example
 * ```ts
 * const units = { number_ed_min: 1, number_ed_max: 5, max_ed_system_flow_rate_m3s: 0.0324, frac_base_flow: 0.5 };
 * const tanks = { use_storage_tanks: true, store_hours: 12, initial_tank_volume_m3: 0 };
 * const brine = { initial_temp_C: 10, initial_salinity_ppt: 74, initial_dic_mol_per_L: 0.0044, initial_pH: 8.1 };
 * const plant = new OceanAlkalinity({
 *   ...units,
 *   ...tanks,
 *   ...brine,
 *   assumed_CDR_rate: 0.8,
 *   acid_disposal_method: 'sell acid',
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 10, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('annual_co2_produced', 't/year')[0]); // 9708
 * ```
 */
export class OceanAlkalinity extends PerformanceModel<typeof alkalinitySchema> {
  static override readonly schema = alkalinitySchema;
  /** @internal */
  static override readonly corrections = { scale_units: true };

  readonly electricity = this.addFeed('electricity', 'W');
  readonly flow = this.addParameter('max_ed_system_flow_rate_m3s');
  readonly storeHours = this.addParameter('store_hours');
  readonly used = this.addSeriesOutput('electricity_consumed', 'W', 'Electricity used');
  readonly unused = this.addSeriesOutput('unused_energy', 'W', 'Electricity on offer and not used');
  readonly fullPower = this.addOutput('max_electricity_capacity', {
    units: 'kW',
    description: 'Power with every unit at work',
  });
  readonly outflow = this.addSeriesOutput('alkaline_seawater_flow_rate', 'm**3/s', 'Treated water returned');
  readonly acid = this.addSeriesOutput('excess_acid', 'm**3/h', 'Acid made');
  readonly tank = this.addSeriesOutput('tank_volume', 'm**3', 'Base in the tank at the end of the step');
  readonly #effluent = [
    [
      'pH',
      this.addSeriesOutput('alkaline_seawater_pH', 'unitless', "The effluent's pH, or else the intake's"),
    ],
    ['carbon', this.addSeriesOutput('alkaline_seawater_dic', 'mol/L', 'Its dissolved inorganic carbon')],
    ['alkalinity', this.addSeriesOutput('alkaline_seawater_ta', 'mol/L', 'Its total alkalinity')],
    ['salinity', this.addSeriesOutput('alkaline_seawater_salinity', 'g/kg', 'Its salinity')],
    ['temperature', this.addSeriesOutput('alkaline_seawater_temp', 'degC', 'Its temperature')],
  ] as const;
  readonly #drivers = costDrivers((name, options) => this.addOutput(name, options));

  protected product(): Product {
    return { commodity: 'co2', rateUnits: 'kg/h' };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const rate = { ...ratioOf(this.fullPower, this.ratedProduction), units: 'kW*h/kg' };
    return [converterAsset(this, [{ ...this.electricity.declared(this.used), rate }])];
  }

  override findChecks(): OwnCheck[] {
    const [run, scaled] = [this.#design(this.config.scale_units), this.#design(true)];
    const isOff = (['unitPower', 'unitFlow'] as const).some(
      (key) => Math.abs(run[key] / scaled[key] - 1) > 0.001,
    );
    const [power, due] = [run, scaled].map(({ unitPower, maxUnits }) =>
      ((unitPower * maxUnits) / 1e6).toPrecision(3),
    );
    return isOff
      ? [
          habit(
            `its membranes take ${power} MW, where the flow that it was given needs ${due} MW`,
            'scale_units: true',
          ),
        ]
      : [];
  }

  compute(): void {
    const { config, time } = this;
    const design = this.#design(config.scale_units);
    const { treatment, unitFlow, baseShare, minUnits, maxUnits } = design;
    // For one unit: m³/h of each liquid, and mol/h of base.
    const [baseFlow, acidFlow] = [baseShare, 1 - baseShare].map((share) => 3600 * unitFlow * share);
    const moles = 1000 * baseFlow * treatment.base;
    const uptake = moles * config.assumed_CDR_rate * CO2_MASS;
    const tankSize = config.use_storage_tanks ? minUnits * baseFlow * nonNegative(this.storeHours) : 0;
    const tanks = {
      tankSize,
      initialVolume: config.initial_tank_volume_m3,
      batch: baseFlow * time.stepHours,
    };
    const plant = { minUnits, maxUnits, ...tanks, ...plantPower(design) };
    scheduleUnits(plant, this.electricity.supply(), ({ treating, filling, drawing, power, level }, t) => {
      const units = treating + drawing;
      this.output.value[t] = units * uptake;
      this.outflow.value[t] = units * unitFlow * treatment.outflow;
      this.acid.value[t] = (treating + filling) * acidFlow;
      this.used.value[t] = power;
      this.tank.value[t] = level;
      for (const [key, output] of this.#effluent)
        output.value[t] = (units > 0 ? treatment.effluent : treatment.intake)[key];
    });
    this.electricity.surplusInto(this.unused.value, this.used.value);
    this.reportProduction(maxUnits * uptake);
    this.fullPower.value = plant.power(maxUnits, 0) / 1000;

    const method = config.acid_disposal_method;
    const acidMade = mean(this.acid.value) * HOURS_PER_YEAR * BRINE_DENSITY;
    const neutralized =
      (mean(this.outflow.value) / (unitFlow * treatment.outflow)) * acidFlow * HOURS_PER_YEAR;
    const cleaned = (neutralized * treatment.concrete * (1 - DISSOLVED_SHARE)) / 1000;
    this.#drivers.mass_sellable_product.value = method === 'sell acid' ? acidMade : cleaned;
    this.#drivers.value_products.value = method === 'sell rca' ? PRICES.concrete : PRICES.acid;
    this.#drivers.mass_acid_disposed.value = method === 'acid disposal' ? acidMade : 0;
    this.#drivers.cost_acid_disposal.value = PRICES.disposal;
    this.#drivers.based_added_seawater_max_power.value = maxUnits * moles * HOURS_PER_YEAR;
    this.#drivers.mass_rca.value = 1000 * maxUnits * slurryFlow(design);
  }

  #design(scales: boolean): AlkalinityDesign {
    const { config } = this;
    const { number_ed_min: minUnits, number_ed_max: maxUnits, frac_base_flow: baseShare } = config;
    if (maxUnits < minUnits)
      this.reject('number_ed_max', `is ${maxUnits}, but must be at least number_ed_min, ${minUnits}.`);
    const flow = this.flow.value;
    if (!(flow > 0)) throw new InputError(`${this.flow.name} is ${flow}, but must be above 0.`);
    const sea = {
      temperature: config.initial_temp_C + 2,
      salinity: config.initial_salinity_ppt,
      carbon: config.initial_dic_mol_per_L,
      pH: config.initial_pH,
    };
    const sharers = scales ? maxUnits : maxUnits - minUnits + 1;
    const power = SOURCE_POWER * (scales ? (flow * baseShare) / SOURCE_BASE_FLOW : 1);
    const treatment = treat(sea, baseShare, config.acid_disposal_method === 'sell rca');
    return { minUnits, maxUnits, unitPower: power / sharers, unitFlow: flow / sharers, baseShare, treatment };
  }
}
