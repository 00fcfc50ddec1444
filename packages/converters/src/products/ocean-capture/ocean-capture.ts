import { field, formatPercent, InputError, MATERIAL, sum } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { ratioOf } from '../../assets/quantity.js';
import { nonNegative } from '../../base/non-negative.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { sizingFields } from '../../base/sizing-fields.js';
import { tankVolume, type OceanCaptureDesign } from './design.js';
import { MAX_UNITS, oceanCaptureFields, REPORT_KEYS } from './ocean-capture-fields.js';
import { OperatingPoints } from './operating-points.js';
import { operateOceanCapture } from './operation.js';

const schema = field.object(
  'Direct ocean capture: CO2 drawn from seawater that electrodialysis has made acid.',
  {
    ...sizingFields,
    ...oceanCaptureFields,
    round_chemistry: field.boolean('Round the pH to 0.01 and the capture to 0.01 t/h, as H2Integrate does', {
      default: true,
    }),
  },
  { ignored: REPORT_KEYS },
);

/**
 * A plant that makes seawater acid by electrodialysis, and draws the CO2 from it. Its size is its number of
 * electrodialysis units.
 *
 * @example
 * ```ts
 * const units = { number_ed_min: 1, number_ed_max: 10, power_single_ed_w: 24e4, flow_rate_single_ed_m3s: 0.4 };
 * const steps = { frac_ed_flow: 0.01, E_HCl: 0.05, E_NaOH: 0.05, y_ext: 0.9, y_pur: 0.2, y_vac: 0.6 };
 * const tanks = { use_storage_tanks: true, store_hours: 12, initial_tank_volume_m3: 0 };
 * const plant = new OceanCapture({
 *   ...units,
 *   ...steps,
 *   ...tanks,
 *   temp_C: 12,
 *   sal: 33,
 *   dic_i: 0.0022,
 *   pH_i: 8.1,
 *   round_chemistry: false,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 3, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('co2_out', 'kg/h')[0]); // 118.6
 * ```
 */
export class OceanCapture extends ResizeableModel<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { round_chemistry: false };

  readonly electricity = this.addFeed('electricity', 'W');
  readonly units = this.addParameter('number_ed_max');
  readonly storeHours = this.addParameter('store_hours');
  readonly built = this.addOutput('number_ed', {
    units: 'unitless',
    description: 'Electrodialysis units built',
  });
  readonly fullPower = this.addOutput('max_electricity_capacity', {
    units: 'kW',
    description: 'Power with every unit at work',
  });
  readonly capacity = this.addOutput('plant_mCC_capacity_mtph', {
    units: 't/h',
    description: 'Capture with every unit at work',
  });
  readonly yearly = this.addOutput('co2_capture_mtpy', { units: 't/year', description: 'Capture in a year' });
  readonly tanks = this.addOutput('total_tank_volume_m3', {
    units: 'm**3',
    description: 'Size of both tanks',
  });
  readonly operation = {
    power: this.addSeriesOutput('electricity_consumed', 'W', 'Electricity used'),
    tank: this.addSeriesOutput('tank_volume', 'm**3', 'What each tank holds at the end of the step'),
    outflow: this.addSeriesOutput('effluent_flow', 'm**3/s', 'Treated seawater returned'),
    carbon: this.addSeriesOutput('effluent_dic', 'mol/L', 'Dissolved inorganic carbon in the effluent'),
    pH: this.addSeriesOutput('effluent_pH', 'unitless', 'pH of the effluent'),
  };

  protected product(): Product {
    return { commodity: 'co2', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(power: number): number {
    return this.#wholeUnits(power / this.#oneUnit().power(1, 0));
  }

  protected sizeForCommodity(capture: number): number {
    return this.#wholeUnits(capture / this.#oneUnit().fresh.capture);
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const rate = { ...ratioOf(this.fullPower, this.ratedProduction), units: 'kW*h/kg' };
    return [converterAsset(this, [{ ...this.electricity.declared(this.operation.power), rate }])];
  }

  compute(): void {
    const design = this.#design(this.resize(this.units.value));
    this.#check(design);
    const run = operateOceanCapture(design, this.electricity.supply(), this.time.stepHours);
    this.output.value.set(run.capture);
    for (const key of ['power', 'tank', 'outflow', 'carbon', 'pH'] as const)
      this.operation[key].value.set(run[key]);
    this.reportProduction(run.rated);
    this.built.value = design.maxUnits;
    this.fullPower.value = new OperatingPoints(design).power(design.maxUnits, 0) / 1000;
    this.capacity.value = run.rated / 1000;
    this.yearly.value = this.annualProduction.value[0] / 1000;
    this.tanks.value = 2 * tankVolume(design);
    if (design.rounded) this.#checkRounding(design);
  }

  #check(design: OceanCaptureDesign): void {
    const { minUnits, maxUnits } = design;
    if (!Number.isInteger(maxUnits) || maxUnits < minUnits || maxUnits > MAX_UNITS)
      throw new InputError(
        `number_ed_max is ${maxUnits}, but must be a whole number from number_ed_min (${minUnits}) to ${MAX_UNITS}.`,
      );
    if (design.initialVolume > tankVolume(design))
      this.warn('initial_tank_volume_m3 is more than a tank holds, so the tanks start full.');
  }

  #checkRounding(design: OceanCaptureDesign): void {
    const exact = operateOceanCapture(
      { ...design, rounded: false },
      this.electricity.supply(),
      this.time.stepHours,
    );
    const moved = Math.abs(sum(this.output.value) / sum(exact.capture) - 1);
    if (moved > MATERIAL)
      this.raiseCheck(
        'habit',
        `H2Integrate's rounding moves the capture by ${formatPercent(moved, 2)}. Set round_chemistry: false to avoid it.`,
      );
  }

  #oneUnit(): OperatingPoints {
    return new OperatingPoints({ ...this.#design(1), minUnits: 1, rounded: false });
  }

  #wholeUnits(units: number): number {
    return Math.max(this.config.number_ed_min, Math.ceil(units - 1e-9));
  }

  #design(maxUnits: number): OceanCaptureDesign {
    const { config } = this;
    return {
      seawater: { temperature: config.temp_C, salinity: config.sal, carbon: config.dic_i, pH: config.pH_i },
      minUnits: config.number_ed_min,
      maxUnits,
      unitPower: config.power_single_ed_w,
      unitFlow: config.flow_rate_single_ed_m3s,
      dialysedShare: config.frac_ed_flow,
      acidEnergy: config.E_HCl,
      baseEnergy: config.E_NaOH,
      extraction: config.y_ext,
      purity: config.y_pur,
      vacuumEfficiency: config.y_vac,
      storeHours: config.use_storage_tanks ? nonNegative(this.storeHours) : 0,
      initialVolume: config.initial_tank_volume_m3,
      rounded: config.round_chemistry,
    };
  }
}
