import { interpolate, maxOf, recalled, type OwnCheck, type ScalarInput } from '#core';
import { foundOnce } from '../../base/corrections.js';
import { curveColumnReader, curveFromFile } from './turbines/curve-fields.js';
import { designedPowerCurve } from './turbines/designed-power-curve.js';
import { steadyHealth } from './farm-ageing.js';
import { hubWeather } from './farm/hub-weather.js';
import { placementOf } from './layout-field.js';
import { curveFault, type PowerCurve } from './turbines/power-curve.js';
import { adjustmentFactors } from './sam/adjustments.js';
import { SAM_TURBINES, samPowerCurve, samSettings } from './sam/settings.js';
import { WindFarmBase } from './wind-farm-base.js';
import { checkTurbineCount } from './farm/turbine-limit.js';
import { windFarmPower } from './farm/wind-farm-power.js';
import { roundingHabit, wakeHabit } from './farm/wind-habits.js';
import { windFarmSchema } from './wind-farm-schema.js';

/**
 * A wind farm by SAM's method, configured as H2Integrate's `PYSAMWindPlantPerformanceModel`.
 *
 * @example
 * ```ts
 * const farm = new WindFarm({
 *   num_turbines: 16,
 *   turbine_rating_kw: 5000,
 *   rotor_diameter: 160,
 *   hub_height: 100,
 *   create_model_from: 'default',
 *   layout: { layout_options: { row_D_spacing: 7, turbine_D_spacing: 7 } },
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('farm', farm, { promotes: ['*'] });
 * await problem.setup();
 * problem.setDiscrete('wind_resource_data', readWindFile('examples/sizing/weather/wind.srw'));
 * problem.runModel();
 * console.log(problem.getArray('capacity_factor')[0]); // 0.4708
 * ```
 */
export class WindFarm extends WindFarmBase<typeof windFarmSchema> {
  static override readonly schema = windFarmSchema;
  static readonly example = {
    create_model_from: 'default',
    layout: { layout_options: { row_D_spacing: 7, turbine_D_spacing: 7 } },
  };

  /** @internal */
  static override readonly corrections = { round_weather: false, mend_wake_turbulence: true };

  readonly turbineCount: ScalarInput = this.addParameter('num_turbines');
  readonly turbineRating: ScalarInput = this.addParameter('turbine_rating_kw', 'wind_turbine_rating');
  readonly rotorDiameter: ScalarInput = this.addParameter('rotor_diameter');
  readonly hubHeight: ScalarInput = this.addParameter('hub_height');

