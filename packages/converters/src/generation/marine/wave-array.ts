import { field } from '#core';
import { yearlyAgeing } from '../../assets/ageing.js';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { sourceAsset } from '../../assets/producers.js';
import { adjustmentsField, SWITCH } from '../../base/sam-adjustments.js';
import { matrixFault, matrixPeak, wavePower } from './device-power.js';
import { arrayFields, lossesField, MarineArray } from './marine-array.js';

const lifetimeField = field.object(
  'Ageing',
  {
    system_use_lifetime_output: field.choice('Whether generic_degradation applies', SWITCH, { default: 0 }),
    generic_degradation: field.list(
      "One loss that compounds from year to year, or each year's whole loss",
      field.number('A loss', { minimum: 0, maximum: 100 }),
      { units: 'percent', minItems: 1, default: [0] },
    ),
  },
  { default: {}, ignored: ['analysis_period'] },
);

const schema = field.object(
  'An array of wave energy converters, by their power matrix.',
  {
    ...arrayFields,
    wave_power_matrix: field.list(
      "One device's kW. The first row holds energy periods in s, and the first column wave heights in m",
      field.list('A row', field.number('A number', { minimum: 0 }), { minItems: 2 }),
      { minItems: 2 },
    ),
    pysam_options: field.object(
      "SAM's inputs",
      { MHKWave: lossesField, AdjustmentFactors: adjustmentsField, Lifetime: lifetimeField },
      { default: {} },
    ),
  },
  { ignored: ['config_name', 'resource_year'] },
);

/**
 * An array of wave energy converters, given their power matrix.
 *
 * @example
 * ```ts
 * // Periods in s across, heights in m down, and kW inside.
 * const matrix = [
 *   [0, 6, 9],
 *   [1, 20, 30],
 *   [3, 180, 286],
 * ];
 * const array = new WaveArray({ device_rating_kw: 286, num_devices: 100, wave_power_matrix: matrix });
 * const problem = new Problem();
 * problem.model.addSubsystem('array', array, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('significant_wave_height', 3, 'm');
 * problem.setVal('energy_period', 9, 's');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'MW')[0]); // 28.6
 * ```
 */
export class WaveArray extends MarineArray<typeof schema> {
  static override readonly schema = schema;

  readonly height = this.addSeriesInput('significant_wave_height', 'm', 'Significant wave height');
  readonly period = this.addSeriesInput('energy_period', 's', 'Energy period');
  /** @internal */
  protected readonly kept = this.keptAfter(
    this.config.pysam_options.MHKWave,
    this.config.pysam_options.AdjustmentFactors,
  );
  readonly #health = this.#healthByYear();

  override setup(): void {
    const fault = matrixFault(this.config.wave_power_matrix);
    if (fault) this.reject('wave_power_matrix', fault);
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const ages = this.#health.some((health) => health !== this.#health[0]);
    return [{ ...sourceAsset(this), ageing: ages ? yearlyAgeing(this.annualProduction) : undefined }];
  }

  compute(): void {
    const matrix = this.config.wave_power_matrix;
    const [first] = this.#health;
    const power = wavePower(matrix, this.height.value, this.period.value).map((kw) => kw * first);
    this.deliver(power, matrixPeak(matrix), [this.height, this.period]);
    for (const yearly of [this.annualProduction, this.capacityFactor])
      yearly.value = yearly.value.map((value, year) =>
        first > 0 ? (value * this.#health[year]) / first : 0,
      );
  }

  #healthByYear(): number[] {
    const { system_use_lifetime_output: applies, generic_degradation: losses } =
      this.config.pysam_options.Lifetime;
    const years = this.context.plantLife;
    if (applies && losses.length > 1 && losses.length < years)
      this.reject(
        ['pysam_options', 'Lifetime', 'generic_degradation'],
        `has ${losses.length} values. Give one, or ${years}.`,
      );
    return Array.from({ length: years }, (_, year) => {
      if (!applies) return 1;
      return losses.length === 1 ? (1 - losses[0] / 100) ** year : 1 - losses[year] / 100;
    });
  }
}
