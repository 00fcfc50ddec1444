import { elementsOf, type ArrayPort, type ScalarPort } from '../model/port.js';
import type { Cycle, NonlinearSolver } from '../solvers/nonlinear-solver.js';
import type { Source, Step } from './graph.js';

type NumericSource = Source & { readonly port: ScalarPort | ArrayPort };

const isNumeric = (source: Source): source is NumericSource => source.port.kind !== 'discrete';

function gather(sources: readonly NumericSource[]): Float64Array {
  const values = new Float64Array(sources.reduce((size, { port }) => size + port.size, 0));
  let offset = 0;
  for (const { port } of sources) {
    values.set(elementsOf(port), offset);
    offset += port.size;
  }
  return values;
}

/** Steps that feed each other, presented to a solver as a fixed-point problem. */
export class CycleRunner implements Cycle {
  readonly name: string;
  /** Every output that the cycle itself reads. */
  private readonly couplings: Source[];
  /** The couplings that are read before they are computed. */
  private readonly feedback: Source[];
  private readonly unknowns: NumericSource[];
  private readonly firstGuesses = new Map<Source, unknown>();
  private solved = false;
  discreteValuesSettled = true;

  constructor(
    readonly steps: readonly Step[],
    private readonly solver: () => NonlinearSolver,
  ) {
    this.name = steps.map((step) => step.path).join(', ');
    const readBy = (readers: readonly Step[], { sources }: Step): Source[] =>
      sources.filter(({ links }) => links.some(({ reader }) => readers.includes(reader)));
    this.couplings = steps.flatMap((step) => readBy(steps, step));
    this.feedback = steps.flatMap((step, index) => readBy(steps.slice(0, index + 1), step));
    this.unknowns = this.feedback.filter(isNumeric);
    for (const source of this.couplings) this.keepGuess(source);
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
    this.solver().solve(this, gather(this.unknowns));
    for (const step of this.steps) step.stale = false;
    this.solved = true;
  }

  sweep(guess: Float64Array): Float64Array {
    let offset = 0;
    for (const source of this.unknowns) {
      const { kind, size } = source.port;
      this.assign(source, kind === 'array' ? guess.subarray(offset, offset + size) : guess[offset]);
      offset += size;
    }
    const discrete = this.feedback.filter((source) => !isNumeric(source));
    const before = discrete.map(({ port }) => port.value);
    for (const step of this.steps) step.run();
    this.discreteValuesSettled = discrete.every(({ port }, i) => Object.is(port.value, before[i]));
    return gather(this.unknowns);
  }

  stillMoving(isSettled: (before: number, after: number) => boolean): string[] {
    const before = this.couplings.map((source) => (isNumeric(source) ? gather([source]) : source.port.value));
    for (const step of this.steps) step.run();
    return this.couplings.flatMap((source, index) => {
      if (!isNumeric(source)) return Object.is(source.port.value, before[index]) ? [] : [source.path];
      const [old, now] = [before[index] as Float64Array, elementsOf(source.port)];
      const at = now.findIndex((value, i) => !isSettled(old[i], value));
      return at < 0 ? [] : [`${source.path} (${old[at].toPrecision(6)} to ${now[at].toPrecision(6)})`];
    });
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
