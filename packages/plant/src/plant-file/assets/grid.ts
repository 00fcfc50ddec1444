import type { ModelKind } from '#converters';
import {
  valueAt,
  type AssetDeclaration,
  type AssetPrices,
  type FlowsOfKind,
  type LinearSupply,
} from '#converters/assets';
import { isSameView, tariffView, type TariffView } from '#converters/transport/grid';
import { dot, sum } from '#core';
import { stepCalendar } from '#data';
import { DEMAND_PRICE } from '#data/quantities';
import { ALL_MONTHS, Billing, NO_CHARGES, readTariff, type MonthlyBill, type Tariff } from '#data/tariffs';
import { commodityNamed } from '../keys/commodities.js';
import type { SeriesInput } from '../keys/series.js';
import type { AssetState, Settled } from './asset-year.js';
import { CO2_FACTOR } from './converter-terms.js';
import { gridSchema } from './grid-keys.js';
import { PlantAsset } from './plant-asset.js';

/** The bills, with another surplus banked in each month and period. */
function withBanks(
  bills: readonly MonthlyBill[],
  banked: (left: number, month: number, period: number) => number,
): MonthlyBill[] {
  return bills.map((bill, month) => ({
    ...bill,
    banked: bill.banked.map((left, period) => banked(left, month, period)),
  }));
}

export class Grid extends PlantAsset<typeof gridSchema> {
  static override readonly schema = gridSchema;
  static override readonly kinds: readonly ModelKind[] = ['performance'];

