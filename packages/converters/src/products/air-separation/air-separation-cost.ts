import { field } from '#core';
import { CostModel, costYearField } from '../../base/cost-model.js';

/** How many of each unit of size are in 1 kW of power or 1 kg/h of nitrogen. */
const SIZE_UNITS = new Map<string, readonly [measure: 'power' | 'flow', count: number]>([
  ['kw', ['power', 1]],
  ['mw', ['power', 1e-3]],
  ['kg/hour', ['flow', 1]],
  ['kg/day', ['flow', 24]],
  ['tonne/hour', ['flow', 1e-3]],
  ['tonne/day', ['flow', 24e-3]],
]);
const UNIT_NAMES = 'kW, MW, kg/hour, kg/day, tonne/hour or tonne/day';

const schema = field.object('Air separation costs in proportion to power or to nitrogen capacity.', {
  capex_usd_per_unit: field.number('Capital cost, in USD per capex_unit', { minimum: 0 }),
  capex_unit: field.text(`The unit of size: ${UNIT_NAMES}`),
  opex_usd_per_unit_per_year: field.number('Operating cost, in USD per opex_unit a year', {
    default: 0,
    minimum: 0,
  }),
  opex_unit: field.text(`The unit of size: ${UNIT_NAMES}`, { default: 'none' }),
  cost_year: costYearField,
});

/**
 * The cost of an `AirSeparationUnit`, by its power or its output.
 *
 * @example
 * ```ts
 * const cost = new AirSeparationCost({ capex_usd_per_unit: 2500, capex_unit: 'kW', cost_year: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('ASU_capacity_kW', 120, 'kW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 300,000
 * ```
 */
export class AirSeparationCost extends CostModel<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { capex_unit: 'kW' };

  readonly power = this.addInput('ASU_capacity_kW', { units: 'kW', description: 'Power at full load' });
  readonly flow = this.addInput('rated_nitrogen_production', {
    units: 'kg/h',
    description: 'Production at full capacity',
  });
  private readonly capitalCost = this.pricing(this.config.capex_usd_per_unit, 'capex_unit');
  private readonly operatingCost = this.pricing(this.config.opex_usd_per_unit_per_year, 'opex_unit');

  compute(): void {
    this.capex.value = this.capitalCost();
    this.opex.value = this.operatingCost();
  }

  private pricing(price: number, key: 'capex_unit' | 'opex_unit'): () => number {
    const name = this.config[key].trim().toLowerCase();
    if (name === 'none' && price === 0) return () => 0;
    const [measure, count] =
      SIZE_UNITS.get(name) ?? this.reject(key, `is '${this.config[key]}', but must be ${UNIT_NAMES}.`);
    return () => price * count * this[measure].value;
  }
}
