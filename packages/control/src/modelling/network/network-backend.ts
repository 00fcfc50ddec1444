import { addInto } from '#core';
import type { Backend, Optimum } from '../backend.js';
import type { Bounds } from '../bounds.js';
import type { Declarations } from '../declarations.js';
import type { ProgramArrays } from '../program-arrays.js';
import { BasisShift } from './basis-shift.js';
import { Basis } from './basis.js';
import { certify, FAR } from './certificate.js';
import { DualSimplex } from './dual-simplex.js';
import type { Graph } from './graph.js';

/** The rounds after which a warm start counts as stalled on tied costs, and any solve as failed. */
const STALL_ROUNDS = 100;
const MOST_ROUNDS = 10_000;
/** The scale of the small, uneven costs that steer a solve through ties. They are removed before its end. */
const NOISE = 1e-7;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

function copyFinite(source: Float64Array, target: Float64Array, offset: number): void {
  for (let i = 0; i < source.length; i++) {
    const bound = source[i];
    target[offset + i] = bound > FAR ? FAR : bound < -FAR ? -FAR : bound;
  }
}

/** Solves a program that is a network. It returns only optima that it can prove, and else nothing. */
export class NetworkBackend implements Backend {
  private readonly basis: Basis;
  private readonly simplex: DualSimplex;
  private readonly noise: Float64Array;
  private draws = 0;
  private start: 'cold' | 'shifted' | 'warm' = 'cold';
  private shifter?: BasisShift;

  constructor(
    private readonly program: ProgramArrays,
    private readonly graph: Graph,
    /** What tells the steps apart. Without it the basis cannot slide. */
    private readonly declarations?: Declarations,
  ) {
    this.basis = new Basis(graph);
    this.simplex = new DualSimplex(this.basis);
    this.noise = new Float64Array(graph.columnCount);
    this.reset();
  }

  reset(): void {
    this.basis.reset();
    this.start = 'cold';
    this.draws = 0;
    for (let i = 0; i < this.noise.length; i++) this.noise[i] = this.drawNoise();
  }

  /** Slides the basis forward by some steps. The noise goes with it, so that settled ties stay settled. */
  shift(steps: number): void {
    if (steps <= 0 || this.start === 'cold') return;
    if (!this.declarations || steps >= this.declarations.steps) return this.reset();
    this.start = 'shifted';
    this.shifter ??= new BasisShift(this.basis, this.declarations);
    for (let step = 0; step < steps; step++) {
      this.shifter.advance();
      this.shifter.slide(this.noise, () => this.drawNoise());
    }
  }

  minimize(costs: Float64Array, bounds: Bounds): Optimum | undefined {
    this.setBounds(bounds);
    if (this.start === 'cold') this.basis.linkStores();
    let optimum = this.start === 'warm' ? this.attempt(costs, bounds, STALL_ROUNDS) : undefined;
    if (optimum === undefined && this.solveWithNoise(costs)) {
      // Nearly always the same basis is optimal without the noise.
      this.setCosts(costs);
      this.simplex.reprice();
      optimum = this.proven(costs, bounds) ?? this.attempt(costs, bounds, MOST_ROUNDS);
    }
    this.start = 'warm';
    if (optimum === undefined) this.reset();
    return optimum;
  }

  private solveWithNoise(costs: Float64Array): boolean {
    this.setCosts(costs);
    addInto(this.basis.cost.subarray(0, this.graph.columnCount), this.noise);
    return this.simplex.run(MOST_ROUNDS);
  }

  private attempt(costs: Float64Array, bounds: Bounds, mostRounds: number): Optimum | undefined {
    this.setCosts(costs);
    return this.simplex.run(mostRounds) ? this.proven(costs, bounds) : undefined;
  }

  private proven(costs: Float64Array, bounds: Bounds): Optimum | undefined {
    const { columnCount, nodeCount } = this.graph;
    const point = {
      colValue: this.basis.flow.slice(0, columnCount),
      colDual: costs.slice(0, columnCount),
      rowDual: this.basis.potential.slice(0, nodeCount),
    };
    return certify(this.program, bounds, point) ? point : undefined;
  }

  private setBounds({ columnLower, columnUpper, rowLower, rowUpper }: Bounds): void {
    const { lower, upper } = this.basis;
    copyFinite(columnLower, lower, 0);
    copyFinite(columnUpper, upper, 0);
    copyFinite(rowLower, lower, columnLower.length);
    copyFinite(rowUpper, upper, columnUpper.length);
  }

  private setCosts(costs: Float64Array): void {
    this.basis.cost.set(costs.subarray(0, this.graph.columnCount));
    this.basis.priceSlacks();
  }

  private drawNoise(): number {
    const multiple = ++this.draws * GOLDEN_RATIO;
    return NOISE * (1 + multiple - Math.floor(multiple));
  }
}
