// Keeps a window from buying and selling in one step, without binaries.
//
// Where the sell price is above the buy price, an LP would do both at once and earn the difference. So each
// such step is given a side: it trades at the buy price in both directions, or at the sell price in both.
// With one price, trading both ways gains nothing. The true cost of a net purchase x is min(buy × x, sell ×
// x), so the cheapest choice of sides is the true optimum. This file searches for that choice.
import type { Solution } from '../modelling/index.js';

/** A step of a window in which a market's sell price is above its buy price. */
export interface OpenSide {
  /** Gives the step its buy price, or its sell price. */
  choose(buys: boolean): void;
  /** Purchases less sales in a solution. */
  netPurchase(solution: Solution): number;
}

/** Up to this many open steps, every choice is tried. */
const MOST_EXHAUSTIVE = 4;
/** Up to this many, each is also tried on its other side. */
const MOST_REFINED = 200;
const MOST_ROUNDS = 10;
/** A smaller flow is the solver's rounding. */
const IDLE = 1e-6;

/** First guesses: always buy, always sell, and turns of each, which suit a store that can cycle within hours. */
const PATTERNS = ['b', 's', 'bs', 'sb'];

/**
 * A local search from one guess of the sides. It solves, gives the buy price to each step that bought and the
 * sell price to each that sold, and repeats until nothing changes. No round can raise the cost.
 */
function descend(sides: readonly OpenSide[], guess: boolean[], solve: () => Solution): [Solution, boolean[]] {
  for (let round = 1; ; round++) {
    sides.forEach((side, i) => side.choose(guess[i]));
    const solution = solve();
    const traded = sides.map((side, i) => {
      const net = side.netPurchase(solution);
      return Math.abs(net) > IDLE ? net > 0 : guess[i];
    });
    if (round === MOST_ROUNDS || traded.every((buys, i) => buys === guess[i])) return [solution, guess];
    guess = traded;
  }
}

/** Turns each step to its other side, and keeps what lowers the cost. */
function refine(
  sides: readonly OpenSide[],
  best: [Solution, boolean[]],
  solve: () => Solution,
): [Solution, boolean[]] {
  for (let step = 0; step < sides.length; step++) {
    const turned = best[1].map((buys, i) => (i === step ? !buys : buys));
    sides.forEach((side, i) => side.choose(turned[i]));
    const solution = solve();
    if (solution.objective < best[0].objective - 1e-9 * Math.abs(best[0].objective))
      best = descend(sides, turned, solve);
  }
  return best;
}

/**
 * The cheapest plan found, whose choice of sides is left in place. It is the optimum if few steps are open.
 * Otherwise it is the best of several local optima, since the exact search can take minutes.
 */
export function bestSides(sides: readonly OpenSide[], solve: () => Solution): Solution {
  if (sides.length === 0) return solve();
  const guesses =
    sides.length <= MOST_EXHAUSTIVE
      ? Array.from({ length: 2 ** sides.length }, (_, bits) => sides.map((__, i) => ((bits >> i) & 1) === 1))
      : PATTERNS.map((pattern) => sides.map((_, i) => pattern[i % pattern.length] === 'b'));
  const found = guesses
    .map((guess) => descend(sides, guess, solve))
    .reduce((best, next) => (next[0].objective < best[0].objective ? next : best));
  const isRefined = sides.length > MOST_EXHAUSTIVE && sides.length <= MOST_REFINED;
  const [solution, choice] = isRefined ? refine(sides, found, solve) : found;
  sides.forEach((side, i) => side.choose(choice[i]));
  return solution;
}
