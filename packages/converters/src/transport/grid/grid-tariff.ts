import { sum } from '#core';
import { stepCalendar, type TimeGrid } from '#data';
import { Billing, type Tariff } from '#data/tariffs';
import { tariffView, type TariffView } from './tariff-view.js';

/** A tariff on the grid of an H2Integrate study. Its hours follow daylight saving if the plant names its zone. */
export class GridTariff {
  /** What controllers see: the prices of the first tier, and the demand charges. */
  readonly view: TariffView;
  readonly sells: boolean;
  readonly #billing: Billing;

  constructor(
    tariff: Tariff,
    private readonly time: TimeGrid,
  ) {
    this.#billing = new Billing(tariff, stepCalendar(time), time.stepHours);
    this.sells = tariff.exports !== 'none';
    this.view = tariffView(this.#billing);
  }

  /** The exact bill, in USD/year, of flows in kW. */
  yearlyBill(bought: Readonly<Float64Array>, sold: Readonly<Float64Array>): number {
    return sum(this.#billing.bill(bought, sold).map(({ total }) => total)) / this.time.years;
  }
}
