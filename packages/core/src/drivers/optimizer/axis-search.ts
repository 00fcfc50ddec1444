import { snap } from '../cases/factors.js';
import { compareTrials, improves, type Trial } from '../cases/trial.js';
import type { Search } from './search.js';

/** Evaluations without a gain after which a line is given up. */
const PATIENCE = { quick: { smooth: 5, jagged: 20 }, thorough: { smooth: 12, jagged: 80 } };
/** How many of a line's best places are tried again once the other factors have moved. */
const REVISITED = 5;
/** With no bound, a line reaches this many first steps. */
const REACH = 64;

interface Sample {
  readonly x: number;
  readonly trial: Trial;
}

/** Heights above the best sample. What is infeasible or failed stands above all that is not. */
function heightsOf(samples: readonly Sample[]): number[] {
  const anyFeasible = samples.some(({ trial }) => trial.violation === 0);
  const values = samples.map(({ trial }) =>
    !anyFeasible ? trial.violation : trial.violation === 0 ? trial.cost : Infinity,
  );
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return values.map(() => 0);
  const [least, most] = [Math.min(...finite), Math.max(...finite)];
  return values.map((value) => (Number.isFinite(value) ? value - least : 2 * (most - least) || 1));
}

/** Whether the line has a flat stretch or a second dip. Then its slope says little of what lies between samples. */
function isJagged(samples: readonly Sample[]): boolean {
  const feasible = samples.filter(({ trial }) => trial.violation === 0);
  const line = (feasible.length > 0 ? feasible : samples).map(({ trial }) => trial);
  const turns = line.slice(1).map((trial, i) => Math.sign(compareTrials(trial, line[i])));
  return turns.some((turn, i) => turn === 0 || turn < turns[i - 1]);
}

/**
 * Searches the whole range of one factor for its lowest cost, with the others held. It samples the two ends and
 * a few points near the present one, and then keeps halving one interval between neighbouring samples.
 *
 * The choice of interval follows Lipschitz methods. For a new best to lie in an interval's middle, the cost
 * must fall from one end and rise to the other. The interval that needs the least steep slope for this is the
 * likeliest, so it is halved. For example, take two intervals of width 10, whose ends are 1 and 1, and 40 and 60,
 * above the best cost. To reach the best cost, the first needs a slope of 0.2 and the second one of 10. So a
 * sawtooth is sampled finely near its lowest teeth, and hardly at all where it is high.
 */
export class AxisSearch {
  /** Whether any run found the line jagged. */
  jagged = false;
  #promising: number[] = [];

  /** @param resolution Intervals narrower than this are not halved. */
  constructor(
    private readonly search: Search,
    private readonly axis: number,
    private readonly step: number,
    private readonly resolution: number,
  ) {}

  run(effort: keyof typeof PATIENCE): void {
    const { search, axis, step } = this;
    const factor = search.factors[axis];
    const { centre } = search;
    const samples: Sample[] = [];
    const sample = (place: number): void => {
      const x = snap(factor, place);
      if (samples.some((known) => known.x === x)) return;
      samples.push({ x, trial: search.evaluate(centre.with(axis, x)) });
      samples.sort((a, b) => a.x - b.x);
    };
    const from = centre[axis];
    const near = factor.integer ? 1 : step / 3;
    const ends = [factor.lower, factor.upper].map((end) =>
      Number.isFinite(end) ? end : from + Math.sign(end) * REACH * step,
    );
    for (const place of [from, ...this.#promising, from - near, from + near]) sample(place);
    for (const place of [from - step, from + step, ...ends]) sample(place);
    for (let idle = 0; ; idle++) {
      this.jagged ||= isJagged(samples);
      if (idle >= PATIENCE[effort][this.jagged ? 'jagged' : 'smooth']) break;
      const place = this.#easiestMiddle(samples);
      if (place === undefined) break;
      const before = search.log.best;
      sample(place);
      if (improves(search.log.best, before)) idle = -1;
    }
    const ranked = samples.toSorted((a, b) => compareTrials(a.trial, b.trial));
    this.#promising = ranked.slice(0, this.jagged ? REVISITED : 1).map(({ x }) => x);
  }

  #easiestMiddle(samples: readonly Sample[]): number | undefined {
    const heights = heightsOf(samples);
    // The gain that is sought. Without it, the intervals beside the best would be halved for ever.
    const sorted = heights.filter((height) => height > 0).sort((a, b) => a - b);
    const gain = sorted[Math.floor(sorted.length / 4)] ?? 1;
    let [least, middle] = [Infinity, undefined as number | undefined];
    for (let i = 1; i < samples.length; i++) {
      const width = samples[i].x - samples[i - 1].x;
      const difficulty = (heights[i - 1] + heights[i] + 2 * gain) / width;
      if (width > this.resolution && difficulty < least)
        [least, middle] = [difficulty, samples[i].x - width / 2];
    }
    return middle;
  }
}
