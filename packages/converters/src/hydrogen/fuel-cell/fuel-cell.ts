import { field, InputError, sum, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import type { Product } from '../../base/performance-model.js';
import { FuelledGenerator } from '../../generation/natural-gas/fuelled-generator.js';
import { addRenewals, LIFE_LEFT, lifeUsedYearly } from '../stack-replacements.js';

/** Hydrogen's higher heating value, 141.86 MJ/kg, as given in H2Integrate's constants.py. */
const KWH_PER_KG = 141.86 / 3.6;

export const fuelCellCapacityField = field.number('Rated power', { units: 'kW', minimum: 0 });

const schema = field.object('A hydrogen fuel cell with a constant efficiency.', {
  system_capacity_kw: fuelCellCapacityField,
  fuel_cell_efficiency_hhv: field.number("Electricity over the hydrogen's higher heating value", {
    exclusiveMinimum: 0,
    maximum: 1,
  }),
  uptime_hours_until_eol: field.number(
    'The hours of running after which its stack is replaced. Default: never',
    { units: 'h', exclusiveMinimum: 0, optional: true },
  ),
});

/**
 * A fuel cell that turns hydrogen into electricity, up to its rating and any `electricity_demand`.
 *
 * @example
 * ```ts
 * const cell = new FuelCell({ system_capacity_kw: 2500, fuel_cell_efficiency_hhv: 0.5 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cell', cell, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('hydrogen_in', 100, 'kg/h');
 * problem.runModel();
 * console.log(problem.getArray('electricity_out', 'kW')[0]); // 1970
 * ```
 */
export class FuelCell extends FuelledGenerator<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addParameter('system_capacity_kw', 'system_capacity');
  readonly conversion = this.addParameter('fuel_cell_efficiency_hhv', 'fuel_cell_efficiency');
  readonly fuel = this.addSeriesInput('hydrogen_in', 'kg/h', 'Hydrogen on offer');
  readonly fuelConsumed = this.addSeriesOutput('hydrogen_consumed', 'kg/h', 'Hydrogen used');

  readonly #lifeLeft =
    this.context.corrected && this.config.uptime_hours_until_eol ? this.addOutput(...LIFE_LEFT) : undefined;

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  override compute(): void {
    super.compute();
    const wear = lifeUsedYearly(this.output.value, this.config.uptime_hours_until_eol ?? Infinity);
    const schedule = this.replacementSchedule.value.fill(0);
    if (this.#lifeLeft) this.#lifeLeft.value = addRenewals(schedule, () => wear);
    // H2Integrate also buys a stack that wears out just as the plant's life ends.
    else
      schedule.forEach(
        (_, year) => (schedule[year] = Math.floor((year + 1) * wear) - Math.floor(year * wear)),
      );
  }

  override findChecks(): OwnCheck[] {
    if (this.#lifeLeft || sum(this.replacementSchedule.value) === 0) return [];
    return [habit("it pays in full for its last stack, however little of that one's life it uses")];
  }

  fuelPerPower(efficiency: number): number {
    if (efficiency > 0 && efficiency <= 1) return 1 / (efficiency * KWH_PER_KG);
    throw new InputError(`${this.conversion.name} is ${efficiency}, but must be above 0, up to 1.`);
  }
}
