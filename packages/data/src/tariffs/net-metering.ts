import { slotOf, type Tariff } from './tariff.js';

/**
 * The period that takes over another's surplus in a month: itself if the month has it, and otherwise the one that
 * has most of the hours that it had in the month before. So a summer peak's surplus offsets the winter's peak.
 * @param month From 0 for January.
 */
export function successorOf({ periodAt, periods }: Tariff, period: number, month: number): number {
  const hoursOf = (which: number): Uint8Array =>
    periodAt.slice(slotOf(which, false, 0), slotOf(which + 1, false, 0));
  const [before, now] = [hoursOf((month + 11) % 12), hoursOf(month)];
  if (now.includes(period)) return period;
  const shared = periods.map(
    (_, other) => now.filter((one, i) => one === other && before[i] === period).length,
  );
  return shared.indexOf(Math.max(...shared));
}

/**
 * Offsets a month's purchases with its exports and with the surplus of earlier months, period by period.
 * @param net Purchases less exports in each period.
 * @param banked The surplus of each period that the month begins with.
 */
export function netOff(
  tariff: Tariff,
  month: number,
  net: Float64Array,
  banked: Float64Array,
): { billed: Float64Array; banked: Float64Array } {
  const left = net.slice();
  banked.forEach((surplus, period) => {
    if (surplus > 0) left[successorOf(tariff, period, month)] -= surplus;
  });
  return {
    billed: left.map((energy) => Math.max(0, energy)),
    banked: left.map((energy) => Math.max(0, -energy)),
  };
}
