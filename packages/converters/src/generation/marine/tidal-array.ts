import { field, maxOf, sum, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import { adjustmentsField } from '../../base/sam-adjustments.js';
import { curveFault, tidalPower } from './device-power.js';
import { arrayFields, lossesField, MarineArray } from './marine-array.js';

const schema = field.object(
  'An array of tidal turbines, by their power curve.',
  {
    ...arrayFields,
    tidal_power_curve: field.list(
      "One turbine's power curve",
      field.list('A speed in m/s and a power in kW', field.number('A number', { minimum: 0 }), {
        minItems: 2,
        maxItems: 2,
      }),
      { minItems: 2 },
    ),
    run_recalculate_power_curve: field.boolean('Whether the curve is scaled to peak at the rating', {
      default: false,
    }),
    interpolate_power_curve: field.boolean(
      'Whether a speed takes the line between two points, not the higher one',
      {
        default: false,
      },
    ),
    pysam_options: field.object(
      "SAM's inputs",
      { MHKTidal: lossesField, AdjustmentFactors: adjustmentsField },
      { default: {} },
    ),
  },
  { ignored: ['config_name'] },
);

/**
 * An array of tidal turbines, given their power curve.
 *
 * @example
 * ```ts
 * const curve = [
 *   [0.5, 0],
 *   [1, 130],
 *   [2, 1100],
 *   [3.5, 1100],
 * ]; // m/s and kW
 * const array = new TidalArray({ device_rating_kw: 1100, num_devices: 20, tidal_power_curve: curve });
 * const problem = new Problem();
 * problem.model.addSubsystem('array', array, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('tidal_velocity', 2.5, 'm/s');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'MW')[0]); // 22
 * ```
 */
export class TidalArray extends MarineArray<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { interpolate_power_curve: true };
  static readonly example = {
    tidal_power_curve: [
      [0, 0],
      [3, 1],
    ],
  };

  readonly speed = this.addSeriesInput('tidal_velocity', 'm/s', 'Speed of the current');
  /** @internal */
  protected readonly kept = this.keptAfter(
    this.config.pysam_options.MHKTidal,
    this.config.pysam_options.AdjustmentFactors,
  );

  override setup(): void {
    const fault = curveFault(this.config.tidal_power_curve);
    if (fault) this.reject('tidal_power_curve', fault);
  }

  override findChecks(): OwnCheck[] {
    if (this.config.interpolate_power_curve) return [];
    const [rounded, exact] = [true, false].map((up) =>
      sum(tidalPower(this.config.tidal_power_curve, this.speed.value, up)),
    );
    if (!(rounded > 1.001 * exact && exact > 0)) return [];
    const gain = (100 * (rounded / exact - 1)).toFixed(1);
    return [
      habit(
        `each speed is rounded up to a point of the curve, which adds ${gain}% to its energy`,
        'interpolate_power_curve: true',
      ),
    ];
  }

  compute(): void {
    const { tidal_power_curve: curve, run_recalculate_power_curve: scales } = this.config;
    const peak = maxOf(curve.map(([, power]) => power));
    const scale = scales ? this.rating.value / peak : 1;
    const power = tidalPower(curve, this.speed.value, !this.config.interpolate_power_curve);
    this.deliver(
      power.map((kw) => kw * scale),
      peak * scale,
      [this.speed],
    );
  }
}
