import { field, HOURS_PER_YEAR, mean, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { shareOf } from './percentage.js';
import { BUILT_IN_FILES, configuredCurves, refitFields } from './read-curves.js';
import { curveValue } from './surface-curves.js';

const LEAST_OPERATORS = 5;

const schema = field.object('The costs of purifying wellhead gas. The fitted capital is in 2022 dollars.', {
  ...refitFields,
  cost_coeff_fn: field.text('A file of curves. The default is built in', {
    default: BUILT_IN_FILES.cost_coeff_fn,
  }),
  cost_from_fit: field.boolean('Whether costs follow from the plant, or are custom_capex and custom_opex'),
  custom_capex: field.number('Capital cost without the fit', { units: 'USD', minimum: 0 }),
  custom_opex: field.number('Operating cost without the fit', { units: 'USD/year', minimum: 0 }),
  operators: field.number(
    'Operators on each shift. Default: 5, or if corrected, as in the Aspen runs: 5 up to 24,000 kg/h of gas, and 15 for 71,000',
    { optional: true, minimum: 0 },
  ),
  op_labor_rate: field.number("An operator's wage", { units: 'USD/h', minimum: 0 }),
  overhead_rate: field.number('Overhead as a share of wages', { minimum: 0 }),
  electricity_price: field.number('Price of electricity', { units: 'USD/(kW*h)' }),
  water_price: field.number('Price of cooling water', { units: 'USD/kt', minimum: 0 }),
  cost_year: costYearField,
});

/**
 * The cost of purifying a hydrogen well's gas.
 *
 * @example
 * ```ts
 * const cost = new SurfaceProcessingCost({
 *   cost_from_fit: true,
 *   custom_capex: 0,
 *   custom_opex: 0,
 *   op_labor_rate: 70,
 *   overhead_rate: 0.5,
 *   electricity_price: 0.08,
 *   water_price: 0,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('max_flow_size', 4000, 'kg/h');
 * problem.setVal('wellhead_h2_concentration_mol', 95);
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 12.98 million
 * ```
 */
export class SurfaceProcessingCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly size = this.addInput('max_flow_size', { units: 'kg/h', description: 'Intake capacity' });
  readonly concentration = this.addInput('wellhead_h2_concentration_mol', {
    units: 'percent',
    description: 'Hydrogen in the gas, by moles',
  });
  readonly electricity = this.addSeriesInput('electricity_consumed', 'kW', 'Electricity needed');
  readonly water = this.addSeriesInput('water_consumed', 'kt/h', 'Cooling water needed');
  readonly customCapex = this.addParameter('custom_capex');
  readonly customOpex = this.addParameter('custom_opex');
  readonly operators = this.addInput('operators', {
    value: this.config.operators ?? LEAST_OPERATORS,
    units: 'unitless',
    description: 'Operators on each shift',
  });
  readonly wage = this.addParameter('op_labor_rate');
  readonly overhead = this.addParameter('overhead_rate');
  readonly electricityPrice = this.addParameter('electricity_price');
  readonly waterPrice = this.addParameter('water_price');
  readonly #curves = configuredCurves(
    this.config,
    'cost_coeff_fn',
    ['capital'],
    this.context.files,
    this.rejectIn(),
  );

  compute(): void {
    if (!this.config.cost_from_fit) {
      this.capex.value = this.customCapex.value;
      this.opex.value = this.customOpex.value;
      return;
    }
    const size = this.size.value;
    const hourly =
      mean(this.electricity.value) * this.electricityPrice.value +
      mean(this.water.value) * this.waterPrice.value;
    this.capex.value = size * curveValue(this.#curves.capital, shareOf(this.concentration), size);
    const operators = this.context.corrected ? this.#operatorsNeeded() : this.operators.value;
    this.opex.value = operators * this.wage.value * (1 + this.overhead.value) * HOURS_PER_YEAR;
    this.variableOpex.value.fill(hourly * HOURS_PER_YEAR);
  }

  override findChecks(): OwnCheck[] {
    const needed = this.#operatorsNeeded();
    if (this.context.corrected || !this.config.cost_from_fit || needed === this.operators.value) return [];
    return [
      habit(`it has ${LEAST_OPERATORS} operators, where its size needs ${Math.round(needed)}`, 'operators'),
    ];
  }

  /** The number that was given, or else the line through the two Aspen runs. */
  #operatorsNeeded(): number {
    const { value } = this.operators;
    if (this.config.operators !== undefined || value !== LEAST_OPERATORS) return value;
    return value + (10 * Math.max(0, this.size.value - 24_000)) / (71_000 - 24_000);
  }
}
