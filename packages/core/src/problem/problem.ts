import { InputError } from '../errors.js';
import { placedCheck, type Check } from '../model/check.js';
import { stateOf, type Component } from '../model/component.js';
import type { Design } from '../model/design.js';
import { Group } from '../model/group.js';
import { describeShape } from '../model/port.js';
import type { WiredModel } from '../wiring/wire.js';
import { collectDesign } from './collect-design.js';
import type { DriverResult } from './driver-result.js';
import { listVariables, type ListOptions, type VariableListing } from './listing.js';
import { ReadyModel } from './ready-model.js';
import { computeTotals, type Totals, type TotalsOptions } from './totals.js';
import type { Assignment, UnitsOption, VariableAccess } from './variable-access.js';

const MOST_WARNINGS = 100;

export interface ProblemOptions {
  /** The top group. Default: an empty one. */
  readonly model?: Group;
  /** Called once for each distinct warning. Default: print it to standard error. */
  readonly onWarning?: (message: string) => void;
  /** Do not give checks as warnings too, for a caller that shows them itself. Default: false. */
  readonly quietChecks?: boolean;
}

/** What a name refers to. */
export interface VariableInfo {
  readonly kind: 'scalar' | 'array' | 'discrete';
  readonly size: number;
  readonly units: string | undefined;
  /** Whether it, or an input that it feeds, takes whole numbers only. */
  readonly integer: boolean;
  /** The path of the component that computes it. Without one it can be set. */
  readonly computedBy: string | undefined;
}

/** A model with its values: set it up once, then set inputs, run and read outputs. */
export class Problem {
  readonly model: Group;
  /** What `runDriver` runs. */
  driver: Driver | undefined;
  readonly #assignments = new Map<string, Assignment>();
  readonly #warnings = new Set<string>();
  readonly #onWarning: (message: string) => void;
  readonly #checks: Check[] = [];
  readonly #quietChecks: boolean;
  #setup: Promise<void> | undefined;
  #ready: ReadyModel | undefined;

  constructor({ model = new Group(), onWarning, quietChecks = false }: ProblemOptions = {}) {
    this.#quietChecks = quietChecks;
    this.model = model;
    this.#onWarning = onWarning ?? ((message) => console.warn(`warning: ${message}`));
  }

