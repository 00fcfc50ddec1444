import { HOURS_PER_YEAR } from '#core';

/**
 * The flow q at t hours after its peak q₀: q = q₀ / (1 + b·Di·t)^(1/b). J. J. Arps, "Analysis of decline
 * curves", Transactions of the AIME 160 (1945) 228-247.
 */
export interface Decline {
  /** The first rate of decline, per hour. */
  readonly Di: number;
  /** From 0 for an exponential decline to 1 for a harmonic one. */
  readonly b: number;
}

/** Fits to the shale wells of Tang et al. (2024), figure 7, as given in H2Integrate 0.7. */
export const SHALE_DECLINES = {
  Eagle_Ford: { Di: 0.000157, b: 0.932 },
  Permian: { Di: 0.000087, b: 0.708 },
  Bakken: { Di: 0.000076, b: 0.784 },
} as const;

/** A flow that rises in a line to its peak, and then declines. */
export interface WellProfile {
  /** In kg/h. */
  readonly initial: number;
  /** In kg/h. */
  readonly peak: number;
  readonly rampHours: number;
  /** Default: a line down to zero at the end of the well's life. */
  readonly decline?: Decline;
  /** All that the reservoir holds, in kg. Default: no limit. */
  readonly reserve?: number;
}

/** The integral of q/q₀ over `t` hours. */
function arpsHours({ Di, b }: Decline, t: number): number {
  if (Di === 0) return t;
  const logFall = b === 0 ? Di * t : Math.log1p(b * Di * t) / b;
  return b === 1 ? logFall / Di : Math.expm1((b - 1) * logFall) / ((b - 1) * Di);
}

/** The gas in kg that a well gives in each year of its life. */
export function wellFlowYears(profile: WellProfile, years: number): Float64Array {
  const { initial, peak, rampHours, decline, reserve = Infinity } = profile;
  const until = (hours: number): number => {
    const rising = Math.min(hours, rampHours);
    const falling = hours - rising;
    let gas = rising > 0 ? rising * (initial + ((peak - initial) * rising) / rampHours / 2) : 0;
    if (falling > 0)
      gas +=
        peak *
        (decline
          ? arpsHours(decline, falling)
          : falling * (1 - falling / (years * HOURS_PER_YEAR - rampHours) / 2));
    return Math.min(gas, reserve);
  };
  return new Float64Array(years).map(
    (_, year) => until((year + 1) * HOURS_PER_YEAR) - until(year * HOURS_PER_YEAR),
  );
}
