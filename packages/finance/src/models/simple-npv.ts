import {
  csvRow,
  field,
  sum,
  type ArrayInput,
  type ConfigInput,
  type OwnCheck,
  type ScalarInput,
  type ScalarOptions,
} from '#core';
import { presentValue, type Yearly } from '../cash-flow/timeline.js';
import type { FinanceContext } from '../subgroup/finance-context.js';
import { habitCheck } from '../subgroup/habits.js';
import { PlantFinanceModel, type CashAccount } from '../subgroup/plant-finance-model.js';
import { plantLifeField } from './parameters-schema.js';
import { replacementChecks, replacementsOf, type Replacements } from './replacements.js';
import { sellPriceField, sellPriceInput, sellPriceUnitsField } from './sell-price.js';

const rate = { units: 'unitless', minimum: 0, maximum: 1 } as const;

const schema = field.object(
  'The net present value of sales less costs, with no taxes or installation time.',
  {
    discount_rate: field.number('The real return that equity asks', rate),
    debt_rate: field.number('The real interest on debt', { ...rate, default: 0 }),
    debt_equity_ratio: field.number('Debt over equity', { units: 'unitless', minimum: 0, default: 0 }),
    inflation_rate: field.number(
      'It raises the discount rate, and no price or cost. If corrected, it only deflates yearly prices',
      {
        ...rate,
        default: 0,
      },
    ),
    commodity_sell_price: field.anyOf(sellPriceField.description ?? '', [sellPriceField], { default: 0 }),
    commodity_sell_price_units: sellPriceUnitsField,
    plant_life: plantLifeField,
    save_cost_breakdown: field.boolean('Write each line of the cash flow by year', { default: false }),
    save_npv_breakdown: field.boolean('Write the present value of each line', { default: false }),
    cost_breakdown_file_description: field.text('What starts the names of those files', {
      default: 'default',
    }),
  },
);

/** From time 0. What wears out during a year is paid for at its end, and what is planned for a year at its start. */
function sharesPaid({ shares, left }: Replacements): number[] {
  return left === undefined ? [...shares, 0] : [0, ...shares.slice(0, -1), shares.at(-1)! - left];
}

/**
 * The net present value of sales less costs, without taxes. Capital is paid at the start of its year, and sales
 * and operating costs at the end of theirs.
 *
 * @example
 * ```ts
 * const finance = new SimpleNpv(
 *   { discount_rate: 0.08, commodity_sell_price: 5 },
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
 * console.log(problem.getScalar('NPV_hydrogen', 'USD')); // 53.78 million
 * ```
 */
export class SimpleNpv extends PlantFinanceModel<typeof schema> {
  static override readonly schema = schema;

  readonly npv = this.addOutput(`NPV_${this.suffix}`, { units: 'USD', description: 'Net present value' });
  readonly sellPrice: ScalarInput | ArrayInput;
  private readonly priceFactor: number;
  private readonly corrected: boolean = this.context.corrected ?? false;
  /** The weighted average cost of capital: nominal as in H2Integrate, or if corrected, real as the costs are. */
  private readonly rate: number;
  readonly #realRate: number;

  constructor(config: ConfigInput<typeof schema>, context: FinanceContext) {
    super(config, context);
    const { plant_life: life = this.plantLife, debt_equity_ratio: leverage } = this.config;
    if (life !== this.plantLife)
      this.reject('plant_life', `is ${life}, but the plant's life is ${this.plantLife}.`);
    const { options, factor } = sellPriceInput(this.config, this.priceUnits, this.plantLife);
    this.sellPrice = this.addInput(`sell_price_${this.suffix}`, options as ScalarOptions);
    this.priceFactor = factor;
    const real = (this.config.discount_rate + leverage * this.config.debt_rate) / (1 + leverage);
    this.#realRate = real;
    this.rate = this.corrected ? real : (1 + real) * (1 + this.config.inflation_rate) - 1;
  }

  compute(): void {
    this.npv.value = sum(this.lines().map(([, amounts]) => presentValue(amounts, this.rate)));
  }

  override findChecks(): OwnCheck[] {
    const { corrected } = this;
    const atRealRate = sum(this.lines(true).map(([, amounts]) => presentValue(amounts, this.#realRate)));
    return [
      ...this.technologies.flatMap((one) => [...replacementChecks(one, { corrected, takesList: corrected })]),
      ...habitCheck('constant dollars are discounted at the nominal rate', this.npv, atRealRate),
    ];
  }

  /** @internal */
  override cashAccount(): CashAccount {
    const lines = this.lines();
    const costs = lines.slice(1).map(([name, amounts]) => {
      const [category, ...technology] = name.split(':');
      return { category, technology: technology.join(':'), value: -presentValue(amounts, this.rate) };
    });
    const net = lines[0][1].map((_, year) => sum(lines.map(([, amounts]) => amounts[year])));
    return { basis: 'It is sales less costs, before tax.', net, costs };
  }

  override files(): Record<string, string> {
    const stem = `${this.config.cost_breakdown_file_description}_${this.suffix}_NumpyFinancialNPV`;
    const lines = this.lines();
    const years = lines[0][1].map((_, year) => year);
    lines.push(['Total', years.map((year) => sum(lines.map(([, amounts]) => amounts[year])))]);
    const files: Record<string, string> = {};
    const table = (heading: string[], cells: (amounts: Yearly) => Yearly): string =>
      [['line', ...heading], ...lines.map(([name, amounts]) => [name, ...cells(amounts)])]
        .map(csvRow)
        .join('');
    if (this.config.save_npv_breakdown)
      files[`${stem}_NPV_breakdown.csv`] = table(['NPV [USD]'], (amounts) => [
        presentValue(amounts, this.rate),
      ]);
    if (this.config.save_cost_breakdown)
      files[`${stem}_cost_breakdown.csv`] = table(
        years.map((year) => `Year ${year} [USD]`),
        (amounts) => amounts,
      );
    return files;
  }

  /**
   * What is received at time 0 and at the end of each year. Costs are negative.
   * @param isReal Whether it is all in constant dollars. A price given for each year is in that year's own.
   */
  private lines(isReal: boolean = this.corrected): [name: string, amounts: Yearly][] {
    const { value: price } = this.sellPrice;
    const inflation = isReal ? this.config.inflation_rate : 0;
    const deflated = (amount: number, age: number): number => amount / (1 + inflation) ** (age + 1);
    const priceIn = (age: number): number => (typeof price === 'number' ? price : deflated(price[age], age));
    const production = this.annualProduction();
    const yearly = (start: number, valueOf: (age: number) => number): Yearly => [
      start,
      ...production.map((_, age) => valueOf(age)),
    ];
    const lines: [string, Yearly][] = [
      ['sales', yearly(0, (age) => production[age] * this.priceFactor * priceIn(age))],
    ];
    for (const technology of this.technologies) {
      const { name, capex, opex, variableOpex, pricedByYear } = technology;
      const variableCost = (age: number): number => {
        const part = pricedByYear?.value[age] ?? 0;
        return variableOpex.value[age] - part + deflated(part, age);
      };
      const replaced = replacementsOf(technology, this.corrected);
      lines.push(
        [`capex:${name}`, yearly(-capex.value, () => 0)],
        [`fixed_opex:${name}`, yearly(0, () => -opex.value)],
        [`variable_opex:${name}`, yearly(0, (age) => -variableCost(age))],
      );
      if (replaced)
        lines.push([`replacement:${name}`, sharesPaid(replaced).map((share) => -capex.value * share)]);
    }
    return lines;
  }
}
