import { field } from '#core';
import { CostModel } from '../../base/cost-model.js';

// For each kg/s of fresh water. From table 3 of NREL report 66073, as given in H2Integrate 0.7.
const CAPITAL_COST = 32_894;
const YEARLY_COST = 4841;

const schema = field.object(
  'Reverse-osmosis costs in proportion to the capacity that the plant reports.',
  {
    freshwater_kg_per_hour: field.number('The capacity that is priced when there is no performance model', {
      units: 'kg/h',
      exclusiveMinimum: 0,
    }),
    cost_year: field.choice('The dollar year, which the source fixes', [2013], { default: 2013 }),
  },
  { ignored: ['freshwater_density'] },
);

/**
 * The cost of a `ReverseOsmosis` plant, in proportion to its capacity.
 *
 * @example
 * ```ts
 * const cost = new ReverseOsmosisCost({ freshwater_kg_per_hour: 10_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 91,370
 * ```
 */
export class ReverseOsmosisCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly capacity = this.addInput('plant_capacity_kgph', {
    value: this.config.freshwater_kg_per_hour,
    units: 'kg/h',
    description: 'Fresh water made',
  });

  compute(): void {
    const perSecond = this.capacity.value / 3600;
    this.capex.value = CAPITAL_COST * perSecond;
    this.opex.value = YEARLY_COST * perSecond;
  }
}
