import { improves } from '../cases/trial.js';
import { AxisSearch } from './axis-search.js';
import type { LocalMethod } from './local-method.js';
import { pollPairs } from './poll.js';
import type { Search } from './search.js';

/** The first steps of restarts, as multiples of the first of all. */
const RESTARTS = [1 / 4, 4];
/** Pairs grow with the square of the factors. With more, they wait until the end of a round. */
const FEW_FACTORS = 3;

/**
 * A local method stops on the first flat step of a stair-stepped objective. So after it, neighbours
 * are polled, each axis is searched, and it is restarted with smaller and larger steps, until a
 * whole round gains nothing.
 */
export class Strategy {
  constructor(
    private readonly method: LocalMethod,
    private readonly search: Search,
  ) {}

  /** Returns whether it finished within its evaluations. */
  run(): boolean {
    const { search, method } = this;
    const steps = method.steps(1);
    const axes = search.factors.map(
      ({ integer }, i) => new AxisSearch(search, i, steps[i], integer ? 1 : method.sizes[i].last / 2),
    );
    const finest = method.steps(1 / 4).map((step, i) => (search.factors[i].integer ? 1 : step));
    method.descend(1, search.start);
    this.#stepWholeNumbers();
    while (!search.exhausted) {
      const before = search.log.best;
      search.stage(Infinity, () => {
        if (steps.length <= FEW_FACTORS) pollPairs(search, steps);
        for (const axis of axes) axis.run('quick');
      });
      if (improves(search.log.best, before) && axes.some((axis) => axis.jagged)) continue;
      for (const multiple of RESTARTS) method.descend(multiple);
      if (improves(search.log.best, before)) this.#stepWholeNumbers();
      search.stage(Infinity, () => {
        pollPairs(search, finest);
        for (const axis of axes) if (!improves(search.log.best, before)) axis.run('thorough');
      });
      if (!search.exhausted && !improves(search.log.best, before)) return true;
    }
    return false;
  }

  /** A whole number that moves alone breaks a limit that binds, so the other factors are fitted to each neighbour. */
  #stepWholeNumbers(): void {
    const { search } = this;
    const free = search.factors.flatMap(({ integer }, i) => (integer ? [] : i));
    if (free.length === 0 || search.log.layout.limits.length === 0) return;
    search.factors.forEach(({ integer, lower, upper }, i) => {
      const gains = (move: number): boolean => {
        const [before, value] = [search.log.best, search.centre[i] + move];
        if (value < lower || value > upper || search.exhausted) return false;
        this.method.descend(1 / 2, search.centre.with(i, value), free);
        return improves(search.log.best, before);
      };
      for (const sign of integer ? [-1, 1] : []) {
        let stride = 0;
        while (gains(sign * Math.ceil(1.5 ** stride / 2))) stride++;
        if (stride > 0) break;
      }
    });
  }
}
