import { addInto, field, maxOf, type ArrayInput, type ScalarInput } from '#core';
import { readTariff, tariffField } from '#data/tariffs';
import type { AssetPrices } from '../../assets/declaration.js';
import type { Series } from '../../assets/linear-asset.js';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { declaredPrice, worthByYear, type PriceInput } from '../../base/price-input.js';
import { seriesField } from '../../base/series-field.js';
import { GridTariff } from './grid-tariff.js';
import { interconnectionField } from './grid.js';

const PRICE_UNITS = 'USD/(kW*h)';
const price = { units: PRICE_UNITS, optional: true } as const;
const modeField = field.choice(
  'What a list of prices holds. A single price serves all three',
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
  tariff: field.described(
    'In place of the prices: a URDB JSON file, or a time-of-use tariff written out',
    tariffField,
  ),
  buy_price_mode: modeField,
  sell_price_mode: modeField,
  cost_year: costYearField,
});

/**
 * The cost of a grid connection and of the power traded through it. Purchases less sales make the variable cost,
 * which is negative for a net seller.
 *
 * @example
 * ```ts
 * const cost = new GridCost({
 *   interconnection_size: 12_000,
 *   interconnection_capex_per_kw: 100,
 *   interconnection_opex_per_kw: 5,
 *   fixed_interconnection_cost: 0,
 *   electricity_buy_price: 0.08,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_out', 1, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('VarOpEx', 'USD/year')[0]); // 700,800
 * ```
 */
export class GridCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly size = this.addParameter('interconnection_size');
  readonly bought = this.addSeriesInput('electricity_out', 'kW', 'Power bought');
  readonly sold = this.addSeriesInput('electricity_sold', 'kW', 'Power sold');
  readonly #tariff = this.#readTariff();
  readonly #bill =
    this.#tariff &&
    this.addOutput('bill', { units: 'USD/year', description: "The tariff's bill, net of sales" });
  readonly buyPrice: ScalarInput | ArrayInput | undefined = this.addPrice(
    'electricity_buy_price',
    'The price of power bought',
  );
  readonly sellPrice: ScalarInput | ArrayInput | undefined = this.addPrice(
    'electricity_sell_price',
    'The price of power sold',
  );
  readonly #pricedByYear = this.#prices().some((one) => one?.byYear) ? this.addPricedByYear() : undefined;

  override assetPrices(): AssetPrices {
    const [buy, sell] = this.#prices();
    const tariff = this.#tariff;
    const ownPrice = (): Series =>
      !sell || tariff!.sells ? 0 : sell.byYear ? (sell.input as ArrayInput).value[0] : sell.input.value;
    return {
      buyPrice: buy && declaredPrice(buy),
      sellPrice: sell && declaredPrice(sell),
      tariff: tariff && { terms: tariff.terms, isWritten: typeof this.config.tariff === 'object' },
      peakCharges: tariff?.view.peakCharges,
      monthlyBills: tariff && (() => tariff.monthlyBills(this.bought.value, this.sold.value, ownPrice())),
    };
  }

  compute(): void {
    const { config, time } = this;
    if (!this.buyPrice && maxOf(this.bought.value) > 0)
      this.raiseCheck('cost-left-out', 'it buys power, which is free without an electricity_buy_price.');
    const tariff = this.#tariff;
    const [buy, sell] = this.#prices();
    const bills = this.variableOpex.value.fill(tariff?.yearlyBill(this.bought.value, this.sold.value) ?? 0);
    const perYear = time.stepHours / time.years;
    const pricedByYear = this.#pricedByYear?.value.fill(0);
    const charge = (flow: ArrayInput, at: PriceInput, factor: number): void => {
      const worth = worthByYear(flow.value, at, bills.length);
      addInto(bills, worth, factor);
      if (pricedByYear && at.byYear) addInto(pricedByYear, worth, factor);
    };
    if (buy && !tariff) charge(this.bought, buy, perYear);
    if (sell && !tariff?.sells) charge(this.sold, sell, -perYear);
    if (this.#bill) this.#bill.value = bills[0];
    this.capex.value =
      this.size.value * config.interconnection_capex_per_kw + config.fixed_interconnection_cost;
    this.opex.value = this.size.value * config.interconnection_opex_per_kw;
  }

  #prices(): (PriceInput | undefined)[] {
    const {
      buy_price_mode: buy,
      sell_price_mode: sell,
      electricity_buy_price,
      electricity_sell_price,
    } = this.config;
    return [
      this.buyPrice && {
        input: this.buyPrice,
        byYear: buy === 'per_year' && Array.isArray(electricity_buy_price),
      },
      this.sellPrice && {
        input: this.sellPrice,
        byYear: sell === 'per_year' && Array.isArray(electricity_sell_price),
      },
    ];
  }

  /** A sell price takes the place of the tariff's own rule for exports. */
  #readTariff(): GridTariff | undefined {
    const { config } = this;
    if (config.tariff === undefined) return undefined;
    if (config.electricity_buy_price !== undefined)
      this.reject('electricity_buy_price', 'cannot stand beside a tariff. Remove one.');
    const findFile = (): string => this.findFile(config, 'tariff');
    const tariff = readTariff(config.tariff, {
      findFile,
      reject: this.rejectIn('tariff'),
      warn: (message) => this.warn(message),
    });
    return new GridTariff(
      config.electricity_sell_price === undefined ? tariff : { ...tariff, exports: 'none' },
      this.time,
    );
  }

  /** One price stays a scalar, so that it is a single design variable. */
  private addPrice(
    key: 'electricity_buy_price' | 'electricity_sell_price',
    description: string,
  ): ScalarInput | ArrayInput | undefined {
    const value = this.config[key];
    const tariff = this.#tariff;
    const seen =
      key === 'electricity_buy_price'
        ? tariff?.view.buyPrice
        : tariff?.sells
          ? tariff.view.sellPrice
          : undefined;
    if (seen)
      return this.addSeriesInput(key, PRICE_UNITS, `${description}, as controllers see the tariff`, seen);
    if (value === undefined) return undefined;
    if (typeof value === 'number') return this.addInput(key, { value, units: PRICE_UNITS, description });
    const mode = key === 'electricity_buy_price' ? 'buy_price_mode' : 'sell_price_mode';
    if (this.config[mode] === 'constant') this.reject(mode, `is 'constant', which takes one ${key}.`);
    if (this.config[mode] === 'per_year') {
      const shape = this.context.plantLife;
      if (!Array.isArray(value) || value.length !== shape)
        this.reject(
          key,
          `must be a list of ${shape} prices, one for each year, since ${mode} is 'per_year'.`,
        );
      return this.addInput(key, { value, shape, units: PRICE_UNITS, description });
    }
    return this.addSeriesInput(key, PRICE_UNITS, description, this.series(key, PRICE_UNITS));
  }
}