  /** The distinct warnings so far. */
  get warnings(): readonly string[] {
    return [...this.#warnings];
  }

  /** Reports something that does not stop the run, once. */
  warn(message: string): void {
    // A warning that quotes a number can differ in each case of a long sweep.
    if (this.#warnings.size >= MOST_WARNINGS) message = 'Further warnings are not shown.';
    if (this.#warnings.has(message)) return;
    this.#warnings.add(message);
    this.#onWarning(message);
  }

  /** The checks that it and its components have raised, and that hold for the last run. */
  get checks(): Check[] {
    const raised = (this.#ready?.wired.steps ?? []).flatMap(({ component, path }) => {
      const { standingChecks, runChecks = [] } = stateOf(component);
      return [...standingChecks, ...runChecks].map((check) => placedCheck(check, path));
    });
    return [...this.#checks, ...raised];
  }

  /** Raises a check that holds for every run, as the reader of a study does for what it finds there. */
  raiseCheck(check: Check): void {
    this.#checks.push(check);
    this.announce(check.message);
  }

  /** @internal Gives a check's message as a warning, unless the caller shows checks itself. */
  announce(message: string): void {
    if (!this.#quietChecks) this.warn(message);
  }

  /** Loads files and wires the model. Throws a `SetupError` with every fault. Later calls do nothing. */
  setup(): Promise<void> {
    return (this.#setup ??= this.#setUp());
  }

  /** Runs the components whose inputs changed, and converges the cycles. */
  runModel(): void {
    this.#readyModel().run();
  }

  /** Runs `driver` on the model's design variables, objective and constraints, from the present values. */
  async runDriver(): Promise<DriverResult> {
    if (!this.driver)
      throw new InputError('The problem has no driver. Set `problem.driver`, or call runModel.');
    return this.driver.run(this, this.getDesign());
  }

  /** The design variables, objective and constraints of all groups. */
  getDesign(): Design {
    return collectDesign(this.#readyModel().wired);
  }

  /** Derivatives through the whole model by finite differences, in the variables' own units. */
  computeTotals(options: TotalsOptions = {}): Totals {
    return computeTotals(this, options);
  }

  /** A number for a scalar, or a copy of an array, by promoted or absolute name. It throws for what a failed run did not reach. */
  getVal(name: string, options: UnitsOption = {}): number | Float64Array {
    const access = this.#readyModel().readable(name);
    const values = access.read(options);
    return access.port.kind === 'scalar' ? values[0] : values;
  }

  /** `getVal` for a variable that must hold one number. */
  getScalar(name: string, options: UnitsOption = {}): number {
    const access = this.#readyModel().readable(name);
    if (access.port.size > 1)
      throw new InputError(`'${name}' is ${describeShape(access.port)}, not a scalar.`);
    return access.read(options)[0];
  }

  /** `getVal`, always as an array. */
  getArray(name: string, options: UnitsOption = {}): Float64Array {
    return this.#readyModel().readable(name).read(options);
  }

  getDiscrete(name: string): unknown {
    const { port } = this.#readyModel().readable(name);
    if (port.kind !== 'discrete') throw new InputError(`'${name}' is not discrete: use getVal.`);
    return port.value;
  }

  /** Sets an input or independent variable, or a first guess in a cycle. A number fills an array. */
  setVal(name: string, value: number | ArrayLike<number>, options: UnitsOption = {}): void {
    this.#readyModel().set(name, value, options);
    this.#remember({
      name,
      value: typeof value === 'number' ? value : Float64Array.from(value),
      units: options.units,
    });
  }

  setDiscrete(name: string, value: unknown): void {
    this.#readyModel().set(name, value, {});
    this.#remember({ name, value, discrete: true });
  }

  /** @internal What was set since setup, in order, so that a copy on a worker can be made the same. */
  get assignments(): Assignment[] {
    return [...this.#assignments.values()];
  }

  /** @internal */
  get components(): Component<unknown>[] {
    return this.#readyModel().wired.steps.map(({ component }) => component);
  }

  /** @internal */
  get wired(): WiredModel {
    return this.#readyModel().wired;
  }

  /** @internal Throws if the last run failed. */
  checkSucceeded(): void {
    this.#readyModel().checkSucceeded();
  }

  /** @internal A variable, for reading many times without look-ups or copies. */
  access(name: string): VariableAccess {
    return this.#readyModel().index.get(name);
  }

  /** @internal `access` to a variable that nothing computes. */
  settable(name: string): VariableAccess {
    const access = this.access(name);
    if (!access.source.producer) return access;
    throw new InputError(`Cannot vary '${name}': it is computed as '${access.source.path}'.`);
  }

  /** What a promoted or absolute name refers to. Throws an `InputError` with a suggestion if nothing. */
  describe(name: string): VariableInfo {
    const { port, source } = this.#readyModel().index.get(name);
    const integer = source.port.integer || source.links.some(({ target }) => target.integer);
    return {
      kind: port.kind,
      size: port.size,
      units: port.units,
      integer,
      computedBy: source.producer?.path,
    };
  }

  has(name: string): boolean {
    return this.#readyModel().index.find(name) !== undefined;
  }

  listInputs(options: ListOptions = {}): VariableListing[] {
    return listVariables(this.#readyModel().wired.variables, 'input', options);
  }

  listOutputs(options: ListOptions = {}): VariableListing[] {
    return listVariables(this.#readyModel().wired.variables, 'output', options);
  }

  /** The components' paths in the order in which they run. Each cycle is one inner list. */
  listRunOrder(): string[][] {
    return this.#readyModel().runOrder();
  }

  /** Frees what the components hold outside JavaScript, such as solver memory. */
  dispose(): void {
    for (const { component } of this.#ready?.wired.steps ?? []) component.dispose?.();
    this.#ready = undefined;
  }

  async #setUp(): Promise<void> {
    this.#ready = await ReadyModel.of(this.model, (message, isCheck) =>
      isCheck ? this.announce(message) : this.warn(message),
    );
  }

  #remember(assignment: Assignment): void {
    this.#assignments.delete(assignment.name);
    this.#assignments.set(assignment.name, assignment);
  }

  #readyModel(): ReadyModel {
    if (!this.#ready) throw new InputError('The problem is not set up. Call `await problem.setup()` first.');
    return this.#ready;
  }
}

/** Runs a model many times. */
export interface Driver {
  /** Starts from the problem's present values, and leaves it at the case that the result describes. */
  run(problem: Problem, design: Design): Promise<DriverResult>;
}
