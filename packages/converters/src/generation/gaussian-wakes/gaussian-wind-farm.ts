import { field, maxOf, recalled, scaleInto, type ScalarInput } from '#core';
import { cacheFields } from '../../cache/cache-fields.js';
import type { WindResourceData } from '#data/weather';
import { blend, nearestSeries, spanAround } from '../wind/farm/heights.js';
import { layoutField, placementOf } from '../wind/layout-field.js';
import { curveColumnReader } from '../wind/turbines/curve-fields.js';
import { windAgeingFields } from '../wind/farm-ageing.js';
import { checkTurbineCount } from '../wind/farm/turbine-limit.js';
import { WindFarmBase } from '../wind/wind-farm-base.js';
import { florisFarm } from './floris-farm.js';
import { florisTurbineField, OPERATION_MODELS } from './floris-turbine-field.js';
import { florisWakeField } from './floris-wake-field.js';
import { gaussianFarmPower } from './gaussian-farm-power.js';

const schema = field.object("A wind farm with Gaussian wakes, by the method of NREL's FLORIS", {
  num_turbines: field.integer('Number of turbines', { minimum: 0 }),
  hub_height: field.number("Hub height above the ground, or -1 for the turbine file's", {
    units: 'm',
    minimum: -1,
    default: -1,
  }),
  layout: layoutField,
  floris_wake_config: florisWakeField,
  floris_turbine_config: florisTurbineField,
  default_turbulence_intensity: field.number('Ambient turbulence intensity, as a fraction', {
    minimum: 0,
    maximum: 1,
  }),
  operational_losses: field.number('All losses but wakes', { units: 'percent', minimum: 0, maximum: 100 }),
  adjust_air_density_for_elevation: field.boolean("Take the air density from the weather file's elevation", {
    default: false,
  }),
  operation_model: field.choice('The two are alike for turbines that face the wind', OPERATION_MODELS, {
    default: 'cosine-loss',
  }),
  resource_data_averaging_method: field.choice(
    'How the two measured heights around the hub combine',
    ['weighted_average', 'average', 'nearest'],
    { default: 'weighted_average' },
  ),
  hybrid_turbine_design: field.boolean('Must be false: a farm has one kind of turbine', { default: false }),
  ...windAgeingFields,
  ...cacheFields,
});

/**
 * The air's density in kg/m³ at an elevation h in m, by the barometric formula:
 *
 *   ρ = ρ₀ (1 − L h / T₀)^(g M / (R L) − 1)
 *
 * L is 0.0065 K/m. Sea level is H2Integrate's: ρ₀ = 1.225 kg/m³ and T₀ = 293.15 K.
 */
function airDensityAt(elevation: number): number {
  const lapseRate = 0.0065;
  const exponent = (9.80665 * 0.02896) / (8.314462618 * lapseRate) - 1;
  return 1.225 * (1 - (lapseRate * elevation) / 293.15) ** exponent;
}

/**
 * A wind farm with Gaussian wakes, configured as H2Integrate's `FlorisWindPlantPerformanceModel`.
 *
 * @example
 * ```ts
 * const table = {
 *   wind_speed: [3, 7, 11, 25],
 *   power: [0, 1700, 5000, 5000],
 *   thrust_coefficient: [0.8, 0.8, 0.6, 0.1],
 *   ref_air_density: 1.225,
 * };
 * const farm = new GaussianWindFarm({
 *   num_turbines: 4,
 *   layout: { layout_options: { row_D_spacing: 7, turbine_D_spacing: 7 } },
 *   floris_turbine_config: { hub_height: 100, rotor_diameter: 160, power_thrust_table: table },
 *   floris_wake_config: {
 *     solver: { type: 'turbine_grid', turbine_grid_points: 1 },
 *     flow_field: { air_density: 1.225, wind_shear: 0.14 },
 *     wake: {
 *       model_strings: {
 *         velocity_model: 'gauss',
 *         combination_model: 'sosfs',
 *         deflection_model: 'gauss',
 *         turbulence_model: 'crespo_hernandez',
 *       },
 *     },
 *   },
 *   default_turbulence_intensity: 0.06,
 *   operational_losses: 10,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('farm', farm, { promotes: ['*'] });
 * await problem.setup();
 * problem.setDiscrete('wind_resource_data', readWindFile('examples/sizing/weather/wind.srw'));
 * problem.runModel();
 * console.log(problem.getArray('capacity_factor')[0]); // 0.5297
 * ```
 */
