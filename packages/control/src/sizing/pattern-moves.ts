// The moves that a pattern search tries, from what one step down and one step up in each size have shown.
import { clamp, sum } from '#core';

/** One size, as seen from the design in the middle of a pattern. */
export interface Axis {
  /** How far it was moved. */
  readonly stride: number;
  /** It must be a multiple of this. */
  readonly step?: number;
  /** The rise in cost from one stride down, and from one up. Absent if that move was not made. */
  readonly down?: number;
  readonly up?: number;
  /** Whether less of it is cheaper, but breaks a limit. */
  readonly isBlocked: boolean;
  readonly canGrow: boolean;
}

/** A change in each size. */
export type Move = readonly number[];

/** No trade moves a size up by more strides than this, however little that costs. */
const MOST_STRIDES = 4;

/** All the strides that paid, at once. A size that is dearer both ways goes to the low point of its parabola. */
export function modelMove(axes: readonly Axis[]): { move: Move; gain: number } {
  const parts = axes.map(({ stride, down, up, isBlocked }): [move: number, gain: number] => {
    if (up !== undefined && up < 0) return [stride, -up];
    if (down === undefined || isBlocked) return [0, 0];
    if (down < 0) return [-stride, -down];
    if (up === undefined || !(up + down > 0)) return [0, 0];
    return [(stride * (down - up)) / (2 * (up + down)), (down - up) ** 2 / (8 * (up + down))];
  });
  return { move: parts.map(([move]) => move), gain: sum(parts.map(([, gain]) => gain)) };
}

/** What one more unit costs. */
const slopeOf = ({ stride, down = 0, up = -down }: Axis): number => Math.max(up / stride, 1e-300);

/** Less of some sizes, and more of others for nearly all of the money that this saves. */
function trade(axes: readonly Axis[], less: readonly number[], more: readonly number[], kept: number): Move {
  const costOf = (places: readonly number[], units: (axis: Axis) => number): number =>
    sum(places.map((i) => slopeOf(axes[i]) * units(axes[i])));
  const [saved, asked] = [less, more].map((places) => costOf(places, ({ stride }) => stride));
  // A whole unit cannot be bought in part, so more may have to be given up for it.
  const times = Math.max(1, ((1 + 1e-6) * costOf(more, ({ step = 0 }) => step)) / (1 - kept) / saved);
  const move = axes.map(({ stride, step }, i) =>
    less.includes(i) ? -(step ? step * Math.ceil((times * stride) / step - 1e-9) : times * stride) : 0,
  );
  const budget = -sum(less.map((i) => slopeOf(axes[i]) * move[i]));
  for (const i of more) {
    const { stride, step } = axes[i];
    const wanted = stride * clamp(((step ? 1 - 1e-9 : 1 - kept) * budget) / asked, 0, MOST_STRIDES);
    move[i] = step ? step * Math.floor(wanted / step) : wanted;
  }
  return move;
}

/**
 * Moves of several sizes at once, for where no size gains alone. A battery's power and energy may pay only
 * together. And at the edge of a limit, a smaller battery may be allowed only beside a larger generator.
 * @param kept The share of its saving that a trade keeps.
 */
export function jointMoves(axes: readonly Axis[], kept: number): Move[] {
  const places = [...axes.keys()];
  const blocked = places.filter((i) => axes[i].isBlocked);
  const growing = places.filter((i) => axes[i].canGrow);
  const without = (list: readonly number[], i: number): number[] => list.filter((k) => k !== i);
  const trades = [
    ...blocked.flatMap((i) => without(growing, i).map((k) => [[i], [k]])),
    ...blocked.map((i) => [[i], without(blocked, i).filter((k) => axes[k].canGrow)]),
    ...growing.map((k) => [without(blocked, k), [k]]),
  ].filter((sides) => sides.every(({ length }) => length > 0));
  const free = places.filter((i) => !axes[i].isBlocked);
  const pairs = free.flatMap((i) =>
    free
      .filter((k) => k > i)
      .flatMap((k) =>
        [
          [-1, -1],
          [1, 1],
          [1, -1],
          [-1, 1],
        ].map(([a, b]) => axes.map(({ stride }, at) => stride * (at === i ? a : at === k ? b : 0))),
      ),
  );
  return [...trades.map(([less, more]) => trade(axes, less, more, kept)), ...pairs];
}
