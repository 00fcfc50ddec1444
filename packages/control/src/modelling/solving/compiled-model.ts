import { InputError, writeFileAtomically } from '#core';
import type { Highs } from 'highs';
import type { Backend } from '../backend.js';
import { boundsOf } from '../bounds.js';
import { HighsBackend } from './highs-backend.js';
import { endingAtVertex, type HighsOptions } from './highs-options.js';
import { failureOf } from './highs-failure.js';
import type { LinearModel } from '../linear-model.js';
import { lpFileText } from './lp-file.js';
import { graphOf } from '../network/graph.js';
import { NetworkBackend } from '../network/network-backend.js';
import { minimizeInTurn } from './objectives.js';
import { Solution } from '../solution.js';
import type { SolveResult } from '../solve-result.js';
import { SparseProgram } from '../sparse-program.js';

export interface CompileOptions {
  /** The most seconds that HiGHS may take for one solve. Default: no limit. */
  readonly timeLimit?: number;
  /** Options by their names in HiGHS, such as `mip_rel_gap`. */
  readonly solverOptions?: HighsOptions;
  /**
   * `network` first tries a much faster method for LPs in which no variable is in more than two
   * constraints. HiGHS takes over whenever that cannot prove an optimum. Default: `highs`.
   */
  readonly method?: 'highs' | 'network';
}

export interface SolveOptions {
  /** Forget the last basis, so that the choice among tied optima cannot depend on earlier solves. Default: false. */
  readonly cold?: boolean;
  /** A hint that the data has slid forward by this many steps since the last solve. Default: 0. */
  readonly shift?: number;
  /** How many of the objectives to apply, from the first. Default: all. */
  readonly objectives?: number;
}

/**
 * A model inside the solver. Change its parameters and solve again; dispose of it when done.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const demand = model.addParameter('demand', { value: [3, 8] });
 * const grid = new GridBlock(model, 'grid', { importLimit: 10, importPrice: 50 });
 * model.addArc(grid.port, new DemandBlock(model, 'load', { demand }).port);
 * model.minimize(model.totalCost());
 * const compiled = (await loadSolver()).compile(model);
 * console.log(optimumOf(compiled.solve()).objective); // 550 USD
 * demand.set([4, 9]);
 * console.log(optimumOf(compiled.solve()).objective); // 650 USD
 * compiled.dispose();
 * ```
 */
export class CompiledModel {
  private readonly program: SparseProgram;
  private readonly network?: NetworkBackend;
  private general?: HighsBackend;

  /** @internal */
  constructor(
    private readonly highs: Highs,
    model: LinearModel,
    private readonly options: CompileOptions = {},
  ) {
    this.program = new SparseProgram(model);
    if (this.program.columnCount === 0) throw new InputError('The model has no variables.');
    if (this.program.integrality !== undefined && this.program.objectives.length > 1) {
      throw new InputError('A model with integers may have only one objective.');
    }
    const graph = options.method === 'network' ? graphOf(this.program) : undefined;
    if (graph !== undefined) this.network = new NetworkBackend(this.program, graph, model.declarations);
    // HiGHS starts at once if it has options, so that a wrong one is reported now.
    if (graph === undefined || options.solverOptions !== undefined) this.startHighs();
  }

  /** Solves at the parameters' present values, starting from the last basis. */
  solve({ cold = false, shift = 0, objectives = Infinity }: SolveOptions = {}): SolveResult {
    const { program, network } = this;
    program.refresh();
    if (cold) network?.reset();
    else network?.shift(shift);
    const quick = network && this.optimize(network, objectives);
    if (quick !== undefined) return { status: 'optimal', solution: quick };
    const general = this.general ?? this.startHighs();
    general.syncMatrix();
    if (cold || network !== undefined) general.reset();
    // HiGHS counts its time limit over all the solves of a model.
    general.model.zeroAllClocks();
    const solution = this.optimize(general, objectives);
    if (solution !== undefined) return { status: 'optimal', solution };
    return failureOf(this.highs, general.model, program, () => {
      return general.minimize(new Float64Array(program.columnCount), boundsOf(program)) !== undefined;
    });
  }

  /** Writes the model, at the parameters' present values, in the CPLEX LP format. */
  writeLpFile(path: string): void {
    this.program.refresh();
    writeFileAtomically(path, lpFileText(this.program));
  }

  /** Frees the solver's memory, which garbage collection does not. */
  dispose(): void {
    this.general?.model.dispose();
  }

  private optimize(backend: Backend, objectives: number): Solution | undefined {
    const { program } = this;
    const optimum = minimizeInTurn(backend, program, objectives);
    if (optimum === undefined) return undefined;
    const duals = program.integrality ? undefined : { columns: optimum.colDual, rows: optimum.rowDual };
    return new Solution(program, optimum.colValue, duals);
  }

  private startHighs(): HighsBackend {
    const { timeLimit, solverOptions: given = {} } = this.options;
    const solverOptions = this.program.objectives.length > 1 ? endingAtVertex(given) : given;
    const general = new HighsBackend(this.highs, this.program);
    try {
      general.setOptions({ ...solverOptions, ...(timeLimit !== undefined && { time_limit: timeLimit }) });
    } catch (error) {
      general.model.dispose();
      throw error;
    }
    return (this.general = general);
  }
}
