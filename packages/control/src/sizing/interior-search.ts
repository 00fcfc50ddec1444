import { InteriorPoint, NewtonSystem, standardFormOf, typicalValues } from '../modelling/interior/index.js';
import type { ReducedProgram } from '../modelling/solving/index.js';
import type { Estimate } from './fixed-dispatch.js';
import { gapOf } from './plan.js';
import { spread, wholePoint, type Task } from './task.js';

const MOST_ITERATIONS = 300;
/** It has stalled if this many iterations do not shrink its error by a fifth. */
const PATIENCE = 25;
/** Past this share of the cost, only rounding error is left. */
const EXHAUSTED = 1e-12;
/** The bound is costly, and of no use until the complementarity is within this many times the gap sought. */
const BOUND_WITHIN = 30;
/** Until then it is found at every so many iterations, to show progress. */
const BOUND_EVERY = 8;
/** A first step that leaves this much of the infeasibility was blocked. */
const BLOCKED = 0.97;
const FARTHER_STARTS = [30, 1000];
/** A flow below this share of a typical one is idle. */
const IDLE = 1e-6;

/** One run of the interior-point method on a task's program, with its best bound and a watch for stalling. */
export class InteriorSearch {
  /** The best so far. */
  bound = -Infinity;
  iterations = 0;
  private firstComplementarity: number;
  private leastError = Infinity;
  private lastGain = 0;
  private lastTightened = -1;

  private constructor(
    private readonly reduced: ReducedProgram,
    private method: InteriorPoint,
  ) {
    this.firstComplementarity = method.complementarity;
  }

  /** Nothing, if the program does not suit the method. */
  static of(task: Task, reduced: ReducedProgram): InteriorSearch | undefined {
    const form = standardFormOf(reduced);
    const stepOfRow = new Int32Array(form.rowCount);
    reduced.rowAt.forEach((place, row) => {
      if (place >= 0 && form.rowAt[place] >= 0) stepOfRow[form.rowAt[place]] = task.stepOfRow[row];
    });
    const system = NewtonSystem.of(form, stepOfRow, task.steps);
    return (
      system && new InteriorSearch(reduced, new InteriorPoint(form, system, typicalValues(form, stepOfRow)))
    );
  }

  get cost(): number {
    return this.method.cost;
  }

  /** How far the point is from an optimum: its gap, or its infeasibility if that is greater. */
  get error(): number {
    const { cost, infeasibility } = this.method;
    return Math.max(gapOf(cost, this.bound), gapOf(this.bound, cost), infeasibility);
  }

  /** Whether more iterations are of no use. So it ends on a program that is infeasible or unbounded. */
  get stalled(): boolean {
    const { complementarity, cost } = this.method;
    return (
      this.iterations >= Math.min(MOST_ITERATIONS, this.lastGain + PATIENCE) ||
      !(
        complementarity > EXHAUSTED * Math.max(1, Math.abs(cost)) &&
        complementarity < 1e6 * this.firstComplementarity
      )
    );
  }

  /** @param aim The gap that is sought. */
  iterate(aim: number): void {
    if (this.iterations === 0) this.takeFirstStep();
    else this.method.iterate();
    const { method } = this;
    const isNear = gapOf(method.cost, method.cost - method.complementarity) < BOUND_WITHIN * aim;
    if (++this.iterations % BOUND_EVERY === 0 || isNear) this.tighten();
    const error = method.complementarity / this.firstComplementarity + method.infeasibility;
    if (error < 0.8 * this.leastError) [this.leastError, this.lastGain] = [error, this.iterations];
  }

  point(): Estimate {
    this.tighten();
    const { cost, values, margins, prices, form, typical } = this.method;
    const { columnAt } = this.reduced;
    const [links, idle]: number[][] = [[], []];
    for (let column = 0; column < columnAt.length; column++) {
      const place = columnAt[column];
      if (place < 0) continue;
      if (form.isLink[place] === 1) links.push(column);
      else if (values[place] < IDLE * typical.flows[place]) idle.push(column);
    }
    return {
      ...wholePoint(this.reduced, { cost, values, margins, rowDuals: spread(prices, form.rowAt) }),
      links,
      idle,
    };
  }

  /** A start that is too near the limits for the plant's real prices and flows hardly moves, and then diverges. */
  private takeFirstStep(): void {
    this.method.iterate();
    for (const distance of FARTHER_STARTS) {
      if (this.method.infeasibility < BLOCKED) return;
      this.method = this.method.restarted(distance);
      this.firstComplementarity = this.method.complementarity;
      this.method.iterate();
    }
  }

  private tighten(): void {
    if (this.lastTightened === this.iterations) return;
    this.lastTightened = this.iterations;
    const bound = this.method.bound();
    if (bound > this.bound) this.bound = bound;
  }
}
