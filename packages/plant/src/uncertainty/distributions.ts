/** The value below which a share of all draws lie: the inverse of a cumulative distribution. */
export type Quantile = (share: number) => number;

/** Beyond this many standard deviations lies less than 1e-15. */
const FAR = 8;

export function uniform(min: number, max: number): Quantile {
  return (share) => min + share * (max - min);
}

/** Its density rises in a line from `min` to `likely`, and falls in a line to `max`. */
export function triangular(min: number, likely: number, max: number): Quantile {
  const width = max - min;
  return (share) =>
    share * width < likely - min
      ? min + Math.sqrt(share * width * (likely - min))
      : max - Math.sqrt((1 - share) * width * (max - likely));
}

/**
 * Φ(z) = 1/2 + φ(z) (z + z³/3 + z⁵/(3·5) + …), where φ is the standard normal density.
 * Abramowitz and Stegun (1964), Handbook of Mathematical Functions, equation 26.2.11.
 */
function shareBelow(z: number): number {
  if (Math.abs(z) > FAR) return Number(z > 0);
  let total = 0;
  for (let term = z, odd = 3; total + term !== total; term *= (z * z) / odd, odd += 2) total += term;
  return 0.5 + (total * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** What would fall outside `min` and `max` is left out, and the rest keeps its proportions. */
export function normal(mean: number, sd: number, min: number = -Infinity, max: number = Infinity): Quantile {
  const ends = [min, max].map((end) => (end - mean) / sd);
  const shareOfWhole = uniform(shareBelow(ends[0]), shareBelow(ends[1]));
  return (share) => {
    const wanted = shareOfWhole(share);
    let [low, high] = [Math.max(ends[0], -FAR), Math.min(ends[1], FAR)];
    while (high - low > 1e-12) {
      const middle = (low + high) / 2;
      if (shareBelow(middle) < wanted) low = middle;
      else high = middle;
    }
    return mean + (sd * (low + high)) / 2;
  };
}

/** `mean` and `sd` are those of the value. Its logarithm has σ² = ln(1 + sd²/mean²) and μ = ln(mean) − σ²/2. */
export function lognormal(mean: number, sd: number, min: number = 0, max: number = Infinity): Quantile {
  const variance = Math.log1p((sd / mean) ** 2);
  const ends = [Math.log(Math.max(0, min)), Math.log(max)];
  const logarithm = normal(Math.log(mean) - variance / 2, Math.sqrt(variance), ...ends);
  return (share) => Math.exp(logarithm(share));
}
