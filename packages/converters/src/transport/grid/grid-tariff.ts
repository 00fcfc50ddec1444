import { sum } from '#core';
import { stepCalendar, type TimeGrid } from '#data';
import { Billing, type Tariff } from '#data/tariffs';
import type { Series } from '../../assets/linear-asset.js';
import { tariffView, type TariffView } from './tariff-view.js';

/** A tariff on the grid of an H2Integrate study. Its hours follow daylight saving if the plant names its zone. */
export class GridTariff {
  /** What controllers see: the prices of the first tier, and the demand charges. */
  readonly view: TariffView;
  readonly sells: boolean;
  readonly #billing: Billing;

  constructor(
    readonly terms: Tariff,
    private readonly time: TimeGrid,
  ) {
    this.#billing = new Billing(terms, stepCalendar(time), time.stepHours);
    this.sells = terms.exports !== 'none';
    this.view = tariffView(this.#billing);
  }

  /**
   * The bill of each calendar month, in USD. Over several years it is their mean.
   * @param sellPrice In USD/kWh, for exports that the tariff does not price.
   */
  monthlyBills(bought: Readonly<Float64Array>, sold: Readonly<Float64Array>, sellPrice: Series): number[] {
    const { stepHours, years } = this.time;
    const priceAt = (step: number): number => (typeof sellPrice === 'number' ? sellPrice : sellPrice[step]);
    const totals = new Array<number>(12).fill(0);
    this.#billing.bill(bought, sold).forEach(({ total }, place) => {
      const { month, steps } = this.#billing.months[place];
      const sales = steps.reduce((earned, step) => earned + priceAt(step) * sold[step] * stepHours, 0);
      totals[month] += (total - sales) / Math.max(1, Math.round(years));
    });
    return totals;
  }

  /** The exact bill, in USD/year, of flows in kW. */
  yearlyBill(bought: Readonly<Float64Array>, sold: Readonly<Float64Array>): number {
    return sum(this.#billing.bill(bought, sold).map(({ total }) => total)) / this.time.years;
  }
}
