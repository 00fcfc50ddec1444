import {
  formatPercent,
  located,
  InputError,
  maxOf,
  type Config,
  type ConfigInput,
  type OwnCheck,
  type ScalarOutput,
  HOURS_PER_YEAR,
} from '#core';
import type { Depreciation } from '../cash-flow/depreciation.js';
import { MACRS_PERIODS } from '../cash-flow/macrs.js';
import type { CapitalAsset, FinancialTerms, Flow, Project } from '../cash-flow/project.js';
import { Timeline } from '../cash-flow/timeline.js';
import type { FinanceContext } from '../subgroup/finance-context.js';
import { habitCheck } from '../subgroup/habits.js';
import { PlantFinanceModel, type TechnologyCosts } from '../subgroup/plant-finance-model.js';
import { EXAMPLE, type cashFlowSchema } from './cash-flow-schema.js';
import { extraFlows } from './extra-flows.js';
import { financialTerms } from './financial-terms.js';
import { replacementChecks, replacementsOf, type Replacements } from './replacements.js';

type Schema = typeof cashFlowSchema;
type WriteOff = Partial<Pick<Config<Schema>['capital_items'], 'depr_type' | 'depr_period'>>;

/** A ratio of debt to equity from this on is likelier a percentage of debt. */
const MOST_LEVERAGE = 20;
/** A discount rate up to this has probably been divided by 100 twice. */
const LEAST_DISCOUNT = 0.0025;

const HABITS = {
  timing:
    'replacements count from the start of installation, a part of a year sells a whole one, and VarOpEx does not inflate',
  bookValue: 'property tax and insurance end with tax depreciation',
  flatReplacements: 'the cost of replacements does not inflate',
  inflatedPrices: 'the price given for each year is inflated again',
};
type Habits = Readonly<Record<keyof typeof HABITS, boolean>>;

/** Turns a subgroup's costs and production into a `Project`. */
export abstract class CashFlowModel extends PlantFinanceModel<Schema> {
  static readonly example: object = EXAMPLE;

  /** @internal */
  protected readonly timeline: Timeline = new Timeline(this.plantLife, this.config.params.installation_time);
  /** @internal */
  protected readonly corrected: boolean = this.context.corrected || this.config.conventions === 'corrected';
  /** @internal The habits that it keeps. `findChecks` drops each in turn, to see what it changes. */
  protected habits: Habits = {
    timing: !this.corrected && this.config.conventions !== 'strict',
    bookValue: !this.corrected,
    flatReplacements: !this.corrected && this.config.params.inflation_rate !== 0,
    inflatedPrices: !this.corrected,
  };
  private readonly terms: FinancialTerms = financialTerms(this.config.params);

  constructor(config: ConfigInput<Schema>, context: FinanceContext) {
    super(config, context);
    const { params, capital_items: capital } = this.config;
    if ((params.plant_life ?? this.plantLife) !== this.plantLife)
      this.reject(
        ['params', 'plant_life'],
        `is ${params.plant_life}, but the plant's life is ${this.plantLife}.`,
      );
    if (this.terms.loanYears === 0)
      this.reject(
        ['params', 'loan_period_if_used'],
        'is 0, but a one-time loan needs a term of at least 1 year.',
      );
    const charges = params.sales_tax_rate + params.credit_card_fees + params.admin_expense;
    if (charges >= 1)
      this.reject(
        ['params', 'sales_tax_rate'],
        `sums to ${charges} with credit_card_fees and admin_expense, but they must leave a share of the sales.`,
      );
    const rules = this.technologies.map(({ terms }) => terms.capital_items);
    for (const rule of [capital, params.installation_cost, params.one_time_cap_inct, ...rules])
      if (rule) this.checkDepreciation(rule);
    if (params.debt_equity_ratio >= MOST_LEVERAGE)
      this.raiseCheck(
        'implausible',
        `debt_equity_ratio is ${params.debt_equity_ratio}, so lenders pay ${formatPercent(1 - 1 / (1 + params.debt_equity_ratio))} of the capital. It is debt over equity: 2.33 for 70% debt.`,
      );
    if (params.discount_rate > 0 && params.discount_rate <= LEAST_DISCOUNT)
      this.raiseCheck(
        'implausible',
        `discount_rate is ${formatPercent(params.discount_rate)}. It is a fraction: 0.08 for 8%.`,
      );
    if (params.demand_rampup > 0)
      this.raiseCheck(
        'key-ignored',
        "demand_rampup has no effect: the stream's yearly capacity factors set production.",
      );
    if (capital.replacement_cost_percent > 0)
      this.raiseCheck(
        'key-ignored',
        "replacement_cost_percent has no effect in a finance group. Give it in a technology's financial_parameters.",
      );
  }

  override *findChecks(isWanted: (id: string) => boolean = () => true): Iterable<OwnCheck> {
    const reading = { corrected: this.corrected, takesList: true };
    for (const one of this.technologies)
      yield* replacementChecks(one, reading, this.config.capital_items.refurb);
    const headline = this.headline?.();
    for (const habit of Object.keys(HABITS) as (keyof Habits)[])
      if (headline && this.habits[habit] && isWanted('habit'))
        yield* habitCheck(HABITS[habit], headline.output, this.#without(habit, headline.evaluate));
  }

  #without(habit: keyof Habits, evaluate: () => number): number {
    const kept = this.habits;
    this.habits = { ...kept, [habit]: false };
    try {
      return evaluate();
    } finally {
      this.habits = kept;
    }
  }

