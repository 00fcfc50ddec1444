import { InputError } from '../errors.js';
import type { NonlinearSolver } from '../solvers/nonlinear-solver.js';
import { OptionNames, type Warn } from '../support/option-names.js';
import { Component } from './component.js';
import type { ConstraintOptions, DesignVarOptions, ObjectiveOptions } from './design.js';
import type { VariableName } from './handles.js';

export type System = Component<unknown> | Group;

/** A name, a glob such as `*_in`, or a pair of a name and its new name. */
export type Promotion = string | readonly [from: string, to: string];

export interface SubsystemOptions {
  /** Inputs and outputs that the group knows by their own names. Equal names are connected. */
  readonly promotes?: readonly Promotion[];
  readonly promotesInputs?: readonly Promotion[];
  readonly promotesOutputs?: readonly Promotion[];
  /** OpenMDAO's spellings of those two. */
  readonly promotes_inputs?: readonly Promotion[];
  readonly promotes_outputs?: readonly Promotion[];
}

export interface ConnectOptions {
  /** The elements of the source to pass, in order. Negative ones count from the end. Default: all. */
  readonly srcIndices?: readonly number[];
  /** OpenMDAO's spelling of that. */
  readonly src_indices?: readonly number[];
  /** Where the connection was asked for, such as a file and line. It starts each fault's message. */
  readonly origin?: string;
  /** Let the source be an input, whose value the target then shares. Default: false. */
  readonly fromInput?: boolean;
}

export interface InputDefaults {
  readonly value?: number | ArrayLike<number>;
  /** OpenMDAO's word for `value`. */
  readonly val?: number | ArrayLike<number>;
  readonly units?: string;
}

const NO_OPTIONS = {};
const SCALING = 'ref ref0 scaler adder units origin';
const OPTIONS = {
  addSubsystem: new OptionNames('promotes promotesInputs promotesOutputs'),
  connect: new OptionNames('srcIndices origin fromInput'),
  setInputDefaults: new OptionNames('value units', { val: 'value' }),
  addDesignVar: new OptionNames(`lower upper indices fill integer values name ${SCALING}`),
  addObjective: new OptionNames(`index maximize name ${SCALING}`),
  addConstraint: new OptionNames(`lower upper equals indices name ${SCALING}`),
};

export type Declared<Options> = Options & { readonly name: VariableName };

export interface GroupState {
  readonly children: Map<string, { readonly system: System; readonly options: SubsystemOptions }>;
  readonly connections: (ConnectOptions & { readonly source: VariableName; readonly target: VariableName })[];
  readonly inputDefaults: Map<string, InputDefaults>;
  readonly designVars: Declared<DesignVarOptions>[];
  readonly objectives: Declared<ObjectiveOptions>[];
  readonly constraints: Declared<ConstraintOptions>[];
  sealed: boolean;
  warn: Warn;
  /** Warnings raised before the group joined a problem. */
  readonly earlyWarnings: (readonly [message: string])[];
}

let readState: (group: Group) => GroupState;

export function groupStateOf(group: Group): GroupState {
  return readState(group);
}

/**
 * Components and groups under one name. The order in which they are added does not matter.
 *
 * @example
 * ```ts
 * const square = new FunctionComponent({
 *   inputs: { x: { units: 'm' } },
 *   outputs: { area: { units: 'm**2' } },
 *   compute: ({ x }) => ({ area: x * x }),
 * });
 * const group = new Group();
 * group.addSubsystem('site', new IndependentVariables({ side: { value: 2, units: 'km' } }));
 * group.addSubsystem('square', square, { promotesOutputs: ['area'] });
 * group.connect('site.side', 'square.x');
 * await new Problem(group).setup();
 * ```
 */
export class Group {
  readonly #state: GroupState = {
    children: new Map(),
    connections: [],
    inputDefaults: new Map(),
    designVars: [],
    objectives: [],
    constraints: [],
    sealed: false,
    earlyWarnings: [],
    warn: (message) => this.#state.earlyWarnings.push([message]),
  };

  static {
    readState = (group) => group.#state;
  }

  /** Solves the cycles that lie within this group. Default: the enclosing group's, or Gauss-Seidel. */
  nonlinearSolver: NonlinearSolver | undefined;

  /** Runs once before the children's setup. It may add children and connections. */
  setup?(): void | Promise<void>;

  /** Adds a child and returns it. */
  addSubsystem<S extends System>(name: string, system: S, options: SubsystemOptions = NO_OPTIONS): S {
    const { children } = this.#open();
    if (!/^[^.*?]+$/.test(name))
      throw new InputError(`'${name}' cannot name a subsystem: leave out '.', '*' and '?'.`);
    if (children.has(name)) throw new InputError(`The group already has a subsystem named '${name}'.`);
    if (!(system instanceof Component || system instanceof Group))
      throw new InputError(
        `'${name}' is not a Component or a Group. Give an instance, made with new. If it is one, it comes from a second copy of Plantwright, as when a program mixes ES modules and CommonJS: put "type": "module" in package.json.`,
      );
    children.set(name, { system, options: this.#read('addSubsystem', name, options) });
    return system;
  }

  /** Feeds an output to one or more inputs, by their handles or their promoted names in this group. */
  connect(
    source: VariableName,
    targets: VariableName | readonly VariableName[],
    options: ConnectOptions = NO_OPTIONS,
  ): void {
    const { srcIndices: given, origin, fromInput } = this.#read('connect', source, options);
    const srcIndices = typeof given === 'number' ? [given] : given;
    for (const target of Array.isArray(targets) ? targets : [targets]) {
      this.#open().connections.push({ source, target, srcIndices, origin, fromInput });
    }
  }

  /** Settles the value and units of unconnected inputs that share a promoted name. */
  setInputDefaults(name: string, defaults: InputDefaults): void;
  setInputDefaults(name: string, value: number | ArrayLike<number>, units?: string): void;
  setInputDefaults(name: string, given: InputDefaults | number | ArrayLike<number>, units?: string): void {
    const isValue = typeof given === 'number' || 'length' in given;
    const defaults = isValue ? { value: given, ...(units && { units }) } : given;
    this.#open().inputDefaults.set(name, this.#read('setInputDefaults', name, defaults));
  }

  /** Lets the driver vary an input. Like objectives and constraints, it may be added after setup. */
  addDesignVar(name: VariableName, options: DesignVarOptions = {}): void {
    this.#state.designVars.push({ ...this.#read('addDesignVar', name, options), name });
  }

  /** Names the output that the driver minimizes or maximizes. */
  addObjective(name: VariableName, options: ObjectiveOptions = {}): void {
    this.#state.objectives.push({ ...this.#read('addObjective', name, options), name });
  }

  /** Limits a variable with `lower`, `upper` or `equals`. */
  addConstraint(name: VariableName, options: ConstraintOptions): void {
    this.#state.constraints.push({ ...this.#read('addConstraint', name, options), name });
  }

  #read<Options extends object>(
    call: keyof typeof OPTIONS,
    subject: VariableName,
    options: Options,
  ): Options {
    if (options === NO_OPTIONS) return options;
    return OPTIONS[call].read(
      options,
      this.#state.warn,
      call,
      typeof subject === 'string' ? subject : subject?.name,
    );
  }

  #open(): GroupState {
    if (this.#state.sealed) throw new InputError('A group cannot change after setup.');
    return this.#state;
  }
}
