import { dot, field, maxOf, sum, type ArrayInput, type ScalarInput } from '#core';
import type { AssetPrices } from '../../assets/declaration.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { seriesField } from '../../base/series-field.js';
import { interconnectionField } from './grid.js';

const PRICE_UNITS = 'USD/(kW*h)';
const price = { units: PRICE_UNITS, optional: true } as const;
const modeField = field.choice(
  'What a list of prices holds. A single price serves all three; a list for each year is not supported',
  ['per_timestep', 'per_year', 'constant'],
  { default: 'per_timestep' },
);

const schema = field.object('The cost of a grid connection and of the power traded through it.', {
  interconnection_size: interconnectionField,
  interconnection_capex_per_kw: field.number('Capital cost', { units: 'USD/kW' }),
  interconnection_opex_per_kw: field.number('Fixed cost', { units: 'USD/(kW*year)' }),
  fixed_interconnection_cost: field.number('Capital cost at any size', { units: 'USD' }),
  electricity_buy_price: seriesField('The price of power bought', price),
  electricity_sell_price: seriesField('The price of power sold', price),
  buy_price_mode: modeField,
  sell_price_mode: modeField,
  cost_year: costYearField,
});

/** Purchases less sales make the variable cost, which is negative for a net seller. */
export class GridCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly size = this.addParameter('interconnection_size');
  readonly bought = this.addSeriesInput('electricity_out', 'kW', 'Power bought');
  readonly sold = this.addSeriesInput('electricity_sold', 'kW', 'Power sold');
  readonly buyPrice: ScalarInput | ArrayInput | undefined = this.addPrice(
    'electricity_buy_price',
    'The price of power bought',
  );
  readonly sellPrice: ScalarInput | ArrayInput | undefined = this.addPrice(
    'electricity_sell_price',
    'The price of power sold',
  );

  override prices(): AssetPrices {
    return { buyPrice: this.buyPrice, sellPrice: this.sellPrice };
  }

  compute(): void {
    const { config, time } = this;
    if (!this.buyPrice && maxOf(this.bought.value) > 0)
      this.raiseCheck('cost-left-out', 'it buys power, which is free without an electricity_buy_price.');
    const net = worth(this.bought, this.buyPrice) - worth(this.sold, this.sellPrice);
    this.capex.value =
      this.size.value * config.interconnection_capex_per_kw + config.fixed_interconnection_cost;
    this.opex.value = this.size.value * config.interconnection_opex_per_kw;
    this.variableOpex.value.fill((net * time.stepHours) / time.years);
  }

  /** One price stays a scalar, so that it is a single design variable. */
  private addPrice(
    key: 'electricity_buy_price' | 'electricity_sell_price',
    description: string,
  ): ScalarInput | ArrayInput | undefined {
    const value = this.config[key];
    if (value === undefined) return undefined;
    if (typeof value === 'number') return this.addInput(key, { value, units: PRICE_UNITS, description });
    const mode = key === 'electricity_buy_price' ? 'buy_price_mode' : 'sell_price_mode';
    if (this.config[mode] !== 'per_timestep')
      this.reject(
        mode,
        `is '${this.config[mode]}', which takes one ${key} here. Prices can vary by step only.`,
      );
    return this.addSeriesInput(key, PRICE_UNITS, description, this.series(key, PRICE_UNITS));
  }
}

function worth({ value: power }: ArrayInput, price: ScalarInput | ArrayInput | undefined): number {
  const value = price?.value ?? 0;
  return typeof value === 'number' ? value * sum(power) : dot(value, power);
}
