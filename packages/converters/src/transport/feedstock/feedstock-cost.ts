import { addInto, field, maxOf, sum, unitsAreCompatible, type ArrayInput, type ScalarInput } from '#core';
import type { AssetPrices } from '../../assets/declaration.js';
import { amountPerHour, amountUnitsOf } from '../../base/amount-units.js';
import { commodityFields } from '../../base/commodity-fields.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { declaredPrice, worthByYear } from '../../base/price-input.js';
import type { PlantLinks } from '../../base/technology-model.js';
import { seriesField } from '../../base/series-field.js';
import { drawsAlong } from './draws.js';

const schema = field.object('The cost of what consumers draw from a feedstock.', {
  ...commodityFields,
  commodity_amount_units: field.text(
    'The units that the price is for. Default: the amount in the rate, or an hour of a power',
    {
      optional: true,
    },
  ),
  price: seriesField('The price, in USD per commodity_amount_units. A list may have one for each year'),
  annual_cost: field.number('Fixed cost', { units: 'USD/year', default: 0 }),
  start_up_cost: field.number('Cost paid once', { units: 'USD', default: 0 }),
  cost_year: costYearField,
});

/** What a price is for: `MMBtu` for a rate in `MMBtu/d`, and `MW*h` for one in `MW`. */
function pricedAmountOf(rateUnits: string): string {
  const [, amount, divisor] = /^(.+)\/([^/*()]+)$/.exec(rateUnits) ?? [];
  return divisor && unitsAreCompatible(divisor, 'h') ? amount.trim() : amountUnitsOf(rateUnits);
}

/**
 * The cost of the `<commodity>_consumed` of every technology that a `Feedstock` reaches, through any splitters.
 *
 * @example
 * ```ts
 * const cost = new FeedstockCost({
 *   commodity: 'natural_gas',
 *   commodity_rate_units: 'MMBtu/h',
 *   price: 4,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('natural_gas_out', 600, 'MMBtu/h');
 * problem.setVal('natural_gas_consumed', 340, 'MMBtu/h');
 * problem.runModel();
 * console.log(problem.getArray('VarOpEx', 'USD/year')[0]); // 11.91 million
 * ```
 */
export class FeedstockCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  private readonly rateUnits = this.config.commodity_rate_units;
  private readonly amountUnits = this.config.commodity_amount_units ?? pricedAmountOf(this.rateUnits);
  private readonly amountPerStep = amountPerHour(this.rateUnits, this.amountUnits) * this.time.stepHours;
  readonly #draws = Array.from({ length: Math.max(1, this.context.outflows.length) }, (_, i) =>
    this.#addDraw(i),
  );
  readonly consumed: readonly ArrayInput[] = this.#draws;
  readonly #byYear =
    Array.isArray(this.config.price) &&
    this.config.price.length === this.context.plantLife &&
    this.context.plantLife !== this.time.steps;
  readonly price: ScalarInput | ArrayInput = this.addPrice(`USD/(${this.amountUnits})`);
  readonly #pricedByYear = this.#byYear ? this.addPricedByYear() : undefined;
  readonly offered = this.addSeriesInput(`${this.config.commodity}_out`, this.rateUnits, 'Flow on offer');
  readonly total = this.addOutput(`total_${this.config.commodity}_consumed`, {
    units: this.amountUnits,
    description: 'The amount drawn in the simulated period',
  });
  readonly annual = this.addYearlyOutput(
    `annual_${this.config.commodity}_consumed`,
    `(${this.amountUnits})/year`,
    'The amount drawn in each year',
  );
  readonly rated = this.addOutput(`rated_${this.config.commodity}_production`, {
    units: this.rateUnits,
    description: 'The most on offer',
  });
  readonly capacityFactor = this.addYearlyOutput('capacity_factor', 'unitless', 'The share of that drawn');

  override link(plant: PlantLinks): void {
    const offer = plant.technologies.get(this.context.name)?.output(this.offered.name);
    // Without streams, the study connects the offer and the consumers itself.
    if (offer && this.context.outflows.length > 0)
      plant.connect(offer, `${this.context.name}.${this.offered.name}`);
    const draws = drawsAlong(this.context.outflows, plant, ({ destination, commodity }) =>
      this.reject([], `cannot be priced: '${destination}' has no output '${commodity}_consumed'.`),
    );
    draws.forEach((output, index) => {
      this.#draws[index] ??= this.#addDraw(index);
      plant.connect(output, `${this.context.name}.${this.#draws[index].name}`);
    });
  }

  override assetPrices(): AssetPrices {
    return { buyPrice: declaredPrice({ input: this.price, byYear: this.#byYear }) };
  }

  compute(): void {
    const price = { input: this.price, byYear: this.#byYear };
    this.capex.value = this.config.start_up_cost;
    this.opex.value = this.config.annual_cost;
    const costs = this.variableOpex.value.fill(0);
    for (const { value } of this.consumed)
      addInto(costs, worthByYear(value, price, costs.length), this.amountPerStep / this.time.years);
    this.#pricedByYear?.value.set(costs);
    const drawn = sum(this.consumed.map(({ value }) => sum(value)));
    const meanDraw = drawn / this.time.steps;
    const rated = maxOf(this.offered.value) || meanDraw;
    this.total.value = drawn * this.amountPerStep;
    this.annual.value.fill(this.total.value / this.time.years);
    this.rated.value = rated;
    this.capacityFactor.value.fill(rated > 0 ? meanDraw / rated : 0);
  }

  #addDraw(index: number): ArrayInput {
    const name = `${this.config.commodity}_consumed${index === 0 ? '' : index + 1}`;
    return this.addSeriesInput(name, this.rateUnits, 'Flow drawn by a consumer');
  }

  private addPrice(units: string): ScalarInput | ArrayInput {
    const { price } = this.config;
    const years = this.context.plantLife;
    if (Array.isArray(price) && this.#byYear)
      return this.addInput('price', { value: price, shape: years, units, description: 'Price in each year' });
    if (Array.isArray(price) && price.length !== this.time.steps)
      this.reject(
        'price',
        `has ${price.length} values, but the plant has ${this.time.steps} steps and ${years} years.`,
      );
    return typeof price === 'number'
      ? this.addInput('price', { value: price, units, description: 'Price' })
      : this.addSeriesInput('price', units, 'Price in each step', this.series('price', units));
  }
}
