import { InputError, hourRanges } from '#core';
import type { Imbalance, Infeasibility } from './infeasible.js';

const TROUBLES: Readonly<Record<Imbalance['kind'], (name: string) => string>> = {
  load: (name) => `The load ${name} cannot be met: it is short by`,
  need: (bus) => `What must run on ${bus}, or leaks from its stores, cannot be supplied: it is short by`,
  surplus: (bus) => `What must be made of ${bus} cannot all be used, stored or sold: there is a surplus of`,
};

/** How a study's own words replace those of the linear view in a message. */
export interface Wording {
  /** That of a load or a bus. */
  name(name: string): string;
  /** Such as `120 kWh`. */
  amount(value: number, bus: string): string;
  /** Steps counted from 0, such as `3 hours: 2-4`. */
  when(steps: readonly number[]): string;
  /** The key that sets a limit such as `grid.importLimit` or `pv.size.max`. */
  limit(name: string): string;
}

export function plainWording(stepHours: number): Wording {
  return {
    name: (name) => name,
    amount: (value) => String(Number(value.toPrecision(4))),
    when: (steps) => {
      const text = hourRanges(steps.map((step) => step + 1));
      return stepHours === 1 ? text : text.replace('hour', 'step');
    },
    limit: (name) => name,
  };
}

/** No sizes and dispatch can balance the plant. */
export class InfeasiblePlantError extends InputError {
  constructor(
    readonly infeasibility: Infeasibility,
    words: Wording,
  ) {
    const { imbalances, limits } = infeasibility;
    const troubles = imbalances.map(
      ({ kind, name, bus, amount, steps }) =>
        `${TROUBLES[kind](words.name(name))} at least ${words.amount(amount, bus)}, in ${words.when(steps)}.`,
    );
    const remedy =
      limits.length > 0
        ? `The limits that bind: ${[...new Set(limits.map(words.limit))].join(', ')}. Ease one, or add an asset.`
        : 'No larger size would help. Add an asset that can run, store or trade at those times.';
    super([...troubles, remedy].join(' '));
  }
}

/** The plant's cost has no floor. */
export class UnboundedPlantError extends InputError {
  /** @param limits Those that are missing, such as `pv.size.max`. */
  constructor(
    readonly limits: readonly string[],
    words: Wording,
  ) {
    super(
      'The plant has no least cost: the larger it is, the more it earns. ' +
        `Check its prices, or set one of these limits: ${[...new Set(limits.map(words.limit))].join(', ')}.`,
    );
  }
}
