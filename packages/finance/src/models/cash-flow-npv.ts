import {
  clamp,
  field,
  type ArrayInput,
  type Config,
  type ConfigInput,
  type ConfigSchema,
  type ScalarInput,
  type ScalarOptions,
  type ScalarOutput,
} from '#core';
import { costBreakdown } from '../cash-flow/breakdown.js';
import { discountedProduction } from '../cash-flow/levelized-cost.js';
import type { Project } from '../cash-flow/project.js';
import { cashFlow, lastRepayment, type Statement } from '../cash-flow/statement.js';
import type { FinanceContext } from '../subgroup/finance-context.js';
import type { CashAccount } from '../subgroup/plant-finance-model.js';
import { cashFlowFiles } from './cash-flow-files.js';
import { CashFlowModel } from './cash-flow-model.js';
import { cashFlowFields } from './cash-flow-schema.js';
import { sellPriceField, sellPriceInput, sellPriceUnitsField } from './sell-price.js';

const schema = field.object("The net present value of equity's cash flow at a given price.", {
  ...cashFlowFields,
  commodity_sell_price: sellPriceField,
  commodity_sell_price_units: sellPriceUnitsField,
});

/**
 * The net present value at a given price, by the same cash flow as the levelized cost.
 *
 * @example
 * ```ts
 * const time = { analysis_start_year: 2030, installation_time: 24, cash_onhand_months: 1 };
 * const money = { discount_rate: 0.09, inflation_rate: 0, debt_equity_ratio: 2, debt_interest_rate: 0.06 };
 * const taxes = { total_income_tax_rate: 0.257, capital_gains_tax_rate: 0.15, sales_tax_rate: 0 };
 * const params = { ...time, ...money, ...taxes, admin_expense: 0, property_tax_and_insurance: 0.02 };
 * const finance = new CashFlowNpv(
 *   { params, capital_items: { depr_type: 'MACRS', depr_period: 5 }, commodity_sell_price: 5 },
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
 * console.log(problem.getScalar('NPV_hydrogen', 'USD')); // 32.45 million
 * ```
 */
export class CashFlowNpv extends CashFlowModel {
  static override readonly schema: ConfigSchema = schema;

  readonly npv = this.addOutput(`NPV_${this.suffix}`, { units: 'USD', description: 'Net present value' });
  readonly sellPrice: ScalarInput | ArrayInput;
  private readonly priceFactor: number;

  constructor(config: ConfigInput<typeof schema>, context: FinanceContext) {
    super(config, context);
    const { options, factor } = sellPriceInput(
      this.config as Config<typeof schema>,
      this.priceUnits,
      this.plantLife,
    );
    this.sellPrice = this.addInput(`sell_price_${this.suffix}`, options as ScalarOptions);
    this.priceFactor = factor;
  }

  compute(): void {
    this.npv.value = this.statement(this.project()).npv;
  }

  /** @internal */
  protected override headline(): { output: ScalarOutput; evaluate(): number } {
    return { output: this.npv, evaluate: () => this.statement(this.project()).npv };
  }

  /** @internal */
  override cashAccount(): CashAccount {
    const project = this.project();
    const [statement, units] = [this.statement(project), discountedProduction(project)];
    const shares = units > 0 ? costBreakdown(project, statement) : [];
    return {
      basis: `It is the owners' cash, after debt and tax.${lastRepayment(statement)}`,
      net: statement.equityCashFlow,
      costs: shares.map((share) => ({ ...share, value: share.value * units })),
    };
  }

  override files(): Record<string, string> {
    const project = this.project();
    const stem = `${this.config.profast_output_description ?? 'ProFastNPV'}_${this.suffix}`;
    return cashFlowFiles(this.config, stem, project, this.statement(project));
  }

  private statement(project: Project): Statement {
    const { value } = this.sellPrice;
    if (typeof value === 'number') return cashFlow(project, value * this.priceFactor);
    // A last part of a year sells at the last price.
    const priceIn = (year: number): number =>
      value[clamp(year - this.timeline.firstOperatingYear, 0, value.length - 1)];
    const { terms } = project;
    const priceEscalation = terms.priceEscalation ?? (this.habits.inflatedPrices ? undefined : 0);
    return cashFlow(
      { ...project, terms: { ...terms, priceEscalation } },
      this.timeline.each((year) => priceIn(year) * this.priceFactor),
    );
  }
}
