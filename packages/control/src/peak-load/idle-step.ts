// H2Integrate's peak-load plan rests in the first step of each window.
import { habit } from '#converters';
import { formatQuantity, MATERIAL, mean, type OwnCheck } from '#core';
import type { Solver } from '../modelling/index.js';
import { planPeakWindow, type PeakWindow } from './peak-window.js';

/** One window in this many is planned again. It is no multiple of seven, so all weekdays are tried. */
const STRIDE = 31;

export interface RestedWindow {
  /** With its first step free. */
  readonly window: PeakWindow;
  /** What was planned with that step idle. */
  readonly plan: Readonly<Float64Array>;
}

export function withIdleStep(window: PeakWindow): PeakWindow {
  const [chargeLimit, dischargeLimit] = [window.chargeLimit, window.dischargeLimit].map((limits) =>
    limits.map((limit, t) => (t === 0 ? 0 : limit)),
  );
  return { ...window, chargeLimit, dischargeLimit };
}

/** What a plan saves in purchases and earns in events, in USD. */
function worth({ price, reward, stepHours }: PeakWindow, plan: Readonly<Float64Array>): number {
  return stepHours * plan.reduce((total, net, t) => total + price[t] * net + reward[t] * Math.max(0, net), 0);
}

/**
 * The check for that habit, from a sample of the windows.
 * @param bill What the demand costs over the period without the store, in USD.
 */
export function idleStepHabit(solver: Solver, rested: readonly RestedWindow[], bill: number): OwnCheck[] {
  const middle = Math.min(rested.length, STRIDE) >> 1;
  const gains = rested
    .filter((_, place) => place % STRIDE === middle)
    .map(({ window, plan }) => worth(window, planPeakWindow(solver, window)) - worth(window, plan));
  const lost = mean(gains) * rested.length;
  if (!(lost > MATERIAL * Math.abs(bill))) return [];
  const amount = formatQuantity(Number(lost.toPrecision(1)), 'USD');
  return [
    habit(
      `its store rests in each window's first step, which costs about ${amount}`,
      'idle_first_step: false',
    ),
  ];
}
