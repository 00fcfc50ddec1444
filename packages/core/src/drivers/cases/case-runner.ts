import { elementsOf } from '../../model/port.js';
import type { Problem } from '../../problem/problem.js';
import type { Assignment } from '../../problem/variable-access.js';
import { mean } from '../../support/arrays.js';
import { NO_CONVERSION, unitConversion, type Conversion } from '../../units/conversion.js';
import type { Point } from './factors.js';
import type { CaseLayout } from './layout.js';
import type { Probe } from './responses.js';

/** What a model gave at one point. */
export interface Readings {
  /** One for each probe. */
  readonly values: readonly number[];
  /** The warnings that are new on this worker. */
  readonly warnings: readonly string[];
  /** The ids of the checks that it raised, if the model looks for any. */
  readonly checks?: readonly string[];
}

/** A model as the local optimizers see it. */
export type PointRunner = Pick<CaseRunner, 'run' | 'slopesAt'>;

export function replay(problem: Problem, assignments: readonly Assignment[]): void {
  for (const { name, value, units, discrete } of assignments) {
    if (discrete) problem.setDiscrete(name, value);
    else problem.setVal(name, value as number | Float64Array, { units });
  }
}

function conversionOf(from: string | undefined, to: string | undefined): Conversion {
  return from === to ? NO_CONVERSION : unitConversion(from ?? 'unitless', to ?? 'unitless');
}

function readerOf(problem: Problem, { variable, element, units, role }: Probe): () => number {
  // A config value may choose a model that lacks a recorded output.
  if (role === 'recorded' && !problem.has(variable)) return () => NaN;
  const { port } = problem.access(variable);
  if (port.kind === 'discrete') return () => NaN;
  const { factor, offset } = conversionOf(port.units, units);
  return () => (element === 'mean' ? mean(elementsOf(port)) : elementsOf(port)[element]) * factor + offset;
}

/** Evaluates one problem at point after point. */
export class CaseRunner {
  readonly #readers: (() => number)[];
  /** The design variables in their own units, so that elements that do not vary are never converted. */
  readonly #drafts: ReadonlyMap<string, Float64Array>;
  readonly #conversions: Conversion[];
  #warned = 0;

  constructor(
    private readonly problem: Problem,
    private readonly layout: Pick<CaseLayout, 'factors' | 'probes'>,
  ) {
    this.#readers = layout.probes.map((probe) => readerOf(problem, probe));
    this.#drafts = new Map(layout.factors.map(({ variable }) => [variable, problem.getArray(variable)]));
    this.#conversions = layout.factors.map(({ variable, units }) =>
      conversionOf(units, problem.describe(variable).units),
    );
  }

  /** Sets the design variables. */
  place(point: Point): void {
    this.layout.factors.forEach(({ variable, elements }, i) => {
      const draft = this.#drafts.get(variable)!;
      const { factor, offset } = this.#conversions[i];
      for (const element of elements) draft[element] = (point[i] as number) * factor + offset;
    });
    for (const [variable, draft] of this.#drafts) this.problem.setVal(variable, draft);
  }

  /** For each factor, the slope of each reading, by the chain rule. Nothing unless the model declares partials. */
  slopesAt(point: Point): number[][] | undefined {
    const { problem } = this;
    const { factors, probes } = this.layout;
    if (!problem.ready.hasPartials) return undefined;
    // Any finite difference within a component then stays inside the bounds.
    const sides = factors.map(({ lower, upper }, i) =>
      upper - (point[i] as number) < (point[i] as number) - lower ? -1 : 1,
    );
    const causes = factors.map(({ variable, elements }, i) => {
      const access = problem.access(variable);
      const change = new Float64Array(access.port.size);
      for (const element of elements) change[element] = sides[i] * this.#conversions[i].factor;
      return { access, change };
    });
    const used = probes.filter(({ role }) => role !== 'recorded');
    const accesses = used.map(({ variable }) => problem.access(variable));
    const scales = used.map(({ units }, i) => conversionOf(accesses[i].port.units, units).factor);
    this.place(point);
    const slopes = problem.ready.slopes(causes, accesses);
    return (
      slopes &&
      sides.map((side, j) => used.map(({ element }, i) => side * scales[i] * slopes[i][j][element as number]))
    );
  }

  run(point: Point): Readings {
    const { problem } = this;
    const { probes } = this.layout;
    this.place(point);
    problem.runModel();
    const values = this.#readers.map((read) => read());
    const bad = values.findIndex((value, i) => probes[i].role !== 'recorded' && Number.isNaN(value));
    if (bad >= 0) throw new Error(`'${probes[bad].name}' has no value.`);
    const warnings = problem.warnings.slice(this.#warned);
    this.#warned += warnings.length;
    return { values, warnings };
  }
}
