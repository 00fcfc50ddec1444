import { InputError } from '../errors.js';
import { placedCheck, type Check } from '../model/check.js';
import { Component, stateOf } from '../model/component.js';
import type { Design } from '../model/design.js';
import { Group } from '../model/group.js';
import type { VariableName } from '../model/handles.js';
import { describeShape } from '../model/port.js';
import type { WiredModel } from '../wiring/wire.js';
import { OptionNames } from '../support/option-names.js';
import { checkPartials, type CheckPartialsOptions, type PartialsCheck } from './check-partials.js';
import { collectDesign } from './collect-design.js';
import type { DriverResult } from './driver-result.js';
import { listVariables, type ListOptions, type VariableListing } from './listing.js';
import { ReadyModel } from './ready-model.js';
import { computeTotals, type Names, type Totals, type TotalsOptions } from './totals.js';
import { readValueArguments, type ValueArguments } from './value-arguments.js';
import type { Assignment, VariableAccess, VariableInfo } from './variable-access.js';

const MOST_WARNINGS = 100;
const OPTIONS = new OptionNames('model driver onWarning quietChecks');

export interface ProblemOptions {
  /** The top group. Default: an empty one. */
  readonly model?: Group;
  /** What `runDriver` runs. Default: none. */
  readonly driver?: Driver;
  /** Called once for each distinct warning. Default: print it to standard error. */
  readonly onWarning?: (message: string) => void;
  /** Do not give checks as warnings too, for a caller that shows them itself. Default: false. */
  readonly quietChecks?: boolean;
}

/**
 * A model with its values: set it up once, then set inputs, run and read outputs.
 *
 * @example
 * ```ts
 * import { IndependentVariables, Problem } from 'plantwright/core';
 *
 * const problem = new Problem();
 * problem.model.addSubsystem('wind', new IndependentVariables({ rating: { units: 'kW' } }));
 * await problem.setup();
 * problem.setVal('wind.rating', 6, 'MW');
 * problem.runModel();
 * console.log(problem.getVal('wind.rating')); // 6000
 * ```
 */
export class Problem {
  readonly model: Group;
  /** What `runDriver` runs. */
  driver: Driver | undefined;
  /** @internal Takes the place of one pass through the model, as for a plant that is run for several years. */
  runner: (() => void) | undefined;
  readonly #assignments = new Map<string, Assignment>();
  readonly #warnings = new Set<string>();
  readonly #onWarning: (message: string) => void;
  readonly #checks: Check[] = [];
  readonly #quietChecks: boolean;
  readonly #warn = (message: string): void => this.warn(message);
  #setup: Promise<void> | undefined;
  #ready: ReadyModel | undefined;

  /** @param given The options, or the top group alone. */
  constructor(given: ProblemOptions | Group = {}) {
    const options = given instanceof Group ? { model: given } : given;
    this.#onWarning = options.onWarning ?? ((message) => console.warn(`warning: ${message}`));
    const { model = new Group(), driver, quietChecks = false } = OPTIONS.read(options, this.#warn, 'Problem');
    if (!(model instanceof Group) || given instanceof Component)
      throw new InputError("A problem's model must be a Group. Add a component with model.addSubsystem.");
    this.model = model;
    this.driver = driver;
    this.#quietChecks = quietChecks;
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
    const checks = [...this.#checks];
    for (const { component, path, runChecks } of this.#ready?.wired.steps ?? []) {
      for (const check of stateOf(component).standingChecks) checks.push(placedCheck(check, path));
      for (const check of runChecks ?? []) checks.push(placedCheck(check, path));
    }
    return checks;
  }

  /** @internal Raises a check that holds for every run, as the reader of a study does for what it finds there. */
  raiseCheck(check: Check): void {
    this.#checks.push(check);
    this.announce(check.message);
  }

  /** @internal Tells the user how the run is going, such as on which workers. It is no warning about the results. */
  remark(message: string): void {
    this.#onWarning(message);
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
    const ready = this.#readyModel();
    if (this.runner) this.runner();
    else ready.run();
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

  /** Derivatives through the whole model, in the variables' own units: from declared partials, or by finite differences. */
  computeTotals(options: TotalsOptions | Names = {}, wrt?: Names): Totals {
    return computeTotals(this, options, wrt);
  }

  /** Compares every declared partial with finite differences at the present inputs, and warns of each that differs. */
  checkPartials(options: CheckPartialsOptions = {}): PartialsCheck[] {
    return checkPartials(this.#readyModel(), options, this.#warn);
  }

  /** A number for a scalar or a single index, or else a copy of the array. It throws for what a failed run did not reach. */
  getVal(name: VariableName, ...options: ValueArguments): number | Float64Array {
    const access = this.#readyModel().readable(name);
    const read = readValueArguments(options, this.#warn, 'getVal', access.name);
    const values = access.read(read);
    return access.port.kind === 'scalar' || typeof read.indices === 'number' ? values[0] : values;
  }

  /** `getVal` for a variable that must hold one number. */
  getScalar(name: VariableName, ...options: ValueArguments): number {
    const access = this.#readyModel().readable(name);
    const values = access.read(readValueArguments(options, this.#warn, 'getScalar', access.name));
    if (values.length !== 1)
      throw new InputError(`'${access.name}' is ${describeShape(access.port)}, not a scalar.`);
    return values[0];
  }

  /** `getVal`, always as an array. */
  getArray(name: VariableName, ...options: ValueArguments): Float64Array {
    const access = this.#readyModel().readable(name);
    return access.read(readValueArguments(options, this.#warn, 'getArray', access.name));
  }

  getDiscrete(name: VariableName): unknown {
    const access = this.#readyModel().readable(name);
    if (access.port.kind !== 'discrete')
      throw new InputError(`'${access.name}' is not discrete: use getVal.`);
    return access.port.value;
  }

  /** Sets an input or independent variable, or a first guess in a cycle. A number fills an array. */
  setVal(name: VariableName, value: number | ArrayLike<number>, ...options: ValueArguments): void {
    const access = this.access(name);
    const { units, indices } = readValueArguments(options, this.#warn, 'setVal', access.name);
    this.#readyModel().set(access, value, { units, indices });
    // Only the last setting of a name is kept, so it must hold the whole array.
    if (indices !== undefined) return this.#remember({ name: access.name, value: access.read({}) });
    const copy = typeof value === 'number' ? value : Float64Array.from(value);
    this.#remember({ name: access.name, value: copy, units });
  }

  setDiscrete(name: VariableName, value: unknown): void {
    const access = this.access(name);
    this.#readyModel().set(access, value, {});
    this.#remember({ name: access.name, value, discrete: true });
  }

  /** @internal */
  get ready(): ReadyModel {
    return this.#readyModel();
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
  access(name: VariableName): VariableAccess {
    return this.#readyModel().index.get(name);
  }

  /** @internal `access` to a variable that nothing computes. */
  settable(name: string): VariableAccess {
    const access = this.access(name);
    if (!access.source.producer) return access;
    throw new InputError(`Cannot vary '${name}': it is computed as '${access.source.path}'.`);
  }

  /** What a promoted or absolute name refers to. Throws an `InputError` with a suggestion if nothing. */
  describe(name: VariableName): VariableInfo {
    return this.access(name).describe();
  }

  has(name: VariableName): boolean {
    return this.#readyModel().index.find(name) !== undefined;
  }

  listInputs(options: ListOptions = {}): VariableListing[] {
    return listVariables(this.wired.variables, 'input', options, this.#warn);
  }

  listOutputs(options: ListOptions = {}): VariableListing[] {
    return listVariables(this.wired.variables, 'output', options, this.#warn);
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
