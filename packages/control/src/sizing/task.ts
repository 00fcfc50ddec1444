import type { Solver } from '../modelling/index.js';
import type { ProgramArrays, ReducedProgram } from '../modelling/solving/index.js';

/** An LP over time steps whose few sizes tie the steps together, and how to search it. */
export interface Task {
  readonly solver: Solver;
  /** Its first objective is the cost. Any other chooses among equally cheap dispatches. */
  readonly program: ProgramArrays;
  readonly steps: number;
  /** The time step of each row, or -1. */
  readonly stepOfRow: Int32Array;
  /** The columns that are sizes. */
  readonly sizes: readonly number[];
  /** What is paid once if any of some sizes is above zero. */
  readonly lumpSums: readonly { readonly columns: readonly number[]; readonly cost: number }[];
  readonly gap: number;
  readonly method: 'auto' | 'interior' | 'highs';
  /** Whether the interior point's own flows will do. */
  readonly sizesOnly?: boolean;
  /** Whether a stop takes the interior point's sizes as they are, feasible or not. */
  readonly stopsAtOnce?: boolean;
  /** When the search must end, on the clock of `performance.now`. */
  readonly deadline: number;
  /** Whether the user has asked it to end. */
  interrupted(): boolean;
}

/** A value and two kinds of dual, for the columns and rows of a task's program. */
export interface Point {
  readonly cost: number;
  readonly values: Float64Array;
  /** The rise in cost for each unit by which a column is pushed up. */
  readonly margins: Float64Array;
  readonly rowDuals: Float64Array;
}

export function mustStop(task: Task): boolean {
  return performance.now() > task.deadline || task.interrupted();
}

/** Values at their places in the whole program, with 0 for what the reduced one lacks. */
export function spread(values: Float64Array, places: Int32Array): Float64Array {
  const whole = new Float64Array(places.length);
  for (let i = 0; i < places.length; i++) if (places[i] >= 0) whole[i] = values[places[i]];
  return whole;
}

/** A reduced program's point, as one of the whole program. */
export function wholePoint(reduced: ReducedProgram, { cost, values, margins, rowDuals }: Point): Point {
  const { columnAt, rowAt } = reduced;
  return {
    cost,
    values: reduced.expand(values),
    margins: spread(margins, columnAt),
    rowDuals: spread(rowDuals, rowAt),
  };
}
