import { field } from '#core';
import { CostModel } from '../../base/cost-model.js';

const FIXED = { units: 'USD/(kW*year)', minimum: 0, optional: true } as const;

const schema = field.object("A steam electrolyzer's cost, by its electrical rating.", {
  unit_capex: field.number('Capital cost', { units: 'USD/kW', minimum: 0 }),
  fixed_opex: field.number('Fixed cost. Default: fixed_capex, or 0', FIXED),
  fixed_capex: field.number("H2Integrate's other name for fixed_opex. It is a yearly cost", FIXED),
  cost_year: field.integer('The dollar year of the prices', { minimum: 1900, maximum: 2200, default: 2025 }),
});

/**
 * The cost of a `SteamElectrolyzer`, by its electrical rating.
 *
 * @example
 * ```ts
 * const cost = new SteamElectrolyzerCost({ unit_capex: 1400, fixed_opex: 40, cost_year: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electrolyzer_size_mw', 25, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 35 million
 * ```
 */
export class SteamElectrolyzerCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly size = this.addInput('electrolyzer_size_mw', { units: 'MW', description: 'Electrical rating' });

  override afterWiring(): void {
    if (this.config.fixed_opex !== undefined && this.config.fixed_capex)
      this.raiseCheck(
        'key-ignored',
        'fixed_capex has no effect beside fixed_opex: both name the yearly cost.',
      );
  }

  compute(): void {
    const kw = 1000 * this.pricedSize(this.size);
    this.capex.value = kw * this.config.unit_capex;
    this.opex.value = kw * (this.config.fixed_opex ?? this.config.fixed_capex ?? 0);
  }
}