  readonly #options = this.config.pysam_options;
  readonly #usesDefaults = this.config.create_model_from === 'default';
  readonly #settings = samSettings(this.#options, this.#usesDefaults, this.rejectIn('pysam_options'));
  readonly #readColumn = curveColumnReader(this.context, this.config.turbine_rating_kw);
  readonly #givenCurve = this.#fileCurve() ?? this.#optionsCurve();
  readonly #adjustments = adjustmentFactors(
    this.#options.AdjustmentFactors,
    this.time,
    this.rejectIn('pysam_options', 'AdjustmentFactors'),
    () => this.series(['pysam_options', 'AdjustmentFactors', 'adjust_timeindex'], 'percent'),
  );
  readonly #place = placementOf(
    this.config.layout,
    {
      x: this.#options.Farm.wind_farm_xCoordinates,
      y: this.#options.Farm.wind_farm_yCoordinates,
      xPath: ['pysam_options', 'Farm', 'wind_farm_xCoordinates'],
      yPath: ['pysam_options', 'Farm', 'wind_farm_yCoordinates'],
    },
    this.rejectIn(),
  );

  #habits: (() => OwnCheck[]) | undefined;

  /** Warns of options that look as if they count, and do not. */
  override setup(): void {
    const { layout, hub_height: hubHeight, run_recalculate_power_curve: isDerived } = this.config;
    const { Turbine, Farm, Losses } = this.#options;
    const { wakes } = this.#settings;
    if (!this.yearlyHealth() && this.#options.Lifetime.ac_degradation?.some((loss) => loss !== 0))
      this.raiseCheck(
        'key-ignored',
        'ac_degradation has no effect, so the farm does not age. Set system_use_lifetime_output to 1.',
      );
    if (layout && Farm.wind_farm_xCoordinates)
      this.warn('layout replaces the coordinates in pysam_options. Remove layout to use them.');
    if ((Turbine.wind_turbine_hub_ht ?? hubHeight) !== hubHeight)
      this.warn(
        `hub_height (${hubHeight} m) replaces wind_turbine_hub_ht (${Turbine.wind_turbine_hub_ht} m).`,
      );
    if (
      this.config.power_curve &&
      (Turbine.wind_turbine_powercurve_powerout || Turbine.wind_turbine_ct_curve)
    )
      this.warn('power_curve replaces the curves in pysam_options. Remove one of them.');
    else if (isDerived && Turbine.wind_turbine_powercurve_powerout)
      this.warn(
        'A derived power curve replaces the one in pysam_options. Set run_recalculate_power_curve to false to use it.',
      );
    if (Losses.wake_int_loss && wakes.model !== 'constant')
      this.warn('wake_int_loss applies only to wind_farm_wake_model 3.');
    if (wakes.model === 'simple' && wakes.turbulence === 0)
      this.warn('With wind_resource_turbulence_coeff 0, the simple wake model gives no wakes.');
  }

  compute(): void {
    const turbines = this.turbines();
    checkTurbineCount(turbines, this.#settings.wakes.model !== 'constant');
    const output = this.output.value.fill(0);
    this.#habits = undefined;
    if (turbines === 0 || this.turbineRating.value === 0) return this.reportProduction(0);
    const rotorDiameter = this.positive('rotor_diameter', this.rotorDiameter);
    const hubHeight = this.positive('hub_height', this.hubHeight);
    this.checkClearance(hubHeight, rotorDiameter);
    const curve = this.#givenCurve ?? this.#derivedCurve();
    const rating = maxOf(curve.power);
    if (Math.abs(this.turbineRating.value / rating - 1) > 0.01)
      this.raiseCheck(
        'key-ignored',
        `The turbine rating has no effect: the power curve, which peaks at ${rating} kW, sets output and cost. ${this.config.power_curve ? 'Remove power_curve' : 'Set run_recalculate_power_curve to true'} to follow the rating.`,
      );
    const { shear, lowestTemperature, ...farm } = this.#settings;
    const [resource, reading] = [this.weather(hubHeight), { shear, rounded: this.config.round_weather }];
    const weather = hubWeather(resource, hubHeight, {
      ...reading,
      needsDirection: turbines > 1 && farm.wakes.model !== 'constant',
      onStandardAir: (message) => this.warn(message),
    });
    const wakes = { ...farm.wakes, mendsTurbulence: this.config.mend_wake_turbulence };
    const spec = { ...farm, wakes, curve, rotorDiameter, layout: this.#place(turbines, rotorDiameter) };
    const power = recalled('wind farm', [spec, weather], () => windFarmPower(spec, weather));
    this.#habits = foundOnce(() => [
      ...wakeHabit(spec, weather, 'mend_wake_turbulence: true'),
      ...roundingHabit(spec, resource, hubHeight, reading),
    ]);
    for (let step = 0; step < output.length; step++) {
      if (!(weather.temperature[step] < lowestTemperature))
        output[step] = power[step] * this.#adjustments[step];
    }
    this.reportYears(turbines * rating);
  }

  override findChecks(isWanted: (id: string) => boolean = () => true): OwnCheck[] {
    return (isWanted('habit') && this.#habits?.()) || [];
  }

  /** @internal */
  protected override yearlyHealth(): readonly number[] | undefined {
    const { system_use_lifetime_output: isOn, ac_degradation: losses = [] } = this.#options.Lifetime;
    const { corrected, plantLife } = this.context;
    if (!(isOn || corrected) || losses.every((loss) => loss === 0)) return super.yearlyHealth();
    const path = ['pysam_options', 'Lifetime', 'ac_degradation'];
    if (this.config.degradation !== undefined) this.reject(path, 'is given with degradation. Remove one.');
    if (losses.length === 1) return steadyHealth(losses[0] / 100, plantLife);
    if (losses.length !== plantLife)
      this.reject(path, `must have 1 value, or one for each of the ${plantLife} years.`);
    return losses.map((loss) => 1 - loss / 100);
  }

  #fileCurve(): PowerCurve | undefined {
    const curve = curveFromFile(this.config, this.context, this.config.turbine_rating_kw);
    const fault = curve && curveFault(curve);
    return fault ? this.reject('power_curve', `names a curve whose '${fault[0]}' ${fault[1]}`) : curve;
  }

  #optionsCurve(): PowerCurve | undefined {
    if (this.config.run_recalculate_power_curve) return undefined;
    const base = this.#usesDefaults ? SAM_TURBINES[this.config.config_name] : undefined;
    return samPowerCurve(this.#options, base, this.rejectIn('pysam_options'), this.#readColumn);
  }

  #derivedCurve(): PowerCurve {
    const design = this.config.powercurve_calc_config;
    const curve = designedPowerCurve({
      rating: this.positive('wind_turbine_rating', this.turbineRating),
      rotorDiameter: this.rotorDiameter.value,
      maxPowerCoefficient: design.wind_default_max_cp,
      maxTipSpeed: design.wind_default_max_tip_speed,
      tipSpeedRatio: design.wind_default_max_tip_speed_ratio,
      cutIn: design.wind_default_cut_in_speed,
      cutOut: design.wind_default_cut_out_speed,
      driveTrain: design.wind_default_drive_train,
    });
    if (!this.#options.Turbine.wind_turbine_ct_curve) return curve;
    const { speeds, thrust = [] } = samPowerCurve(
      this.#options,
      curve,
      this.rejectIn('pysam_options'),
      this.#readColumn,
    );
    return {
      ...curve,
      thrust: Float64Array.from(curve.speeds, (speed) => interpolate(speed, speeds, thrust)),
    };
  }
}
