// What the cuts say about one box of sizes.
import { LOSS_THRESHOLD } from '../results/records.js';
import { greatest, valueAt, type Affine, type Box } from './affine.js';
import { NO_CUT, type CutPool } from './cut-pool.js';

/** The outages that some designs in a box may serve and others not, and how many more may be lost in each scenario. */
export interface Undecided {
  readonly open: Int32Array;
  readonly spare: readonly number[];
}

export interface BoxBound extends Undecided {
  /** The outages, of those that were open, that every design in the box loses. */
  readonly lost: readonly number[];
  /** No design in the box that meets the limits costs less. */
  readonly bound: number;
  /** The sizes that cost just that. They need not meet the limits. */
  readonly cheapest: readonly number[];
}

// Work space, by undecided outage.
let starts = new Int32Array(0);
/** The cut that costs most to meet. Its bits are inverted if it was taken for a full store. */
let dearestCuts = new Int32Array(0);
let [mostHeld, leastHeld, extras, needs] = [0, 0, 0, 0].map(() => new Float64Array(0));

function startsOf({ scenarios }: CutPool, open: Int32Array): Int32Array {
  if (starts.length < open.length) {
    starts = new Int32Array(2 * open.length);
    dearestCuts = new Int32Array(starts.length);
    [mostHeld, leastHeld, extras, needs] = [0, 0, 0, 0].map(() => new Float64Array(starts.length));
  }
  for (let i = 0; i < open.length; i++) starts[i] = Math.floor(open[i] / scenarios);
  return starts.subarray(0, open.length);
}

/**
 * The least extra cost of gaining an amount of surplus from the box's cheapest corner. It is a continuous
 * knapsack: the size that gives the most surplus for its cost is moved first.
 * @param spans How far each size can move from that corner, with its sign.
 * @param sizes Is moved, if it is given.
 */
function extraCost(
  cost: Affine,
  surplus: Affine,
  spans: readonly number[],
  needed: number,
  sizes?: number[],
): number {
  let extra = 0;
  for (let used = 0; needed > 0;) {
    let next = -1;
    let least = Infinity;
    for (let i = 0; i < spans.length; i++) {
      if (used & (1 << i) || surplus[i] * spans[i] <= 0 || cost[i] / surplus[i] >= least) continue;
      next = i;
      least = cost[i] / surplus[i];
    }
    if (next < 0) break;
    const gain = Math.min(needed, surplus[next] * spans[next]);
    if (sizes) sizes[next] += gain / surplus[next];
    extra += gain * least;
    needed -= gain;
    used |= 1 << next;
  }
  return extra;
}

/**
 * A lower bound on the cost of any design in a box that meets the limits. Nothing, if every design in it loses
 * too many outages.
 *
 * For each undecided outage, it finds the least that a design in the box must cost to serve it. Say those costs
 * are 9, 7, 6 and 2, and two more outages may be lost. At best the two dearest are given up, so the design must
 * still cost 6. In general the bound is the (k + 1)th dearest, where k more may be lost.
 * @param cost A plane that lies below the cost.
 */
export function boundBox(
  pool: CutPool,
  { lower, upper }: Box,
  cost: Affine,
  given: Undecided,
): BoxBound | undefined {
  const { terms, width, latest, earlier, bounds, scenarios } = pool;
  const count = lower.length;
  const line = cost.slice();
  const begun = startsOf(pool, given.open);
  bounds?.fill(mostHeld, begun, lower, upper);
  bounds?.fill(leastHeld, begun, upper, lower);
  const room = bounds ? greatest(bounds.room, lower, upper) : 0;
  const corner = lower.map((size, i) => (cost[i] >= 0 ? size : upper[i]));
  const spans = lower.map((size, i) => (cost[i] >= 0 ? upper[i] - size : size - upper[i]));
  const [open, lost, spare] = [[] as number[], [] as number[], [...given.spare]];
  for (let i = 0; i < given.open.length; i++) {
    const outage = given.open[i];
    const most = bounds ? mostHeld[i] : 0;
    const least = bounds ? leastHeld[i] : 0;
    let isLost = false;
    let isOpen = false;
    let extra = 0;
    for (let cut = latest[outage]; cut !== NO_CUT; cut = earlier[cut]) {
      const at = cut * width;
      const perCharge = terms[at + count + 1];
      let worst = terms[at + count] + perCharge * least;
      for (let k = 0; k < count; k++) worst += terms[at + k] * (terms[at + k] > 0 ? lower[k] : upper[k]);
      if (worst >= 0) continue;
      isOpen = true;
      pool.read(cut, most >= room, line);
      const held = LOSS_THRESHOLD + (most >= room ? 0 : perCharge * most);
      if ((isLost = greatest(line, lower, upper) + held < 0)) break;
      const needed = -valueAt(line, corner) - held;
      const own = extraCost(cost, line, spans, needed);
      if (own <= extra) continue;
      extra = own;
      dearestCuts[open.length] = most >= room ? ~cut : cut;
      needs[open.length] = needed;
    }
    if (isLost && --spare[outage % scenarios] < 0) return undefined;
    if (isLost) lost.push(outage);
    else if (isOpen) extras[open.push(outage) - 1] = extra;
  }
  let extra = 0;
  spare.forEach((allowed, scenario) => {
    if (open.length <= allowed) return;
    const own = extras.slice(0, open.length);
    if (scenarios > 1) open.forEach((outage, i) => outage % scenarios === scenario || (own[i] = 0));
    extra = Math.max(extra, own.sort()[open.length - 1 - allowed]);
  });
  const bound = valueAt(cost, corner) + extra;
  if (extra > 0) {
    const place = extras.indexOf(extra);
    const cut = dearestCuts[place];
    extraCost(cost, pool.read(cut < 0 ? ~cut : cut, cut < 0, line), spans, needs[place], corner);
  }
  return { open: Int32Array.from(open), lost, spare, bound, cheapest: corner };
}

/** Whether the cuts let one design meet the limits, with a surplus of `margin` MWh in each outage that it serves. */
export function passes(
  pool: CutPool,
  sizes: readonly number[],
  { open, spare }: Undecided,
  margin: number,
): boolean {
  const { terms, width, latest, earlier, bounds, scenarios } = pool;
  const begun = startsOf(pool, open);
  bounds?.fill(mostHeld, begun, sizes, sizes);
  const left = [...spare];
  for (let i = 0; i < open.length; i++) {
    const held = bounds ? mostHeld[i] : 0;
    for (let cut = latest[open[i]]; cut !== NO_CUT; cut = earlier[cut]) {
      const at = cut * width;
      let surplus = terms[at + width - 2] + terms[at + width - 1] * held;
      for (let k = 0; k < width - 2; k++) surplus += terms[at + k] * sizes[k];
      if (surplus >= margin) continue;
      if (--left[open[i] % scenarios] < 0) return false;
      break;
    }
  }
  return true;
}