  /** @internal Its main result, and the way to work that out again without writing it. */
  protected headline?(): { readonly output: ScalarOutput; evaluate(): number };

  /** @internal */
  protected project(): Project {
    const { timeline } = this;
    const terms = this.habits.bookValue ? this.terms : { ...this.terms, taxesInstalledCost: true };
    const { params } = this.config;
    const { installation_cost: installation, one_time_cap_inct: grant } = params;
    const production = this.onTimeline(this.annualProduction());
    const assets = this.technologies.map((technology) => this.asset(technology));
    if (installation) {
      const depreciation = installation.depreciable ? this.depreciation(installation) : undefined;
      assets.push({ category: 'installation', cost: installation.value, depreciation });
    }
    const flows = extraFlows(params, timeline, production, this.ratedProduction.value * HOURS_PER_YEAR);
    for (const technology of this.technologies)
      flows.push(this.fixedCost(technology), this.variableCost(technology));
    return {
      timeline,
      terms,
      production,
      assets,
      flows,
      land: { cost: params.non_depr_assets, salePrice: params.end_of_proj_sale_non_depr_assets },
      grant: grant && {
        amount: grant.value,
        forgoneDepreciation: grant.depreciable ? undefined : this.depreciation(grant),
      },
    };
  }

  /** @internal Places a value for each year of operation. */
  protected onTimeline(values: ArrayLike<number>): number[] {
    return this.habits.timing ? this.timeline.byOperatingYear(values) : this.timeline.prorated(values);
  }

  private depreciation(own: WriteOff | undefined): Depreciation {
    const shared = this.config.capital_items;
    return { method: own?.depr_type ?? shared.depr_type, years: own?.depr_period ?? shared.depr_period };
  }

  private checkDepreciation(rule: WriteOff): void {
    const { method, years } = this.depreciation(rule);
    if (method !== 'MACRS' || MACRS_PERIODS.some((period) => period === years)) return;
    throw new InputError(
      located(
        rule,
        'depr_period',
        `depr_period is ${years}, but MACRS has only ${MACRS_PERIODS.join(', ')}.`,
      ),
    );
  }

  private asset(technology: TechnologyCosts): CapitalAsset {
    return {
      category: 'capex',
      technology: technology.name,
      cost: technology.capex.value,
      depreciation: this.depreciation(technology.terms.capital_items),
      ...this.#replacements(technology),
    };
  }

  #replacements(technology: TechnologyCosts): Pick<CapitalAsset, 'replacements' | 'replacementsResale'> {
    const { timeline, habits } = this;
    const listed = technology.terms.capital_items?.refurb ?? this.config.capital_items.refurb ?? [];
    const { shares, isListed, left }: Replacements = replacementsOf(technology, this.corrected) ?? {
      shares: listed,
      isListed: true,
    };
    if (shares.every((share) => share === 0)) return {};
    const first = habits.timing ? 1 : timeline.firstOperatingYear;
    const placed =
      left === undefined || habits.timing
        ? timeline.each((year) => (year >= first && year - first < shares.length ? shares[year - first] : 0))
        : timeline.prorated(shares);
    const growth = isListed || habits.flatReplacements ? 0 : this.config.params.inflation_rate;
    return {
      replacements: timeline.priced(placed, 1, growth),
      replacementsResale: left === undefined ? undefined : left * (1 + growth) ** (timeline.length - 2),
    };
  }

  private fixedCost({ name, terms, opex }: TechnologyCosts): Flow {
    const [own, shared] = [terms.fixed_costs, this.config.fixed_costs];
    const escalation = own?.escalation ?? shared?.escalation ?? this.config.params.inflation_rate;
    const amounts = this.timeline.annual(opex.value, escalation);
    return { kind: 'expense', category: 'fixed_opex', technology: name, amounts };
  }

  private variableCost({ name, terms, variableOpex, pricedByYear }: TechnologyCosts): Flow {
    const isSale = maxOf(variableOpex.value) < 0;
    const costs = variableOpex.value.map((cost, year) => cost - (pricedByYear?.value[year] ?? 0));
    const section = isSale ? 'coproducts' : 'variable_costs';
    const [own, shared] = [terms[section], this.config[section]];
    const inflation = this.config.params.inflation_rate;
    const escalation = own?.escalation ?? shared?.escalation ?? (this.habits.timing ? undefined : inflation);
    if (escalation === undefined && inflation > 0 && costs.some((cost) => cost !== 0))
      this.warn(
        `The VarOpEx of '${name}' does not grow with inflation_rate. Set ${section}.escalation to say how it grows.`,
      );
    const usage = (own?.usage ?? shared?.usage ?? 1) * (isSale ? -1 : 1);
    const amounts = this.timeline.priced(this.onTimeline(costs), usage, escalation);
    if (pricedByYear) {
      // Only the technology's own escalation is surely meant for prices that are given for each year.
      const again = shared?.escalation ?? (this.config.conventions === 'strict' ? inflation : 0);
      const growth = own?.escalation ?? (this.habits.inflatedPrices ? again : 0);
      const part = this.timeline.priced(this.onTimeline(pricedByYear.value), usage, growth);
      part.forEach((amount, year) => (amounts[year] += amount));
    }
    return { kind: isSale ? 'coproduct' : 'expense', category: 'variable_opex', technology: name, amounts };
  }
}
