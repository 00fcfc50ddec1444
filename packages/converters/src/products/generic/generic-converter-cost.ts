import { field, type ScalarInput } from '#core';
import type { AssetPrices } from '../../assets/declaration.js';
import { amountUnitsOf } from '../../base/amount-units.js';
import { commodityFields } from '../../base/commodity-fields.js';
import { CostModel, costYearField } from '../../base/cost-model.js';

const schema = field.object('The cost of any technology, by its rated and its yearly production.', {
  ...commodityFields,
  commodity_amount_units: field.text('The units that unit_varopex is for. Default: an hour of the rate', {
    optional: true,
  }),
  unit_capex: field.number('Capital cost, in USD per commodity_rate_units', { minimum: 0 }),
  unit_opex: field.number('Fixed cost, in USD a year per commodity_rate_units', {
    minimum: 0,
    optional: true,
  }),
  opex_fraction: field.number('In place of unit_opex: the yearly share of what unit_capex comes to', {
    minimum: 0,
    maximum: 1,
    optional: true,
  }),
  unit_varopex: field.number('Cost of running, in USD per commodity_amount_units'),
  additional_capex_USD: field.number('Capital cost at any size', { units: 'USD', default: 0 }),
  additional_opex_USD_per_year: field.number('Fixed cost at any size', { units: 'USD/year', default: 0 }),
  additional_varopex_USD_per_year: field.number('Variable cost at any output', {
    units: 'USD/year',
    default: 0,
  }),
  cost_year: costYearField,
});

/**
 * The cost of any technology, by its rated and its yearly production.
 *
 * @example
 * ```ts
 * const cost = new GenericConverterCost({
 *   commodity: 'electricity',
 *   commodity_rate_units: 'kW',
 *   unit_capex: 1200,
 *   opex_fraction: 0.03,
 *   unit_varopex: 0.004,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('rated_electricity_production', 5, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 6 million
 * ```
 */
export class GenericConverterCost extends CostModel<typeof schema> {
  static override readonly schema = schema;
  static readonly example = { opex_fraction: 0.03 };

  readonly #rate = this.config.commodity_rate_units;
  readonly #amount = this.config.commodity_amount_units ?? amountUnitsOf(this.#rate);
  readonly rated = this.addInput(`rated_${this.config.commodity}_production`, {
    units: this.#rate,
    description: 'Production at full capacity',
  });
  readonly annual = this.addInput(`annual_${this.config.commodity}_produced`, {
    shape: this.context.plantLife,
    units: `(${this.#amount})/year`,
    description: 'Production in each year',
  });
  readonly unitCapex = this.addInput('unit_capex', {
    value: this.config.unit_capex,
    units: `USD/(${this.#rate})`,
    description: 'Capital cost',
  });
  readonly runningCost = this.addInput('unit_varopex', {
    value: this.config.unit_varopex,
    units: `USD/(${this.#amount})`,
    description: 'Cost of running',
  });
  readonly fixedCost = this.#addFixedCost();
  readonly extraCapex = this.addParameter('additional_capex_USD', 'additional_constant_capex');
  readonly extraOpex = this.addParameter('additional_opex_USD_per_year', 'additional_constant_opex');
  readonly extraVariable = this.addInput('additional_constant_varopex', {
    value: this.config.additional_varopex_USD_per_year,
    shape: this.context.plantLife,
    units: 'USD/year',
    description: 'Variable cost at any output',
  });

  override assetPrices(): AssetPrices {
    return { variableCost: this.runningCost };
  }

  compute(): void {
    const size = this.pricedSize(this.rated);
    const equipment = size * this.unitCapex.value;
    const basis = this.config.unit_opex === undefined ? equipment : size;
    this.capex.value = equipment + this.extraCapex.value;
    this.opex.value = basis * this.fixedCost.value + this.extraOpex.value;
    this.variableOpex.value = this.annual.value.map(
      (amount, year) => amount * this.runningCost.value + this.extraVariable.value[year],
    );
  }

  #addFixedCost(): ScalarInput {
    const { unit_opex: value, opex_fraction: share } = this.config;
    if (value === undefined && share === undefined)
      this.reject('unit_opex', 'is missing. Give it, or opex_fraction.');
    if (value === undefined) return this.addNamedParameter('opex_fraction', 'fixed_opex_ratio');
    if (share !== undefined) this.reject('opex_fraction', 'is given beside unit_opex. Remove one of them.');
    return this.addInput('unit_opex', {
      value,
      units: `USD/(${this.#rate})/year`,
      description: 'Fixed cost',
    });
  }
}