export class GaussianWindFarm extends WindFarmBase<typeof schema> {
  static override readonly schema = schema;
  static readonly example = {
    layout: { layout_options: { row_D_spacing: 7, turbine_D_spacing: 7 } },
    floris_turbine_config: {
      power_thrust_table: { wind_speed: [3, 12], power: [0, 6000], thrust_coefficient: [0.8, 0.5] },
    },
  };

  readonly #farm = florisFarm(
    this.config.floris_wake_config,
    this.config.floris_turbine_config,
    {
      wake: this.rejectIn('floris_wake_config'),
      turbine: this.rejectIn('floris_turbine_config'),
    },
    curveColumnReader(this.context),
  );
  readonly #place = placementOf(
    this.config.layout,
    {
      x: this.config.floris_wake_config.farm.layout_x,
      y: this.config.floris_wake_config.farm.layout_y,
      xPath: ['floris_wake_config', 'farm', 'layout_x'],
      yPath: ['floris_wake_config', 'farm', 'layout_y'],
    },
    this.rejectIn(),
  );

  readonly turbineCount: ScalarInput = this.addParameter('num_turbines');
  readonly hubHeight: ScalarInput = this.addInput('hub_height', {
    value: this.config.hub_height < 0 ? this.#farm.hubHeight : this.config.hub_height,
    units: 'm',
    description: 'Hub height above the ground',
  });

  override setup(): void {
    const { layout, floris_wake_config: wakeConfig, hybrid_turbine_design: isMixed } = this.config;
    if (isMixed)
      this.reject('hybrid_turbine_design', 'is not modelled. Use one technology for each kind of turbine.');
    if (layout && wakeConfig.farm.layout_x.length + wakeConfig.farm.layout_y.length > 0)
      this.reject(
        'layout',
        'is given as well as coordinates in floris_wake_config.farm. Remove one of them.',
      );
  }

  compute(): void {
    const turbines = this.turbines();
    checkTurbineCount(turbines, true);
    const hubHeight = this.positive('hub_height', this.hubHeight);
    this.checkClearance(hubHeight, this.#farm.rotorDiameter);
    const resource = this.weather(hubHeight);
    const speed = this.#atHub(resource, 'speed');
    const isAlone = turbines <= 1 && resource.direction.length === 0;
    const spec = {
      ...this.#farm,
      hubHeight,
      layout: this.#place(turbines, this.#farm.rotorDiameter),
      turbulence: this.config.default_turbulence_intensity,
      densityRatio: this.#densityRatio(resource),
    };
    const wind = { speed, direction: isAlone ? speed.map(() => 0) : this.#atHub(resource, 'direction') };
    const power = recalled('Gaussian wind farm', [spec, wind], () => gaussianFarmPower(spec, wind));
    scaleInto(this.output.value, power, 1 - this.config.operational_losses / 100);
    this.reportYears(turbines * maxOf(this.#farm.curve.power));
  }

  #atHub(resource: WindResourceData, quantity: 'speed' | 'direction'): Float64Array {
    const hubHeight = this.hubHeight.value;
    const { lower, upper, share } = spanAround(resource, hubHeight);
    if (lower === upper && Math.abs(hubHeight - lower) > 1)
      this.warn(
        `The hub is outside the heights in ${resource.file}, so the wind at ${lower} m is used as it is.`,
      );
    const weights = { weighted_average: share, average: 0.5, nearest: share > 0.5 ? 1 : 0 };
    const [below, above] = [lower, upper].map((height) => nearestSeries(resource, quantity, height).values);
    return blend(quantity, below, above, weights[this.config.resource_data_averaging_method]);
  }

  #densityRatio({ elevation, file }: WindResourceData): number {
    if (!this.config.adjust_air_density_for_elevation) return this.#farm.densityRatio;
    if (elevation !== undefined)
      return airDensityAt(elevation) / this.config.floris_turbine_config.power_thrust_table.ref_air_density;
    this.raiseCheck(
      'key-ignored',
      `adjust_air_density_for_elevation has no effect, because ${file} gives no elevation. Set flow_field.air_density instead.`,
    );
    return this.#farm.densityRatio;
  }
}
