import { HOURS_PER_YEAR, mean, type ScalarInput } from '#core';
import { yearlyAgeing } from '../../assets/ageing.js';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { sourceAsset } from '../../assets/producers.js';
import { PerformanceModel, type Product } from '../../base/performance-model.js';
import type { SizeVariables } from '../../base/technology-model.js';
import type { SolarResourceData } from '#data/weather';
import { DEGREE } from './angles.js';
import { downtimeOf } from './downtime.js';
import { pvArraySchema } from './pv-array-schema.js';
import { equatorAzimuth, tiltFromLatitude } from './pv-design.js';
import { acRatingOf, PvField } from './pv-field.js';
import { optionFaults } from './pvwatts-checks.js';
import { arrayDesign, siteDesign, yearlyHealth } from './pvwatts-design.js';
import { NEW_DC_AC_RATIO, PRESETS, type SystemDesign } from './pvwatts-presets.js';

/**
 * A PV plant. It stands in for `PYSAMSolarPlantPerformanceModel`.
 *
 * @example
 * ```ts
 * const array = new PvArray({ pv_capacity_kWdc: 50_000, create_model_from: 'default' });
 * const problem = new Problem();
 * problem.model.addSubsystem('array', array, { promotes: ['*'] });
 * await problem.setup();
 * problem.setDiscrete('solar_resource_data', readSolarFile('examples/sizing/weather/solar.csv'));
 * problem.runModel();
 * console.log(problem.getArray('capacity_factor')[0]); // 0.3098
 * ```
 */
export class PvArray extends PerformanceModel<typeof pvArraySchema> {
  static override readonly schema = pvArraySchema;
  static readonly example = { create_model_from: 'default' };

