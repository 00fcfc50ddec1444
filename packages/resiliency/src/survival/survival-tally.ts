/** Sums, over start hours, how many samples outlast each whole hour, and the variance of that count. */
export class SurvivalTally {
  /**
   * At index h: how many samples survive h whole hours and no more, and what they change in the variance's
   * sum.
   */
  private readonly ended: Float64Array;
  private readonly spread: Float64Array;
  private starts = 0;

  constructor(
    private readonly longestHours: number,
    private readonly samples: number,
  ) {
    this.ended = new Float64Array(longestHours + 1);
    this.spread = new Float64Array(longestHours + 1);
  }

  /** Takes the hours survived in each sample of one start, and sorts them. */
  addStart(hours: Float64Array): void {
    const n = this.samples;
    this.starts++;
    hours.sort().forEach((survived, before) => {
      // Steps such as 10 minutes do not add up to a whole hour exactly.
      const whole = Math.min(this.longestHours, Math.floor(survived + 1e-9));
      this.ended[whole]++;
      this.spread[whole] += (before + 1) * (n - before - 1) - before * (n - before);
    });
  }

  /** The share that survives 1, 2, 3… hours. Every start is evaluated, so only the scatter within each is an error. */
  curve(): { readonly shares: Float64Array; readonly standardErrors: Float64Array } {
    const { samples: n, starts } = this;
    const [shares, standardErrors] = [
      new Float64Array(this.longestHours),
      new Float64Array(this.longestHours),
    ];
    let [ended, spread] = [0, 0];
    for (let hour = 0; hour < shares.length; hour++) {
      ended += this.ended[hour];
      spread += this.spread[hour];
      shares[hour] = (n * starts - ended) / (n * starts);
      standardErrors[hour] = n > 1 ? Math.sqrt(spread / (n - 1)) / (n * starts) : 0;
    }
    return { shares, standardErrors };
  }
}
