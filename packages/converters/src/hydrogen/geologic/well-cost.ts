import { clamp, field } from '#core';
import { CostModel } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import { CEPCI, CPI, lastYearOf, priceRatio } from '../../base/price-indices.js';
import { DRILLING_YEAR, drillingCost } from './drilling.js';
import { boreholeDepthField } from './hydrogen-well.js';
import { shareOf } from './percentage.js';

const PRICE_YEAR = 2022;

const schema = field.object(
  'The costs of finding and drilling one working well, after Mathur et al. Prices are in 2022 dollars.',
  {
    borehole_depth: boreholeDepthField,
    well_diameter: field.choice('Width of the well', ['small', 'large']),
    well_geometry: field.choice('Direction of the well', ['vertical', 'horizontal']),
    use_cost_curve: field.boolean('Whether the cost of drilling follows from the depth'),
    constant_drill_cost: field.number('Cost of drilling without the curve, in 2010 dollars', {
      units: 'USD',
      minimum: 0,
      optional: true,
    }),
    test_drill_cost: field.number('Cost of a test well', { units: 'USD', minimum: 0 }),
    permit_fees: field.number('Permits for a site', { units: 'USD', minimum: 0 }),
    acreage: field.number('Land for a site', { units: 'acre', minimum: 0 }),
    rights_cost: field.number('Price of the right to drill', { units: 'USD/acre', minimum: 0 }),
    success_chance: field.number('Chance that a site proves good', {
      units: 'percent',
      exclusiveMinimum: 0,
      maximum: 100,
    }),
    fixed_opex: field.number('Fixed operating cost', { units: 'USD/year', minimum: 0 }),
    variable_opex: field.number('Operating cost for each kg of wellhead gas', {
      units: 'USD/kg',
      minimum: 0,
    }),
    contracting_pct: field.number('Contracting, on the bare capital', { units: 'percent', minimum: 0 }),
    contingency_pct: field.number('Contingency, on the bare capital and contracting', {
      units: 'percent',
      minimum: 0,
    }),
    preprod_time: field.number('Time of fixed operating cost before production', {
      units: 'month',
      minimum: 0,
    }),
    as_spent_ratio: field.number('Capital as spent over overnight capital', { exclusiveMinimum: 0 }),
  },
  {
    refused: {
      cost_year: "Prices are in 2022 dollars, and price indices take them to the plant's target_dollar_year.",
    },
  },
);

/**
 * The cost of finding and drilling one working hydrogen well.
 *
 * @example
 * ```ts
 * const well = {
 *   borehole_depth: 300,
 *   well_diameter: 'small',
 *   well_geometry: 'vertical',
 *   use_cost_curve: true,
 * } as const;
 * const search = { test_drill_cost: 5e5, permit_fees: 900, acreage: 500, rights_cost: 3, success_chance: 80 };
 * const rest = {
 *   fixed_opex: 2e5,
 *   variable_opex: 0.3,
 *   contracting_pct: 20,
 *   contingency_pct: 50,
 *   preprod_time: 6,
 *   as_spent_ratio: 1.1,
 * };
 * const cost = new HydrogenWellCost({ ...well, ...search, ...rest }, { targetDollarYear: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 3.87 million
 * ```
 */
export class HydrogenWellCost extends CostModel<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { use_cost_curve: true };

  readonly depth = this.addParameter('borehole_depth');
  readonly testWell = this.addParameter('test_drill_cost');
  readonly permits = this.addParameter('permit_fees');
  readonly acreage = this.addParameter('acreage');
  readonly rights = this.addParameter('rights_cost');
  readonly success = this.addParameter('success_chance');
  readonly fixedCost = this.addParameter('fixed_opex');
  readonly gasCost = this.addParameter('variable_opex');
  readonly contracting = this.addParameter('contracting_pct');
  readonly contingency = this.addParameter('contingency_pct');
  readonly idleMonths = this.addParameter('preprod_time');
  readonly asSpent = this.addParameter('as_spent_ratio');
  readonly gas = this.addInput('total_wellhead_gas_produced', {
    units: 'kg/year',
    description: 'Gas in a mean year',
  });
  readonly bareCapital = this.addOutput('bare_capital_cost', {
    units: 'USD',
    description: 'Capital before contracting and contingency',
  });

  protected override dollarYear(): number {
    return clamp(this.context.targetDollarYear ?? PRICE_YEAR, CPI.firstYear, lastYearOf(CPI));
  }

  override setup(): void {
    const { use_cost_curve: curve, constant_drill_cost: constant } = this.config;
    if (curve === (constant !== undefined))
      this.reject(
        'use_cost_curve',
        `is ${curve}, so constant_drill_cost must be ${curve ? 'left out' : 'given'}.`,
      );
  }

  compute(): void {
    const { constant_drill_cost: constant, well_geometry: geometry, well_diameter: diameter } = this.config;
    const year = this.dollarYear();
    const inflation = priceRatio(CPI, PRICE_YEAR, year);
    const site =
      this.testWell.value * priceRatio(CEPCI, PRICE_YEAR, year) +
      (this.permits.value + this.acreage.value * this.rights.value) * inflation;
    const drilling = constant ?? drillingCost(nonNegative(this.depth), geometry, diameter);
    this.bareCapital.value = site / shareOf(this.success) + drilling * priceRatio(CEPCI, DRILLING_YEAR, year);
    this.opex.value = this.fixedCost.value * inflation;
    this.variableOpex.value.fill(this.gasCost.value * inflation * this.gas.value);
    // The steps from bare to as-spent cost are those of NETL's guidelines, as given in H2Integrate 0.7.
    const plant =
      this.bareCapital.value * (1 + this.contracting.value / 100) * (1 + this.contingency.value / 100);
    this.capex.value = (plant + (this.opex.value * this.idleMonths.value) / 12) * this.asSpent.value;
  }
}
