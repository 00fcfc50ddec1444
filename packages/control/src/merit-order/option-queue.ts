const NONE = -1;

/**
 * The ways in which a store could have more stock now, in order of price. Each option is an amount that some earlier
 * step could have charged, or not discharged. For example, if 03:00 could have charged 5 kWh more at 0.10 USD/kWh,
 * a step at 18:00 that would pay 0.30 takes that option, and the charge is booked at 03:00.
 *
 * Among equal prices the oldest option is taken first, and the newest is dropped first. So the store charges early,
 * and stays as full as it can at no extra cost.
 */
export class OptionQueue {
  /** All that the options come to. */
  total = 0;
  /** The distinct prices, rising, from `first` up to `end`, each with the two ends of its chain of options. */
  private readonly prices: Float64Array;
  private readonly oldest: Int32Array;
  private readonly newest: Int32Array;
  private first = 0;
  private end = 0;
  private readonly amounts: Float64Array;
  private readonly steps: Int32Array;
  private readonly newer: Int32Array;
  private readonly older: Int32Array;
  private count = 0;

  constructor(capacity: number) {
    [this.prices, this.amounts] = [0, 1].map(() => new Float64Array(capacity));
    [this.oldest, this.newest, this.steps, this.newer, this.older] = [0, 1, 2, 3, 4].map(
      () => new Int32Array(capacity),
    );
  }

  clear(): void {
    this.total = this.first = this.end = this.count = 0;
  }

  /** Infinity if there is none. */
  get cheapest(): number {
    return this.first < this.end ? this.prices[this.first] : Infinity;
  }

  add(step: number, amount: number, price: number): void {
    const { prices, oldest, newest } = this;
    const option = this.count++;
    let level = this.end;
    while (level > this.first && prices[level - 1] >= price) level--;
    if (level === this.end || prices[level] !== price) {
      for (let i = this.end++; i > level; i--) {
        prices[i] = prices[i - 1];
        oldest[i] = oldest[i - 1];
        newest[i] = newest[i - 1];
      }
      prices[level] = price;
      oldest[level] = option;
      newest[level] = NONE;
    } else this.newer[newest[level]] = option;
    this.older[option] = newest[level];
    newest[level] = option;
    this.amounts[option] = amount;
    this.steps[option] = step;
    this.total += amount;
  }

  /** Takes an amount, the cheapest first, and adds each part to `gains` at its step. Returns the last price paid. */
  take(amount: number, gains: Float64Array): number {
    let price = -Infinity;
    for (let left = amount; left > 0 && this.first < this.end;) {
      const option = this.oldest[this.first];
      const part = Math.min(left, this.amounts[option]);
      price = this.prices[this.first];
      gains[this.steps[option]] += part;
      left -= part;
      this.total -= part;
      if ((this.amounts[option] -= part) > 0) break;
      if (option === this.newest[this.first]) this.first++;
      else this.oldest[this.first] = this.newer[option];
    }
    return price;
  }

  /** Takes the oldest of the cheapest options, whole. */
  takeNext(gains: Float64Array): void {
    this.take(this.amounts[this.oldest[this.first]] || Number.MIN_VALUE, gains);
  }

  /** Gives up an amount, the dearest first. Returns the last price given up. */
  drop(amount: number): number {
    let price = Infinity;
    for (let left = amount; left > 0 && this.first < this.end;) {
      const level = this.end - 1;
      const option = this.newest[level];
      const part = Math.min(left, this.amounts[option]);
      price = this.prices[level];
      left -= part;
      this.total -= part;
      if ((this.amounts[option] -= part) > 0) break;
      if (option === this.oldest[level]) this.end--;
      else this.newest[level] = this.older[option];
    }
    return price;
  }
}
