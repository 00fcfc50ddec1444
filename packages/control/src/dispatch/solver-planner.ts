import {
  optimumOf,
  type CompiledModel,
  type CompileOptions,
  type Solution,
  type Solver,
} from '../modelling/index.js';
import type { DispatchProblem, WindowPlan } from './dispatch-problem.js';
import { bestSides } from './trade-sides.js';
import type { Weights } from './weights.js';
import { WindowModel } from './window-model.js';

/** A window's MILP is small, so HiGHS's heuristics and restarts cost more than they save. */
const SMALL_MILP = {
  mip_rel_gap: 1e-6,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** In a long window, how often the steps in which a store runs both ways are fixed before all steps are. */
const MOST_ROUNDS = 12;

/** Plans each window with the LP, and again with binaries if the LP runs something both ways at once. */
export class SolverPlanner {
  /** The windows that needed a choice between two ways. */
  integerWindows = 0;
  /** The LP and the MILP of the present length. Only the last horizons are shorter than the first. */
  private readonly models = new Map<boolean, { window: WindowModel; compiled: CompiledModel }>();
  private steps = 0;

  constructor(
    private readonly solver: Solver,
    private readonly problem: DispatchProblem,
    private readonly weights: Weights,
    private readonly timeLimit: number,
  ) {}

  plan(start: number): WindowPlan {
    const steps = Math.min(this.problem.horizonSteps, this.problem.target.length - start);
    if (steps !== this.steps) this.dispose();
    this.steps = steps;
    const linear = this.moveTo(start, false);
    const sides = linear.window.openSides();
    let relaxed = bestSides(sides, linear.solve);
    if (sides.length > 0 || linear.window.runsBothWays(relaxed)) this.integerWindows++;
    for (let round = 1; linear.window.isLong && round <= MOST_ROUNDS; round++) {
      if (!linear.window.keepOneWay(relaxed, false)) break;
      if (round === MOST_ROUNDS) linear.window.keepOneWay(relaxed, true);
      relaxed = linear.solve();
    }
    if (!linear.window.runsBothWays(relaxed)) return linear.window.planOf(relaxed);
    const { window, solve } = this.moveTo(start, true);
    window.openSides().forEach((side, i) => side.choose(sides[i].netPurchase(relaxed) >= 0));
    return window.planOf(solve());
  }

  dispose(): void {
    for (const { compiled } of this.models.values()) compiled.dispose();
    this.models.clear();
  }

  private moveTo(start: number, exclusive: boolean): { window: WindowModel; solve(): Solution } {
    let model = this.models.get(exclusive);
    if (!model) {
      const window = new WindowModel(this.problem, this.weights, this.steps, exclusive);
      const options: CompileOptions = exclusive ? { solverOptions: SMALL_MILP } : { method: 'network' };
      model = {
        window,
        compiled: this.solver.compile(window.model, { ...options, timeLimit: this.timeLimit }),
      };
      this.models.set(exclusive, model);
    }
    model.window.moveTo(start);
    const subject = `The dispatch of steps ${start + 1} to ${start + this.steps}`;
    const { window, compiled } = model;
    return { window, solve: () => optimumOf(compiled.solve(), subject) };
  }
}
