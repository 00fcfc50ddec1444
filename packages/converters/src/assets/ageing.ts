import type { PortInfo } from '#core';
import type { AgeingDeclaration } from './declaration.js';
import { valueOfPort } from './quantity.js';

/**
 * The ageing of a model that works out each year's output itself. Its linear view is the steady yearly loss d
 * that leads from the first year to the last one before a replacement: (1 - d)^n = y[n] / y[0].
 */
export function yearlyAgeing(byYear: PortInfo): AgeingDeclaration {
  const value = (): number => {
    const years = valueOfPort(byYear) as Readonly<Float64Array>;
    let last = 0;
    while (last + 1 < years.length && years[last + 1] <= years[last]) last++;
    return last > 0 && years[0] > 0 ? 1 - (years[last] / years[0]) ** (1 / last) : 0;
  };
  return { byYear, degradation: { from: [byYear], value } };
}
