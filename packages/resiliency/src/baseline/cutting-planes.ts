import {
  LinearModel,
  sumOf,
  type CompiledModel,
  type Expression,
  type Parameter,
  type Solver,
  type SolveResult,
  type Variable,
} from '#control/modelling';
import { dot } from '#core';

const TOLERANCES = { primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 };

/** A convex function's value at a point, and a subgradient there. */
export interface Cut {
  readonly point: Float64Array;
  readonly value: number;
  readonly slopes: Float64Array;
}

/** A point to try, and how much lower than the centre the planes are there. */
export interface Step {
  readonly point: Float64Array;
  readonly gain: number;
}

/** The greatest of some planes, each of which lies below a convex function. */
export class CuttingPlanes {
  private readonly cuts: Cut[] = [];
  private readonly slopes: Parameter;
  private readonly heights: Parameter;
  private readonly lower: Parameter;
  private readonly upper: Parameter;
  private readonly move: Variable;
  private readonly compiled: CompiledModel;

  constructor(
    solver: Solver,
    private readonly dimensions: number,
    mostCuts: number,
  ) {
    const model = new LinearModel({ steps: dimensions });
    this.slopes = model.addParameter('slopes', { length: mostCuts * dimensions });
    this.heights = model.addParameter('heights', { length: mostCuts, value: -Infinity });
    this.lower = model.addParameter('lower');
    this.upper = model.addParameter('upper');
    this.move = model.addVariable('move', { lower: this.lower, upper: this.upper });
    const rise = model.addVariable('rise', { length: 1, lower: -Infinity }).at(0);
    const plane = (cut: number): Expression =>
      sumOf(
        Array.from({ length: dimensions }, (_, i) =>
          this.move.at(i).times(this.slopes.at(cut * dimensions + i)),
        ),
      );
    model.addConstraint('cut', (cut) => rise.atLeast(plane(cut).plus(this.heights.at(cut))), {
      length: mostCuts,
    });
    model.minimize(rise);
    this.compiled = solver.compile(model, { solverOptions: TOLERANCES });
  }

  add(cut: Cut): void {
    this.slopes.values.set(cut.slopes, this.cuts.length * this.dimensions);
    this.cuts.push(cut);
  }

  /** The lowest point of the planes in a box. */
  lowest(centre: Cut, lower: Float64Array, upper: Float64Array): Step | undefined {
    // Measuring from the centre keeps the numbers small enough for the solver's tolerances.
    this.cuts.forEach(({ point, value, slopes }, i) => {
      this.heights.values[i] = value - centre.value + dot(slopes, centre.point) - dot(slopes, point);
    });
    this.lower.set(lower.map((bound, i) => bound - centre.point[i]));
    this.upper.set(upper.map((bound, i) => bound - centre.point[i]));
    const result = this.solve();
    if (result?.status !== 'optimal') return undefined;
    const point = result.solution.values(this.move).map((move, i) => Math.max(0, centre.point[i] + move));
    return { point, gain: -result.solution.objective };
  }

  dispose(): void {
    this.compiled.dispose();
  }

  /** Nearly parallel planes can defeat the solver. That only ends the search, which has a fallback. */
  private solve(): SolveResult | undefined {
    try {
      return this.compiled.solve();
    } catch {
      return undefined;
    }
  }
}
