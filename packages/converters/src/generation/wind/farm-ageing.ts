import { field } from '#core';

export const windAgeingFields = {
  degradation: field.number('The share of its output that the farm loses each year. Default: 0', {
    units: 'unitless',
    minimum: 0,
    exclusiveMaximum: 1,
    optional: true,
  }),
};

/** Each year's output over that of a new farm, at a steady yearly loss. Nothing if it does not age. */
export function steadyHealth(loss: number | undefined, years: number): number[] | undefined {
  return loss ? Array.from({ length: years }, (_, year) => (1 - loss) ** year) : undefined;
}
