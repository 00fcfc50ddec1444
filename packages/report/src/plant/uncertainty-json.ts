import type { Estimate, Uncertainty } from '#plant';
import { P90_MEANING } from '../text/uncertainty-summary.js';

const stored = ({ value, standardError }: Estimate): object => ({ value, standard_error: standardError });

/** The `uncertainty` of `results.json`. */
export function uncertaintyJson({ figures, weatherYears, varied, notes, ...settings }: Uncertainty): string {
  const entries = figures.map(({ name, units, base, percentiles: found, tornado }) => {
    const percentiles = found && {
      samples: found.samples,
      P10: stored(found.p10),
      P50: stored(found.p50),
      P90: stored(found.p90),
    };
    return [name, { units, base, ...percentiles, tornado }];
  });
  const whole = {
    meaning: P90_MEANING,
    ...settings,
    varied,
    notes,
    figures: Object.fromEntries(entries),
    weather_years: weatherYears,
  };
  return JSON.stringify(whole, undefined, 2);
}
