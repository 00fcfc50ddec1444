import type { ConfigSchema, ScalarOutput } from '#core';
import { costBreakdown, PROJECT_CATEGORIES } from '../cash-flow/breakdown.js';
import { levelizedCost } from '../cash-flow/levelized-cost.js';
import type { Account } from '../cash-flow/project.js';
import { investorReturns } from '../cash-flow/returns.js';
import { lastRepayment } from '../cash-flow/statement.js';
import type { CashAccount } from '../subgroup/plant-finance-model.js';
import { accountName, cashFlowFiles, versionedYaml } from './cash-flow-files.js';
import { CashFlowModel } from './cash-flow-model.js';
import { cashFlowSchema } from './cash-flow-schema.js';
import { EXTRA_CATEGORIES } from './extra-flows.js';

const TECHNOLOGY_CATEGORIES = ['capex', 'replacement', 'fixed_opex', 'variable_opex'];

/**
 * The price at which a subgroup earns its discount rate, and what that price is made of.
 *
 * @example
 * ```ts
 * const time = { analysis_start_year: 2030, installation_time: 24, cash_onhand_months: 1 };
 * const money = { discount_rate: 0.09, inflation_rate: 0, debt_equity_ratio: 2, debt_interest_rate: 0.06 };
 * const taxes = { total_income_tax_rate: 0.257, capital_gains_tax_rate: 0.15, sales_tax_rate: 0 };
 * const params = { ...time, ...money, ...taxes, admin_expense: 0, property_tax_and_insurance: 0.02 };
 * const finance = new LevelizedCostModel(
 *   { params, capital_items: { depr_type: 'MACRS', depr_period: 5 } },
 *   { commodity: 'hydrogen', technologies: { stack: {} } },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('finance', finance, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('rated_hydrogen_production', 700, 'kg/h');
 * problem.setVal('capacity_factor', 0.6);
 * problem.setVal('capex_adjusted_stack', 52e6, 'USD');
 * problem.setVal('opex_adjusted_stack', 9e6, 'USD/year');
 * problem.runModel();
 * console.log(problem.getScalar('LCOH', 'USD/kg')); // 3.624
 * ```
 */
export class LevelizedCostModel extends CashFlowModel {
  static override readonly schema: ConfigSchema = cashFlowSchema;

  readonly cost: ScalarOutput = this.addLevelizedCost();
  readonly price = this.addFigure(
    'price',
    this.priceUnits,
    'The break-even price in the first year of the analysis',
  );
  readonly wacc = this.addFigure('wacc', 'unitless', 'Weighted average cost of capital');
  readonly crf = this.addFigure('crf', 'unitless', 'Capital recovery factor');
  readonly irr = this.addFigure(
    'irr',
    'unitless',
    'The return on equity, which at this price is the discount rate',
  );
  readonly profitIndex = this.addFigure('profit_index', 'unitless', 'Real returns over the first equity');
  readonly payback = this.addFigure('investor_payback_period', 'yr', 'Years until equity has its money back');
  /** The parts of the cost by category, and within it by technology. */
  private readonly parts = new Map<string, Map<string | undefined, ScalarOutput>>();
  private readonly partOutputs: readonly ScalarOutput[] = [
    ...this.technologies.flatMap(({ name }) =>
      TECHNOLOGY_CATEGORIES.map((category) => ({ category, technology: name })),
    ),
    ...[...PROJECT_CATEGORIES, 'installation', ...EXTRA_CATEGORIES].map((category) => ({ category })),
  ].map((account) => this.addPart(account));

  compute(): void {
    this.requireProduction();
    const project = this.project();
    const { cost, price, statement } = levelizedCost(project);
    const returns = investorReturns(project, statement);
    this.cost.value = cost;
    this.price.value = price;
    this.wacc.value = returns.wacc;
    this.crf.value = returns.crf;
    this.irr.value = project.terms.discountRate;
    this.profitIndex.value = returns.profitIndex;
    this.payback.value = returns.paybackYear;
    for (const part of this.partOutputs) part.value = 0;
    for (const { category, technology, value } of costBreakdown(project, statement)) {
      const part = this.parts.get(category)?.get(technology);
      if (!part) throw new Error(`The breakdown has no output for ${category}.`);
      part.value += value;
    }
  }

  /** @internal */
  protected override headline(): { output: ScalarOutput; evaluate(): number } {
    return { output: this.cost, evaluate: () => levelizedCost(this.project()).cost };
  }

  /** @internal */
  override cashAccount(): CashAccount {
    const basis = `It is the owners' cash, after debt and tax, if the ${this.commodity} sells at its levelized cost.`;
    const { statement } = levelizedCost(this.project());
    return { basis: basis + lastRepayment(statement), net: statement.equityCashFlow };
  }

  override files(): Record<string, string> {
    const { config } = this;
    if (!config.save_profast_config && !config.save_profast_results) return {};
    const stem = `${config.profast_output_description ?? 'ProFastLCO'}_${this.suffix}`;
    const project = this.project();
    const files = cashFlowFiles(config, stem, project, levelizedCost(project).statement);
    const parts = Object.fromEntries(this.partOutputs.map(({ name, value }) => [name, value]));
    if (config.save_profast_results)
      files[`${stem}_LCO_breakdown.yaml`] = versionedYaml({
        units: this.priceUnits,
        total: this.cost.value,
        parts,
      });
    return files;
  }

  private addFigure(name: string, units: string, description: string): ScalarOutput {
    return this.addOutput(`${name}_${this.suffix}`, { units, description });
  }

  private addPart(account: Account): ScalarOutput {
    const part = this.addOutput(`${this.cost.name}_breakdown:${accountName(account)}`, {
      units: this.priceUnits,
      description: 'A part of the levelized cost',
    });
    const siblings = this.parts.get(account.category) ?? new Map<string | undefined, ScalarOutput>();
    this.parts.set(account.category, siblings.set(account.technology, part));
    return part;
  }
}
