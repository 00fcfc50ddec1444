import { convertUnits, dot, field, type ScalarInput } from '#core';
import { nonNegative } from '../../base/non-negative.js';
import { StorageCostModel } from '../generic/storage-cost-model.js';
import {
  dischargeRateFields,
  OTHER_COST_KEYS,
  separateDischargeRate,
  storageSizeFields,
} from '../generic/storage-fields.js';
import { hydrogenFields } from './hydrogen-fields.js';

/**
 * Linear fits in 2024 USD: a constant, then the cost of each t/day in, t/day out, t held and t/year stored.
 * From Breunig et al., Nature Communications 15, 9049 (2024), as given in H2Integrate's mch_storage.py.
 */
const CAPITAL = [54_706_639.43, 147_074.25, 588_779.05, 20_825.39, 10.31];
const FIXED = [3_419_384.73, 3542.79, 13_827.02, 61.22, 0];
const VARIABLE = [711_326.78, 1698.76, 6844.86, 36.04, 376.31];

const schema = field.object(
  'The cost of holding hydrogen as methylcyclohexane, with toluene as its carrier.',
  {
    ...hydrogenFields,
    ...storageSizeFields,
    ...dischargeRateFields,
    cost_year: field.choice('The dollar year of the fits', [2024], { default: 2024 }),
  },
  { ignored: ['sizing_mode', 'opex_fraction', ...OTHER_COST_KEYS.generic] },
);

/**
 * The cost of storing hydrogen as methylcyclohexane: hydrogenation, dehydrogenation, tanks and throughput.
 *
 * @example
 * ```ts
 * const cost = new MchStorageCost({ max_capacity: 1e6, max_charge_rate: 10_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 252.1 million
 * ```
 */
export class MchStorageCost extends StorageCostModel<typeof schema> {
  static override readonly schema = schema;

  readonly dischargeRate: ScalarInput = this.addDischargeRate();
  readonly soc = this.addSeriesInput('hydrogen_soc', 'unitless', 'State of charge');

  compute(): void {
    const tonnes = convertUnits(1, this.amountUnits, 't');
    const held = tonnes * nonNegative(this.capacity);
    const soc = this.soc.value;
    let rises = 0;
    for (let t = 1; t < soc.length; t++) rises += Math.max(0, soc[t] - soc[t - 1]);
    // The first fill counts as part of a year's throughput, however long the simulated period is.
    const storedPerYear = held * (soc[0] + rises / this.time.years);
    const perDay = [this.chargeRate, this.dischargeRate].map((rate) => 24 * tonnes * nonNegative(rate));
    const sizes = [1, ...perDay, held, storedPerYear];
    this.capex.value = dot(CAPITAL, sizes);
    this.opex.value = dot(FIXED, sizes);
    this.variableOpex.value.fill(dot(VARIABLE, sizes));
  }

  private addDischargeRate(): ScalarInput {
    const value = separateDischargeRate(this.config, this.rejectIn());
    if (value === undefined) return this.chargeRate;
    const description = 'The greatest rate given out';
    return this.addInput('max_discharge_rate', { value, units: this.rateUnits, description });
  }
}
