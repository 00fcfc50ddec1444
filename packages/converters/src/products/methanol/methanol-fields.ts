import { field } from '#core';

/** A field for an amount that goes with each kg of methanol. */
export function ratioField(
  description: string,
  units: string,
): ReturnType<typeof field.number<{ units: string; minimum: 0 }>> {
  return field.number(`${description} for a kg of methanol`, { units, minimum: 0 });
}

/** The size, which all of a methanol plant's models may be given. */
export const capacityFields = {
  plant_capacity_kgpy: field.number('Production in a year at full load', { units: 'kg/year', minimum: 0 }),
  plant_capacity_flow: field.choice('The flow that the capacity is of', ['methanol'], {
    default: 'methanol',
  }),
};
