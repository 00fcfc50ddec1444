import { stateOf } from '../model/component.js';
import type { ImplicitComponent } from '../model/implicit-component.js';
import { elementsOf, type NumericPort } from '../model/port.js';
import type { Cycle, NonlinearSolver } from '../solvers/nonlinear-solver.js';
import type { Source, Step } from './graph.js';
import { Tangents } from './tangents.js';

type NumericSource = Source & { readonly port: NumericPort };

const isNumeric = (source: Source): source is NumericSource => source.port.kind !== 'discrete';

const boundOf = (bound: number | ArrayLike<number> | undefined, i: number): number | undefined =>
  typeof bound === 'object' ? bound?.[i] : bound;

function gather(sources: readonly NumericSource[]): Float64Array {
  const values = new Float64Array(sources.reduce((size, { port }) => size + port.size, 0));
  let offset = 0;
  for (const { port } of sources) {
    values.set(elementsOf(port), offset);
    offset += port.size;
  }
  return values;
}

/** Steps that feed each other, or an implicit one, presented to a solver as a fixed-point problem. */
export class CycleRunner implements Cycle {
  readonly name: string;
  /** Every output that the cycle itself reads. */
  private readonly couplings: Source[];
  /** The couplings that are read before they are computed. */
  private readonly feedback: Source[];
  readonly unknowns: NumericSource[];
  /** @internal */
  readonly states: Cycle['states'];
  private lastGuess: Float64Array = new Float64Array(0);
  private lastResiduals: Float64Array = new Float64Array(0);
  private readonly firstGuesses = new Map<Source, unknown>();
  private solved = false;
  discreteValuesSettled = true;

  constructor(
    readonly steps: readonly Step[],
    private readonly solver: () => NonlinearSolver,
  ) {
    this.name = steps.map((step) => step.path).join(', ');
    const readBy = (readers: readonly Step[], { sources, hasStates }: Step): Source[] =>
      sources.filter(({ links }) => hasStates || links.some(({ reader }) => readers.includes(reader)));
    this.couplings = steps.flatMap((step) => readBy(steps, step));
    this.feedback = steps.flatMap((step, index) => readBy(steps.slice(0, index + 1), step));
    this.unknowns = this.feedback.filter(isNumeric);
    for (const source of this.couplings) this.keepGuess(source);
    const bounds = (side: 'lower' | 'upper', none: number): number[] =>
      this.unknowns.flatMap(({ port }) =>
        Array.from({ length: port.size }, (_, i) => boundOf(port.bounds?.[side], i) ?? none),
      );
    if (steps.some((step) => step.hasStates))
      this.states = {
        lower: bounds('lower', -Infinity),
        upper: bounds('upper', Infinity),
        residuals: () => this.lastResiduals,
      };
  }

  warn(message: string): void {
    stateOf(this.steps[0].component).warn(message);
  }

  couples(source: Source): boolean {
    return this.couplings.includes(source);
  }

  /** Makes a coupling's present value its first guess. */
  keepGuess(source: Source): void {
    const { port } = source;
    this.firstGuesses.set(source, port.kind === 'array' ? port.data.slice() : port.value);
    if (source.producer) source.producer.stale = true;
  }

  /** Every solve starts from the same guess, so a result never depends on earlier runs. */
  run(): void {
    if (this.solved && !this.steps.some((step) => step.stale)) return;
    this.solved = false;
    for (const source of this.feedback) this.assign(source, this.firstGuesses.get(source));
    for (const step of this.steps) {
      if (!step.hasStates) continue;
      step.attempt(() => {
        (step.component as ImplicitComponent).guessNonlinear?.();
        for (const source of step.sources) source.publish();
      });
    }
    this.solver().solve(this, gather(this.unknowns));
    for (const step of this.steps) step.stale = false;
    this.solved = true;
  }

  sweep(guess: Float64Array): Float64Array {
    this.assignUnknowns(guess);
    const discrete = this.feedback.filter((source) => !isNumeric(source));
    const before = discrete.map(({ port }) => port.value);
    for (const step of this.steps) step.run();
    this.discreteValuesSettled = discrete.every(({ port }, i) => Object.is(port.value, before[i]));
    const swept = gather(this.unknowns);
    return this.states ? this.addResiduals(guess, swept) : swept;
  }

  jacobian(): Float64Array[] | undefined {
    if (!this.steps.some((step) => step.hasPartials)) return undefined;
    // The sweep has overwritten what was fed back, so each step must see the guess again.
    this.assignUnknowns(this.lastGuess);
    const tangents = new Tangents();
    const columns = tangents.equations(this.steps, this.unknowns, 0, { before: (step) => step.run() });
    return tangents.isComplete ? columns : undefined;
  }

  stillMoving(isSettled: (before: number, after: number) => boolean): string[] {
    const before = this.couplings.map((source) => (isNumeric(source) ? gather([source]) : source.port.value));
    for (const step of this.steps) step.run();
    return this.couplings.flatMap((source, index) => {
      const step = source.producer!;
      if (step.hasStates && isNumeric(source)) {
        const residuals = step.residuals()[step.numericSources.indexOf(source)];
        const at = residuals.reduce(
          (worst, value, i) => (Math.abs(value) > Math.abs(residuals[worst]) ? i : worst),
          0,
        );
        const [value, left] = [elementsOf(source.port)[at], residuals[at]];
        return left === 0
          ? []
          : [`${source.path} (${value.toPrecision(6)}, with a residual of ${left.toPrecision(3)})`];
      }
      if (!isNumeric(source)) return Object.is(source.port.value, before[index]) ? [] : [source.path];
      const [old, now] = [before[index] as Float64Array, elementsOf(source.port)];
      const at = now.findIndex((value, i) => !isSettled(old[i], value));
      return at < 0 ? [] : [`${source.path} (${old[at].toPrecision(6)} to ${now[at].toPrecision(6)})`];
    });
  }

  private assignUnknowns(guess: Float64Array): void {
    let offset = 0;
    for (const source of this.unknowns) {
      const { kind, size } = source.port;
      this.assign(source, kind === 'array' ? guess.subarray(offset, offset + size) : guess[offset]);
      offset += size;
    }
    this.lastGuess = guess;
  }

  /** Moves each state by its residual, so that a fixed point is a solution. */
  private addResiduals(guess: Float64Array, swept: Float64Array): Float64Array {
    const byStep = new Map(
      this.steps.filter((step) => step.hasStates).map((step) => [step, step.residuals()]),
    );
    this.lastResiduals = swept.map((value, i) => value - guess[i]);
    let offset = 0;
    for (const source of this.unknowns) {
      const step = source.producer!;
      const residuals = byStep.get(step)?.[step.numericSources.indexOf(source)];
      if (residuals) this.lastResiduals.set(residuals, offset);
      residuals?.forEach((residual, i) => (swept[offset + i] += residual));
      offset += source.port.size;
    }
    return swept;
  }

  /** Overwrites a computed value, so its producer must run again. */
  private assign(source: Source, value: unknown): void {
    const port: { value: unknown } = source.port;
    const same = source.port.kind !== 'array' && Object.is(port.value, value);
    port.value = value;
    if (source.producer && !(source.port.kind === 'array' ? source.isIntact() : same))
      source.producer.stale = true;
    source.publish();
  }
}