  override readonly sizeVariables: SizeVariables = { system_capacity_DC: 'DC', system_capacity_AC: 'AC' };
  readonly #options = this.config.pysam_options;
  readonly #downtime = downtimeOf(
    this.#options.AdjustmentFactors,
    this.time,
    this.rejectIn('pysam_options', 'AdjustmentFactors'),
    () => this.series(['pysam_options', 'AdjustmentFactors', 'adjust_timeindex'], 'percent'),
  );
  readonly #system = this.#systemDesign();
  readonly #health = yearlyHealth(this.#options, this.context);
  #field: PvField | undefined;
  #dcPower: Float64Array = new Float64Array(0);

  readonly weather = this.addDiscreteInput<SolarResourceData | undefined>('solar_resource_data', {
    value: undefined,
    description: 'Solar weather',
  });
  readonly capacity = this.addParameter('pv_capacity_kWdc', 'system_capacity_DC');
  readonly dcAcRatio = this.addInput('dc_ac_ratio', {
    value: this.#system.dc_ac_ratio ?? NEW_DC_AC_RATIO,
    units: 'unitless',
    description: 'DC rating over AC rating',
  });
  /** Absent when the tilt follows the latitude. */
  readonly tilt = this.#addAngle('tilt', this.config.tilt_angle_func === 'none' ? 0 : undefined);
  /** Absent when the array faces the equator. */
  readonly azimuth = this.#addAngle(
    'azimuth',
    this.config.azimuth_angle_setting === 'input' ? 180 : undefined,
  );
  readonly acRating = this.addOutput('system_capacity_AC', {
    units: 'kW',
    description: 'The inverters’ rating',
  });

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const ageing = this.#health && { ...yearlyAgeing(this.capacityFactor), readsLaterYear: true };
    return [{ ...sourceAsset(this), size: this.capacity, resource: 'solar', ageing }];
  }

  compute(): void {
    const field = this.#currentField();
    // A later year has the first one's sun and sizes.
    if (!this.laterYear) this.#dcPower = field.operate(this.capacity.value).dcPower;
    const [dcPower, health] = [this.#dcPower, this.#health];
    const rating = acRatingOf(this.capacity.value, this.dcAcRatio.value);
    this.acRating.value = rating;
    this.output.value = field.deliver(dcPower, rating, health?.[this.laterYear?.year ?? 0]);
    this.reportProduction(rating);
    if (this.laterYear) return;
    health?.forEach((share, year) => {
      const power = mean(field.deliver(dcPower, rating, share));
      this.annualProduction.value[year] = power * HOURS_PER_YEAR;
      this.capacityFactor.value[year] = rating > 0 ? power / rating : 0;
    });
  }

  /** The last field serves again while the weather and the angles stay the same. */
  #currentField(): PvField {
    const weather = this.weather.value;
    if (!weather) this.reject([], 'has no weather. Connect a solar resource to its solar_resource_data.');
    if (weather.dni.length !== this.time.steps)
      this.reject([], `has ${weather.dni.length} steps of weather, but the plant has ${this.time.steps}.`);
    const rule = this.config.tilt_angle_func === 'lat' ? 'lat' : 'lat-func';
    const tilt = this.tilt?.value ?? tiltFromLatitude(weather.latitude, rule);
    const azimuth = this.azimuth?.value ?? equatorAzimuth(weather.latitude);
    const last = this.#field;
    if (last?.weather === weather && last.design.tilt === tilt && last.design.azimuth === azimuth)
      return last;
    if (
      tilt > 0 &&
      this.#system.array_type !== 4 &&
      Math.cos(azimuth * DEGREE) * Math.sign(weather.latitude) > 0.9
    )
      this.warn('The array faces away from the equator. Leave out azimuth to face it.');
    return (this.#field = new PvField(weather, {
      ...arrayDesign({ ...this.#system, tilt, azimuth }, weather.stepSeconds),
      ...siteDesign(this.#options, weather),
      downtime: this.#downtime(weather),
    }));
  }

  #addAngle(name: 'tilt' | 'azimuth', fallback: number | undefined): ScalarInput | undefined {
    const value = this.#system[name] ?? fallback;
    if (value === undefined) return undefined;
    return this.addInput(`${name}_angle`, { value, units: 'deg', description: `The array’s ${name}` });
  }

  /** The preset, under the model's own keys, under `pysam_options`. */
  #systemDesign(): SystemDesign {
    const { config } = this;
    for (const [path, problem] of optionFaults(this.#options, this.time.steps, this.context.plantLife))
      this.reject(['pysam_options', ...path], problem);
    const { dc_degradation: losses, system_use_lifetime_output: ages } = this.#options.Lifetime;
    const { corrected, plantLife } = this.context;
    if (corrected && losses && ![1, plantLife].includes(losses.length))
      this.reject(
        ['pysam_options', 'Lifetime', 'dc_degradation'],
        `must have 1 value, or one for each of the ${plantLife} years.`,
      );
    if (!ages && !corrected && losses?.some((loss) => loss !== 0))
      this.raiseCheck(
        'key-ignored',
        'dc_degradation has no effect, so the array does not age. Set system_use_lifetime_output to 1.',
      );
    const given = config.pysam_options.SystemDesign;
    const preset: SystemDesign = config.create_model_from === 'default' ? PRESETS[config.config_name] : {};
    const system = { ...preset, ...given };
    if (config.tilt_angle_func !== 'none') system.tilt = given.tilt;
    for (const key of ['dc_ac_ratio', 'tilt', 'azimuth'] as const) {
      if (config[key] !== undefined && given[key] !== undefined && config[key] !== given[key])
        this.raiseCheck(
          'key-ignored',
          `${key} is ${config[key]}, but the ${given[key]} in pysam_options is used. Give it once.`,
        );
      system[key] = given[key] ?? config[key] ?? system[key];
    }
    for (const key of ['array_type', 'losses'] as const) {
      if (system[key] === undefined)
        this.reject(
          ['pysam_options', 'SystemDesign', key],
          'is missing. Give it, or set create_model_from to default.',
        );
    }
    if (config.tilt_angle_func !== 'none' && system.tilt !== undefined)
      this.raiseCheck(
        'key-ignored',
        `The given tilt of ${system.tilt} degrees is used in place of tilt_angle_func.`,
      );
    return system;
  }
}
