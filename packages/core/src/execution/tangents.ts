import { EvaluationError } from '../errors.js';
import type { NumericPort } from '../model/port.js';
import { correctionBy } from '../solvers/linear-system.js';
import { addInto } from '../support/arrays.js';
import { resultsAlong, slopesAlong, unitDirection } from './local-differences.js';
import type { Link, Source, Step } from './graph.js';

/** How a value changes with each of several causes: one column for each. A missing column is 0. */
export type Tangent = (Float64Array | undefined)[];

interface EquationOptions {
  /** They are the equations that one implicit component solves for itself. */
  readonly isInner?: boolean;
  readonly before?: (step: Step) => void;
}

const isMoving = (column: Float64Array | undefined): column is Float64Array =>
  column?.some((value) => value !== 0) ?? false;

/** The chain rule, applied forwards through a model at its present values. */
export class Tangents {
  readonly #bySource = new Map<Source, Tangent>();
  /** False once a change has reached a discrete output, whose effect on its readers no derivative shows. */
  isComplete = true;

  of(source: Source): Tangent {
    return this.#bySource.get(source) ?? [];
  }

  /** Makes a change of a source one of the causes. */
  seed(source: Source, column: number, change: Float64Array): void {
    const tangent = this.of(source);
    tangent[column] = change;
    this.#bySource.set(source, tangent);
  }

  /** The tangent of the input at the end of a link. */
  through({ source, target, conversion, indices }: Link): Tangent {
    return this.of(source).map(
      (column) =>
        column &&
        Float64Array.from({ length: target.size }, (_, i) => column[indices?.[i] ?? i] * conversion.factor),
    );
  }

  /**
   * Passes the tangents through steps whose `unknowns` are found by a solver. By the implicit function
   * theorem, those change by just so much that the equations still hold.
   * @param causes How many columns there are.
   */
  passSolved(
    steps: readonly Step[],
    unknowns: readonly Source[],
    causes: number,
    options?: EquationOptions,
  ): void {
    const equations = this.equations(steps, unknowns, causes, options);
    const correct = correctionBy(equations.slice(causes));
    if (!correct && unknowns.length > 0)
      throw new EvaluationError(
        `${steps.map(({ path }) => path).join(', ')} has no derivatives here: its Jacobian is singular.`,
      );
    const shifts = equations.slice(0, causes).map((column) => correct?.(column));
    for (const source of steps.flatMap(({ sources }) => sources)) {
      const tangent = this.of(source);
      const whole = shifts.map((shift, cause) => {
        const column = tangent[cause]?.slice() ?? new Float64Array(source.port.size);
        shift?.forEach((amount, unknown) => {
          const effect = tangent[causes + unknown];
          if (effect) addInto(column, effect, amount);
        });
        return column;
      });
      this.#bySource.set(source, whole);
    }
  }

  /**
   * The columns of the derivatives of a cycle's equations: first for each cause, then for each element
   * of the unknowns. The equation of a state is its residual, and of any other, `swept − guess`.
   */
  equations(
    steps: readonly Step[],
    unknowns: readonly Source[],
    causes: number,
    { isInner, before }: EquationOptions = {},
  ): Float64Array[] {
    let count = 0;
    const offsets = unknowns.map((source) => {
      const { size } = source.port;
      for (let i = 0; i < size; i++)
        this.seed(source, causes + count + i, new Float64Array(size).fill(1, i, i + 1));
      return (count += size) - size;
    });
    const columns = Array.from({ length: causes + count }, () => new Float64Array(count));
    for (const step of steps) {
      before?.(step);
      const isOpen = isInner || step.hasStates;
      if (!isOpen) this.pass(step, causes + count);
      const residuals = isOpen ? this.#effects(step) : undefined;
      step.numericSources.forEach((source, i) => {
        const offset = offsets[unknowns.indexOf(source)];
        if (offset === undefined) return;
        (residuals?.[i] ?? this.of(source)).forEach((column, j) => column && columns[j].set(column, offset));
        for (let j = offset; !isOpen && j < offset + source.port.size; j++) columns[causes + j][j] -= 1;
      });
    }
    return columns;
  }

  /** Passes the tangents through a step that needs no solver. */
  pass(step: Step, causes: number): void {
    if (step.isImplicit) {
      for (const source of step.sources) this.#bySource.delete(source);
      return this.passSolved([step], step.numericSources, causes, { isInner: true });
    }
    this.#effects(step).forEach((tangent, i) => this.#bySource.set(step.numericSources[i], tangent));
  }

  /** The tangent of each of a step's results: its outputs, or its residuals. */
  #effects(step: Step): Tangent[] {
    const outputs = step.numericSources;
    const moving = [
      ...step.links.map((link) => ({ port: link.target as NumericPort, tangent: this.through(link) })),
      ...(step.isImplicit ? outputs : []).map((source) => ({
        port: source.port as NumericPort,
        tangent: this.of(source),
      })),
    ].filter(({ tangent }) => tangent.some(isMoving));
    const effects = outputs.map((): Tangent => []);
    if (moving.length === 0) return effects;
    if (step.sources.some(({ port, links }) => port.kind === 'discrete' && links.length > 0))
      this.isComplete = false;
    const effect = (result: number, column: number): Float64Array =>
      (effects[result][column] ??= new Float64Array(outputs[result].port.size));
    const partials = step.linearize();
    for (const { port, tangent } of moving) {
      for (const block of partials?.blocksOf(port) ?? []) {
        const result = partials!.results.indexOf(block.of);
        tangent.forEach((change, column) => change && block.addEffect(change, effect(result, column)));
      }
    }
    const undeclared = moving.filter(({ port }) => !partials?.blocksOf(port));
    if (undeclared.length > 0) addDifferences(step, undeclared, effect);
    return effects;
  }
}

/** Runs the component once for each element that moves or once for each cause, whichever is fewer. */
function addDifferences(
  step: Step,
  moving: readonly { readonly port: NumericPort; readonly tangent: Tangent }[],
  effect: (result: number, column: number) => Float64Array,
): void {
  // In a cycle, the outputs may date from before the last small change of an input.
  const results = resultsAlong(step, new Map(), 0);
  const columns = [
    ...new Set(moving.flatMap(({ tangent }) => tangent.flatMap((column, i) => (isMoving(column) ? i : [])))),
  ];
  if (columns.length <= moving.reduce((count, { port }) => count + port.size, 0)) {
    for (const column of columns) {
      const direction = new Map(
        moving.flatMap(({ port, tangent }) => (tangent[column] ? [[port, tangent[column]] as const] : [])),
      );
      slopesAlong(step, direction, results).forEach((slopes, result) =>
        addInto(effect(result, column), slopes),
      );
    }
    return;
  }
  for (const { port, tangent } of moving) {
    for (let element = 0; element < port.size; element++) {
      slopesAlong(step, unitDirection(port, element), results).forEach((slopes, result) =>
        tangent.forEach(
          (change, column) => change && addInto(effect(result, column), slopes, change[element]),
        ),
      );
    }
  }
}
