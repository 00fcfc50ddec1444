import { field, type Config } from '#core';
import type { Reliability } from '#resiliency';

const chance = { minimum: 0, maximum: 1, units: 'unitless', optional: true } as const;
const meanTime = { minimum: 0.01, units: 'h', optional: true } as const;

export const seedField = field.integer('Seed of the random numbers', {
  default: 0,
  minimum: 0,
  maximum: 2 ** 32 - 1,
});

export const operatorRuleField = field.choice(
  'How the operator without foresight spends limited fuel',
  ['fuel_first', 'storage_first', 'keep_charged'],
  { default: 'fuel_first' },
);

export const survivalHoursField = field.integer(
  "The longest outage on the survival curve; otherwise 336, or the outage's duration if that is longer",
  { optional: true, minimum: 1, maximum: 87_600, units: 'h' },
);

export const reliabilityField = field.object('How an asset fails', {
  availability: field.number('The chance that it is in service when the outage begins; otherwise 1', chance),
  failure_to_start: field.number('The chance that it does not start; otherwise 0', chance),
  mttf_hours: field.number('The mean time to failure; otherwise it keeps running', meanTime),
  mttr_hours: field.number('The mean time to repair; otherwise it stays out', meanTime),
  units: field.integer('The number of equal units that fail independently', {
    default: 1,
    minimum: 1,
    maximum: 1000,
  }),
});

export const samplingFields = {
  samples: field.integer('The samples for each start hour', { default: 20, minimum: 2, maximum: 1e6 }),
  seed: seedField,
};

export function reliabilityOf(
  assets: Readonly<Record<string, Config<typeof reliabilityField>>>,
): Record<string, Reliability> {
  return Object.fromEntries(
    Object.entries(assets).map(([id, { availability, failure_to_start, mttf_hours, mttr_hours, units }]) => [
      id,
      { availability, failureToStart: failure_to_start, mttfHours: mttf_hours, mttrHours: mttr_hours, units },
    ]),
  );
}
