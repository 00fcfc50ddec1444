// One window of optimized peak-load management: a store and a purchase that serve a demand together.
import type { StoreRatings } from '#converters/storage/generic';
import { maxOf, sum } from '#core';
import { LinearModel, optimumOf, sumOf, type Solver } from '../modelling/index.js';
import { PlantProgram } from '../program/index.js';

export interface PeakWindow {
  readonly subject: string;
  readonly stepHours: number;
  /** With the state of charge at the window's start. */
  readonly ratings: StoreRatings;
  readonly demand: Float64Array;
  readonly price: Float64Array;
  readonly purchaseLimit: number;
  readonly chargeLimit: Float64Array;
  readonly dischargeLimit: Float64Array;
  /** What discharge earns in each step, besides the purchase that it spares. */
  readonly reward: Float64Array;
  /** Each is some steps of events, and how many of them may have a discharge. */
  readonly budgets: readonly { readonly steps: readonly number[]; readonly most: number }[];
}

/** A flow below this share of the store's rating is none. */
export const IDLE = 1e-7;

function solve(solver: Solver, window: PeakWindow, isInteger: boolean): [Float64Array, Float64Array] {
  const { demand, price, ratings, chargeLimit, dischargeLimit, reward } = window;
  const model = new LinearModel({ steps: demand.length, stepLength: window.stepHours });
  const [program, bus] = [new PlantProgram(model), 'commodity'];
  program.add({ kind: 'load', name: 'demand', bus, demand });
  const importLimit = Math.min(window.purchaseLimit, Math.max(0, maxOf(demand)) + ratings.chargeRate);
  program.add({ kind: 'supply', name: 'purchase', bus, importLimit, buyPrice: price });
  const limits = { chargeRate: chargeLimit, dischargeRate: dischargeLimit, exclusive: isInteger };
  const store = program.add({
    ...ratings,
    ...limits,
    kind: 'store',
    name: 'store',
    bus,
    dischargeCost: reward.map((value) => -value),
  });
  if (isInteger) {
    const called = model.addVariable('called', { domain: 'binary' });
    model.addConstraint('only_if_called', (t) =>
      store.discharge.at(t).atMost(called.at(t).times(dischargeLimit[t])),
    );
    window.budgets.forEach(({ steps, most }, i) =>
      model.addConstraint(`budget_${i}`, sumOf(steps.map((t) => called.at(t))).atMost(most)),
    );
    // Of steps that earn the same, the earlier are called.
    const slight = 1e-7 * (maxOf(price.map(Math.abs)) + maxOf(reward)) * ratings.dischargeRate;
    model.minimize(program.cost().plus(model.sumOverSteps((t) => called.at(t).times(slight * (t + 1)))));
  } else {
    model.minimize(program.cost());
    model.minimize(model.sumOverSteps((t) => store.charge.at(t).plus(store.discharge.at(t))));
    model.maximize(model.sumOverSteps((t) => store.stock.at(t)));
  }
  const options = isInteger ? { solverOptions: { mip_rel_gap: 0 } } : ({ method: 'network' } as const);
  const solution = optimumOf(solver.solve(model, options), window.subject);
  return [solution.values(store.charge), solution.values(store.discharge)];
}

/**
 * The store's net flow at least cost. Among plans of equal cost it takes the one that moves least through the
 * store, and then the one that keeps it fullest. Binaries are used only if the LP overdraws a budget or runs the
 * store both ways. They then choose the steps of discharge, and the LP breaks the ties within those.
 */
export function planPeakWindow(solver: Solver, window: PeakWindow): Float64Array {
  const runs = (rate: number): number => Number(rate > IDLE * window.ratings.dischargeRate);
  let [charge, discharge] = solve(solver, window, false);
  const overdraws = window.budgets.some(
    ({ steps, most }) => sum(steps.map((t) => runs(discharge[t]))) > most,
  );
  if (overdraws || charge.some((rate, t) => runs(rate) && runs(discharge[t]))) {
    const chosen = solve(solver, window, true)[1].map(runs);
    const chargeLimit = window.chargeLimit.map((limit, t) => limit * (1 - chosen[t]));
    const dischargeLimit = window.dischargeLimit.map((limit, t) => limit * chosen[t]);
    [charge, discharge] = solve(solver, { ...window, chargeLimit, dischargeLimit }, false);
  }
  return discharge.map((rate, t) => rate - charge[t]);
}
