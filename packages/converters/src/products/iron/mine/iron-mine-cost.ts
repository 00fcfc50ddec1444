import { field } from '#core';
import { nonNegative } from '../../../base/non-negative.js';
import { CPI } from '../../../base/price-indices.js';
import { IndexedCost, tonnesPerYear } from '../indexed-cost.js';
import { configuredFigures, mineFields } from './mine-fields.js';

const schema = field.object(
  "The costs of a taconite mine, its electricity included, in the plant's dollars.",
  {
    ...mineFields,
    cost_year: field.choice("The dollar year of the mines' figures", [2021], { default: 2021 }),
  },
);

/**
 * The cost of an `IronMine`, its electricity included.
 *
 * @example
 * ```ts
 * const cost = new IronMineCost(
 *   { mine: 'Northshore', taconite_pellet_type: 'drg', max_ore_production_rate_tonnes_per_hr: 220 },
 *   { targetDollarYear: 2022 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('iron_ore_out', 200, 't/h');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 520.8 million
 * ```
 */
export class IronMineCost extends IndexedCost<typeof schema> {
  static override readonly schema = schema;

  readonly rated = this.addParameter('max_ore_production_rate_tonnes_per_hr', 'rated_iron_ore_production');
  readonly pellets = this.addSeriesInput('iron_ore_out', 't/h', 'Production in each step');
  private readonly figures = configuredFigures(this.config, this.rejectIn());

  /** @internal */
  protected baseYear(): number {
    return this.config.cost_year;
  }

  compute(): void {
    const escalation = this.escalation(CPI);
    this.capex.value = this.figures.capitalCost * nonNegative(this.rated) * escalation;
    this.variableOpex.value.fill(this.figures.operatingCost * tonnesPerYear(this.pellets) * escalation);
  }
}