  readonly kind = 'supply';
  readonly commodity = commodityNamed(this.config.commodity);
  readonly buyPrice = this.#series('buy_price', 'price', 'The price of purchases');
  readonly sellPrice = this.#series('sell_price', 'price', 'What exports earn');
  readonly importLimit = this.#series('import_limit', 'rate', 'The most that it buys');
  readonly exportLimit = this.#series('export_limit', 'rate', 'The most that it sells');
  readonly co2 = this.keys.has('co2')
    ? this.addSeries(
        'co2',
        this.commodity.unit === 'kWh'
          ? CO2_FACTOR
          : { units: 'kg/kg', noun: 'a ratio of masses', example: '9 kg/kg' },
        'CO2 for each unit bought',
      )
    : undefined;
  readonly #charges = [this.config.demand_charge ?? []].flat().map((_, month, all) => {
    const [path, name] =
      all.length > 1
        ? [['demand_charge', month], `demand_charge_${month + 1}`]
        : [['demand_charge'], 'demand_charge'];
    return this.keys.port(
      name,
      DEMAND_PRICE,
      "On a month's peak purchase",
      this.keys.any(path, [DEMAND_PRICE]).value,
    );
  });
  readonly #tariff = this.keys.attempt(() => this.#readTariff(), NO_CHARGES);
  readonly #calendar = stepCalendar(this.time, { daylightSaving: this.surroundings.daylightSaving });
  #billing!: Billing;
  /** One that has only a sell price is a buyer of the plant's product, and sells it nothing. */
  readonly buys =
    this.keys.has('tariff') || this.keys.has('buy_price') || this.#charges.length > 0 || !this.sellPrice;
  readonly sells = this.sellPrice !== undefined || this.#tariff.exports !== 'none';
  readonly bought = this.results.array('bought', this.commodity.rate.units, 'What the plant buys');
  readonly sold = this.results.array('sold', this.commodity.rate.units, 'What the plant sells');
  readonly price = this.results.array(
    'price',
    this.commodity.price.units,
    'What dispatch takes a purchase to cost',
  );
  readonly bill = this.results.scalar('bill', 'USD/year', 'The bill of the first year, net of sales');
  readonly monthlyBill = this.results.array('monthly_bill', 'USD', 'The same, by month', 12);
  readonly monthlyPeak = this.results.array(
    'monthly_peak',
    this.commodity.rate.units,
    "Each month's greatest purchase",
    12,
  );
  readonly annualBought = this.results.scalar(
    'annual_bought',
    `${this.commodity.amount.units}/year`,
    'In the first year',
  );
  readonly annualSold = this.results.scalar(
    'annual_sold',
    `${this.commodity.amount.units}/year`,
    'In the first year',
  );

  override get isExisting(): boolean {
    return this.config.existing ?? true;
  }

  override get statesCo2(): boolean {
    return this.co2 !== undefined || !this.buys;
  }

  override get supplies(): readonly string[] {
    return this.buys ? [this.commodity.name] : [];
  }

  override get takes(): readonly string[] {
    return this.sells ? [this.commodity.name] : [];
  }

  override async prepare(): Promise<void> {
    const { keys } = this;
    if (keys.has('tariff'))
      keys.forbid(['buy_price', 'demand_charge'], 'beside a tariff, which holds the charges.');
    if (this.commodity.unit !== 'kWh')
      keys.forbid(['tariff', 'demand_charge'], `for ${this.commodity.name}.`);
    if (!this.sells && keys.has('export_limit') && this.exportLimit?.value !== 0)
      this.raiseCheck(
        'key-ignored',
        'export_limit has no effect, since nothing is exported without a sell_price. Give one.',
        [this.name],
      );
    if (!this.buys && keys.has('import_limit') && this.importLimit?.value !== 0)
      this.raiseCheck(
        'key-ignored',
        'import_limit has no effect, since nothing is bought without a buy_price or a tariff. Give one.',
        [this.name],
      );
    if (this.buys && !keys.has('tariff') && !this.buyPrice)
      this.raiseCheck('cost-left-out', 'its energy is free. Give it a buy_price or a tariff.', [this.name]);
  }

  override compute(): void {
    const flat = this.#charges.map(({ value: price }, month, all) => ({
      months: ALL_MONTHS.map((_, other) => all.length === 1 || other === month),
      tiers: [{ upTo: Infinity, price }],
    }));
    const tariff = { ...this.#tariff, demandCharges: [...this.#tariff.demandCharges, ...flat] };
    this.#billing = new Billing(tariff, this.#calendar, this.time.stepHours);
    super.compute();
  }

  override declareAssets(): AssetDeclaration[] {
    const { bought, sold } = this;
    const limits = {
      importLimit: this.buys ? (this.importLimit ?? Infinity) : undefined,
      exportLimit: this.sells ? (this.exportLimit ?? Infinity) : undefined,
    };
    return [{ kind: 'supply', bus: this.commodity.name, ...limits, bought, sold, buyPrice: this.price }];
  }

  override assetPrices(): AssetPrices {
    const { buyPrice, sellPrice, monthlyBill } = this;
    const tariff = { terms: this.#tariff, isWritten: typeof this.config.tariff === 'object' };
    return { buyPrice, sellPrice, tariff, monthlyBills: () => [...monthlyBill.value] };
  }

  override standingCharge(): number {
    return sum(this.#idleBills().map(({ fixedCharge }) => fixedCharge));
  }

  /** Net metering pays for exports only as far as there are purchases to offset. */
  override learnedAtLargeSizes(): MonthlyBill[] | undefined {
    return this.#tariff.exports === 'net_metering' ? withBanks(this.#idleBills(), () => 1) : undefined;
  }

  override overpays({ buyPrice, sellPrice }: TariffView = this.#view(undefined)): boolean {
    return this.buys && this.sells && sellPrice.some((price, step) => price > buyPrice[step]);
  }

  linear({ learned, isSelling }: AssetState): LinearSupply {
    const view = this.#view(learned as MonthlyBill[] | undefined);
    const { sellPrice, peakCharges, volumeCharges } = view;
    // One meter cannot buy and sell at once, which an LP would do if that paid. So there one price stands for both.
    const buyPrice =
      isSelling && this.sells
        ? view.buyPrice.map((price, step) => Math.max(price, sellPrice[step]))
        : view.buyPrice;
    return {
      kind: 'supply',
      name: this.name,
      bus: this.commodity.name,
      importLimit: this.buys ? (this.importLimit?.value ?? Infinity) : undefined,
      exportLimit: this.sells ? (this.exportLimit?.value ?? Infinity) : undefined,
      buyPrice,
      sellPrice: this.buys ? sellPrice.map((price, step) => Math.min(price, buyPrice[step])) : sellPrice,
      peakCharges,
      volumeCharges,
    };
  }

  settle({ bought, sold }: FlowsOfKind['supply'], state: AssetState<number>): Settled {
    const earlier = state.learned as MonthlyBill[] | undefined;
    const bills = this.#billing.bill(bought, sold);
    const [buy, sell, hours] = [this.buyPrice?.value ?? 0, this.sellPrice?.value ?? 0, this.time.stepHours];
    const totals = this.#billing.months.map(({ steps }, month) =>
      steps.reduce(
        (total, t) => total + (valueAt(buy, t) * bought[t] - valueAt(sell, t) * sold[t]) * hours,
        bills[month].total,
      ),
    );
    // A surplus that dispatch has learned to avoid must stay in its view.
    const learned = withBanks(bills, (left, month, p) => Math.max(left, earlier?.[month].banked[p] ?? 0));
    const view = this.#view(learned);
    const assumptions = [
      ...view.assumptions,
      ...(this.overpays(view)
        ? ['where exports earn more than purchases cost, it valued them at the buy price']
        : []),
    ];
    const [output, input, bill, factor] = [
      this.yearly(bought),
      this.yearly(sold),
      sum(totals),
      this.co2?.value,
    ];
    const co2 = typeof factor === 'object' ? dot(factor, bought) * hours : (factor ?? 0) * output;
    const monthly = { monthly_bill: totals, monthly_peak: bills.map(({ peak }) => peak) };
    return {
      figures: { output, input, bill, co2 },
      results: {
        bought,
        sold,
        price:
          this.#tariff.exports === 'net_metering'
            ? this.#view(withBanks(bills, () => 0)).buyPrice
            : view.buyPrice,
        bill,
        ...monthly,
        annual_bought: output,
        annual_sold: input,
      },
      learned,
      isStale: !isSameView(view, this.#view(earlier)),
      notes:
        assumptions.length > 0
          ? [`The bill of '${this.name}' is exact, but dispatch simplified it: ${assumptions.join('; ')}.`]
          : [],
    };
  }

  #idleBills(): MonthlyBill[] {
    const none = new Float64Array(this.time.steps);
    return this.#billing.bill(none, none);
  }

  #series(key: string, measure: 'price' | 'rate', description: string): SeriesInput | undefined {
    return this.keys.has(key) ? this.addSeries(key, this.commodity[measure], description) : undefined;
  }

  #readTariff(): Tariff {
    const { config } = this;
    if (config.tariff === undefined) return NO_CHARGES;
    const findFile = (): string => this.findFile(config, 'tariff');
    const tariff = readTariff(config.tariff, {
      findFile,
      reject: this.rejectIn('tariff'),
      warn: (message) => this.warn(message),
    });
    return this.sellPrice ? { ...tariff, exports: 'none' } : tariff;
  }

  #view(bills: readonly MonthlyBill[] | undefined): TariffView {
    const view = tariffView(this.#billing, bills);
    const [buy, sell] = [this.buyPrice?.value ?? 0, this.sellPrice?.value];
    return {
      ...view,
      buyPrice: view.buyPrice.map((price, step) => price + valueAt(buy, step)),
      sellPrice: sell === undefined ? view.sellPrice : view.sellPrice.map((_, step) => valueAt(sell, step)),
    };
  }
}
