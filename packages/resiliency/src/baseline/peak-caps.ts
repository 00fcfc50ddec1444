import { clamp, maxOf, mean, sum } from '#core';
import type { DesignedSystem } from '../system/designed-system.js';
import { sourcesOf } from '../system/sources.js';
import type { DemandCharge } from './demand-charges.js';

/** Stores shave some of the load that is left. The guess affects only the speed of the search. */
const GUESSED_SHARE = 0.7;

/** How peaks, one for each demand charge in MW at its highest rate, cap the imports of each hour. */
export class PeakCaps {
  /**
   * For each hour, the most that importing 1 MW above the cap could add to the bills, USD. The search pays
   * this for such imports.
   */
  readonly excessRates: Float64Array;
  /** The caps as of the last `apply`, MW. */
  readonly caps: Float64Array;
  /** The charge that sets each hour's cap, or -1 if the connection does. */
  private readonly limiting: Int32Array;
  private readonly topRates: Float64Array;

  constructor(
    private readonly system: DesignedSystem,
    private readonly charges: readonly DemandCharge[],
    nHours: number,
  ) {
    this.excessRates = new Float64Array(nHours);
    this.caps = new Float64Array(nHours);
    this.limiting = new Int32Array(nHours);
    this.topRates = Float64Array.from(charges, ({ hours, rates }) => maxOf(hours.map((hour) => rates[hour])));
    for (const { hours, rates } of charges) for (const hour of hours) this.excessRates[hour] += rates[hour];
  }

  /** A first guess, from the mean load that wind, sun and must-run supply leave. */
  guess(): Float64Array {
    const free = sourcesOf(this.system).flatMap(({ available }) =>
      typeof available === 'number' ? [] : [available],
    );
    const left = (hour: number): number => this.system.load[hour] - sum(free.map((series) => series[hour]));
    return Float64Array.from(this.charges, ({ hours }) =>
      mean(hours.map((hour) => clamp(left(hour), 0, this.system.importCap[hour]) * GUESSED_SHARE)),
    );
  }

  /** Peaks that no import can pass. */
  ceiling(): Float64Array {
    const { importCap, load, exportCap, storageCaps } = this.system;
    const charging = sum(Object.values(storageCaps).map(({ capPch }) => capPch));
    return Float64Array.from(this.charges, ({ hours }) =>
      maxOf(hours.map((hour) => Math.min(importCap[hour], load[hour] + charging + exportCap[hour]))),
    );
  }

  /** Sets the caps, and returns the bills for the peaks, USD. */
  apply(peaks: Float64Array): number {
    const { caps, limiting, topRates } = this;
    caps.set(this.system.importCap.subarray(0, caps.length));
    limiting.fill(-1);
    this.charges.forEach(({ hours, rates }, charge) => {
      for (const hour of hours) {
        const cap = peaks[charge] * (topRates[charge] / rates[hour]);
        if (cap >= caps[hour]) continue;
        caps[hour] = cap;
        limiting[hour] = charge;
      }
    });
    return sum(peaks.map((peak, charge) => peak * topRates[charge]));
  }

  /** The rise in the whole cost for 1 MW more of each peak, given the value of power in each hour. */
  slopes(prices: Float64Array): Float64Array {
    const { limiting, topRates, excessRates, charges } = this;
    const slopes = topRates.slice();
    for (let hour = 0; hour < limiting.length; hour++) {
      const charge = limiting[hour];
      if (charge < 0) continue;
      const saving = clamp(prices[hour] - this.system.importPrice[hour], 0, excessRates[hour]);
      slopes[charge] -= saving * (topRates[charge] / charges[charge].rates[hour]);
    }
    return slopes;
  }
}
