import type { CellBattery } from '#converters/storage/battery';

/** How a corrected hybrid plant's PV and battery age. Neither is replaced. */
export class HybridAgeing {
  /** As the first year left them. */
  #cells: CellBattery | undefined;
  #batteryHealth: readonly number[] | undefined;

  /** @param losses The PV's, in percent: one for every year from the second, or each year's against new. */
  constructor(
    private readonly losses: readonly number[],
    private readonly plantLife: number,
  ) {}

  noteFirstYear(cells: CellBattery | undefined): void {
    [this.#cells, this.#batteryHealth] = [cells, undefined];
  }

  /** The share of its output that the PV has left. A list that ends early holds its last value. */
  pv(year: number): number {
    const { losses } = this;
    const loss = losses.length === 1 ? losses[0] * year : (losses[year] ?? losses.at(-1) ?? 0);
    return Math.max(0, 1 - loss / 100);
  }

  /** The share of its first year's capacity that the battery has left. */
  battery(year: number): number {
    return year === 0
      ? 1
      : ((this.#batteryHealth ??= this.#cells?.healthByYear(this.plantLife))?.[year] ?? 1);
  }

  /**
   * The plant's health in each year, as one number: the PV's times the battery's. Both only fall, so the
   * product orders the years.
   */
  readonly curve = (years: number): number[] =>
    Array.from({ length: years }, (_, year) => this.pv(year) * this.battery(year));
}
