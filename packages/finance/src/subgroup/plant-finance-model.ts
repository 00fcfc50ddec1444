import {
  amountUnitsOf,
  ConfiguredComponent,
  EvaluationError,
  type ArrayInput,
  type ConfigInput,
  type ConfigSchema,
  type ScalarInput,
  type ScalarOutput,
  HOURS_PER_YEAR,
} from '#core';
import { usualRateUnits, type FinanceContext } from './finance-context.js';
import type { TechnologyTerms } from './technology-terms.js';

/** One technology's costs, in the plant's dollar year. Arrays have a value for each year of operation. */
export interface TechnologyCosts {
  readonly name: string;
  readonly terms: TechnologyTerms;
  /** In USD. */
  readonly capex: ScalarInput;
  /** In USD a year. */
  readonly opex: ScalarInput;
  /** In USD a year. */
  readonly variableOpex: ArrayInput;
  /** The part of that whose prices are given for each year, and so hold their own inflation. */
  readonly pricedByYear?: ArrayInput;
  /** The share of its capacity that is replaced. */
  readonly replacementSchedule: ArrayInput;
  /** If that schedule gives the years in which parts wear out: the share of the last one's life left at the end. */
  readonly replacementLeft?: ScalarInput;
}

/** What a report shows of a finance model's last run, in USD. */
export interface CashAccount {
  /** Whose cash it is, and at which price: a sentence. */
  readonly basis: string;
  /** From year 0. What is paid is negative. */
  readonly net: readonly number[];
  /** For a net present value: the present value of each cost. */
  readonly costs?: readonly {
    readonly category: string;
    readonly technology?: string;
    readonly value: number;
  }[];
}

/**
 * A model that prices a finance subgroup. It has the subgroup's costs and production as inputs.
 *
 * @example
 * ```ts
 * // Charges 8% of the capital in each year.
 * class FixedCharge extends PlantFinanceModel {
 *   readonly cost = this.addLevelizedCost();
 *
 *   compute(): void {
 *     this.requireProduction();
 *     const yearly = sum(this.technologies.map(({ capex, opex }) => 0.08 * capex.value + opex.value));
 *     this.cost.value = yearly / this.annualProduction()[0];
 *   }
 * }
 * ```
 */
export abstract class PlantFinanceModel<
  S extends ConfigSchema = ConfigSchema,
> extends ConfiguredComponent<S> {
  static readonly kinds: readonly string[] = ['plant_finance'];
  /** The subgroup with which the model reference lists its ports. */
  static readonly exampleContext: object = { commodity: 'hydrogen', technologies: { electrolyzer: {} } };

  readonly commodity: string;
  readonly plantLife: number;
  /** Such as `USD/kg`. */
  readonly priceUnits: string;
  /** What ends the names of its variables, such as `hydrogen_delivered`. */
  readonly suffix: string;
  readonly ratedProduction: ScalarInput;
  readonly capacityFactor: ArrayInput;
  readonly technologies: readonly TechnologyCosts[];

  constructor(
    config: ConfigInput<S>,
    readonly context: FinanceContext,
  ) {
    super(config, context.label);
    const { commodity, description, plantLife = 30, rateUnits = usualRateUnits(commodity) } = context;
    const amountUnits = amountUnitsOf(rateUnits);
    this.commodity = commodity;
    this.plantLife = plantLife;
    this.priceUnits = /^\w+$/.test(amountUnits) ? `USD/${amountUnits}` : `USD/(${amountUnits})`;
    this.suffix = commodity.toLowerCase() + (description ? `_${description}` : '');
    this.ratedProduction = this.addInput(`rated_${commodity}_production`, {
      units: rateUnits,
      description: 'Production at full capacity',
    });
    this.capacityFactor = this.addYearlyInput(
      'capacity_factor',
      'unitless',
      'Production over rated production',
    );
    this.technologies = Object.entries(context.technologies).map(([name, terms]) => ({
      name,
      terms,
      capex: this.addInput(`capex_adjusted_${name}`, { units: 'USD', description: 'Capital cost' }),
      opex: this.addInput(`opex_adjusted_${name}`, {
        units: 'USD/year',
        description: 'Fixed operating cost',
      }),
      variableOpex: this.addYearlyInput(`varopex_adjusted_${name}`, 'USD/year', 'Variable operating cost'),
      pricedByYear: context.pricedByYear?.includes(name)
        ? this.addYearlyInput(`varopex_by_year_adjusted_${name}`, 'USD/year', 'Its part at yearly prices')
        : undefined,
      replacementSchedule: this.addYearlyInput(`replacement_schedule_${name}`, 'unitless', 'Share replaced'),
      replacementLeft: context.renewedByWear?.includes(name)
        ? this.addInput(`replacement_life_left_${name}`, {
            units: 'unitless',
            description: "Share of the last replacement's life that is left",
          })
        : undefined,
    }));
  }

  /** @internal */
  cashAccount?(): CashAccount;

  /** The text of the files to write after a run, by file name. Default: none. */
  files(): Record<string, string> {
    return {};
  }

  /** The amount delivered in each year of operation, in the units that `priceUnits` is for. */
  protected annualProduction(): number[] {
    const [full, factors] = [this.ratedProduction.value * HOURS_PER_YEAR, this.capacityFactor.value];
    const amounts: number[] = [];
    for (const factor of factors) amounts.push(factor * full);
    return amounts;
  }

  /** Stops the evaluation when nothing is delivered, since a cost per unit then has no value. */
  protected requireProduction(): void {
    if (this.annualProduction().some((amount) => amount > 0)) return;
    throw new EvaluationError(
      `No ${this.commodity} is delivered, so it has no levelized cost. Check the size and the supply of the subgroup's commodity_stream.`,
    );
  }

  /** Declares the output that the subgroup's levelized cost goes by, such as `LCOH` or `LCOE_delivered`. */
  protected addLevelizedCost(): ScalarOutput {
    const description = this.context.description?.replace(/^[_()-]+|[_()-]+$/g, '');
    return this.addOutput(`LCO${this.commodity[0].toUpperCase()}${description ? `_${description}` : ''}`, {
      units: this.priceUnits,
      description: `Levelized cost of ${this.commodity}`,
    });
  }

  protected addYearlyInput(name: string, units: string, description: string): ArrayInput {
    return this.addInput(name, { shape: this.plantLife, units, description });
  }
}
