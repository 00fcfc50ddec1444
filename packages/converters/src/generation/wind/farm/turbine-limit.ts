import { formatNumber, InputError } from '#core';

/** Wakes take memory and time for each pair of turbines. The largest real farms have a few thousand. */
const MOST_WITH_WAKES = 10_000;
const MOST = 10_000_000;

export function checkTurbineCount(turbines: number, hasWakes: boolean): void {
  const most = hasWakes ? MOST_WITH_WAKES : MOST;
  if (turbines <= most) return;
  const limit = `num_turbines is ${turbines}, but the limit is ${formatNumber(most)}`;
  throw new InputError(
    hasWakes
      ? `${limit} where wakes are computed. Split the farm, or use a constant wake loss (wind_farm_wake_model 3).`
      : `${limit}.`,
  );
}
