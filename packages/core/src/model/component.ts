import { InputError } from '../errors.js';
import { appended } from '../support/appended.js';
import type { OwnCheck } from './check.js';
import { OptionNames } from '../support/option-names.js';
import type {
  ArrayInput,
  ArrayOptions,
  ArrayOutput,
  DiscreteOptions,
  Input,
  ListedOptions,
  Output,
  ScalarInput,
  ScalarOptions,
  ScalarOutput,
  VariableName,
} from './handles.js';
import type { Partials, PartialsDeclaration, PartialsOptions } from './partials.js';
import { readDiscreteOptions, readPortOptions } from './port-options.js';
import { DiscretePort, numericPort, type Port } from './port.js';

/** Most components never add to their lists, and a large model has thousands. */
const NONE: readonly never[] = [];
const PARTIALS = new OptionNames('value rows cols method', { val: 'value' });

/** What the framework keeps for a component, out of the way of its subclass's members. */
export interface ComponentState {
  ports: Port[];
  sealed: boolean;
  warn: (message: string, isCheck?: boolean) => void;
  isImplicit: boolean;
  partials: PartialsDeclaration[] | undefined;
  /** Warnings raised before the component joined a problem. */
  earlyWarnings: readonly (readonly [message: string, isCheck?: boolean])[];
  /** The checks raised before the first run. They hold for every run. */
  standingChecks: readonly OwnCheck[];
  /** Its step in a wired model keeps those of the last run, so that a run need not touch this state. */
  step: { runChecks: readonly OwnCheck[] | undefined } | undefined;
}

let readState: (component: Component<unknown>) => ComponentState;

export function stateOf(component: Component<unknown>): ComponentState {
  return readState(component);
}

/** The ports that a component has declared so far. */
export function portsOf(component: Component<unknown>): readonly Port[] {
  return readState(component).ports;
}

/**
 * One calculation in a model. A subclass declares ports as fields and implements `compute`.
 * Its outputs must depend only on its inputs and options: it runs again only when an input changes.
 *
 * @example
 * ```ts
 * class Cable extends Component<{ loss: number }> {
 *   readonly supplied = this.addInput('supplied', { units: 'kW' });
 *   readonly delivered = this.addOutput('delivered', { units: 'kW' });
 *
 *   compute(): void {
 *     this.delivered.value = this.supplied.value * (1 - this.options.loss);
 *   }
 * }
 * new Problem().model.addSubsystem('cable', new Cable({ loss: 0.02 }));
 * ```
 */
export abstract class Component<Options = void> {
  readonly #state: ComponentState = {
    ports: [],
    sealed: false,
    isImplicit: false,
    partials: undefined,
    earlyWarnings: NONE,
    warn: (message, isCheck) =>
      (this.#state.earlyWarnings = [...this.#state.earlyWarnings, [message, isCheck]]),
    standingChecks: NONE,
    step: undefined,
  };

  static {
    readState = (component) => component.#state;
  }

  /** @param options Fixed settings. Field initializers of a subclass can already read them. */
  constructor(readonly options: Options) {}

  /** Sets the outputs from the inputs. */
  abstract compute(): void;

  /** Sets the outputs' derivatives with respect to the inputs. SLSQP, Newton and `computeTotals` use them. */
  computePartials?(partials: Partials): void;

  /** Loads files or WebAssembly, once, before wiring. It may declare more ports. */
  setup?(): void | Promise<void>;

  /** Runs once after wiring, when each port knows whether it is `connected`. */
  afterWiring?(): void;

  /**
   * Checks its last run. This is asked once for a result, and not at each step of a search, so it is the place
   * for checks that take time or quote an amount. It must change no port.
   * @param isWanted A sweep lists only the ids that each case raises. So a slow check may be skipped if this is
   * false for its id, as it is once another check with that id has been given.
   */
  findChecks?(isWanted?: (id: string) => boolean): Iterable<OwnCheck>;

  /** Frees what `setup` took. `Problem.dispose` calls it. */
  dispose?(): void;

  protected addInput(name: string, options: ArrayOptions | ListedOptions): ArrayInput;
  protected addInput(name: string, options?: ScalarOptions): ScalarInput;
  protected addInput(
    name: string,
    options: ScalarOptions | ArrayOptions | ListedOptions = {},
  ): ScalarInput | ArrayInput {
    return this.#declare(
      numericPort(name, 'input', readPortOptions(options, this.#state.warn, 'addInput', name)),
    );
  }

  protected addOutput(name: string, options: ArrayOptions | ListedOptions): ArrayOutput;
  protected addOutput(name: string, options?: ScalarOptions): ScalarOutput;
  protected addOutput(
    name: string,
    options: ScalarOptions | ArrayOptions | ListedOptions = {},
  ): ScalarOutput | ArrayOutput {
    const { warn, isImplicit } = this.#state;
    return this.#declare(
      numericPort(name, 'output', readPortOptions(options, warn, 'addOutput', name, isImplicit)),
    );
  }

  /** An input of any type. It counts as changed when it is another object or value. */
  protected addDiscreteInput<T>(name: string, options: DiscreteOptions<T>): Input<T> {
    return this.#declare(
      new DiscretePort(
        name,
        'input',
        readDiscreteOptions(options, this.#state.warn, 'addDiscreteInput', name),
      ),
    );
  }

  /** An output of any type. To change it, assign a new object: readers do not see a mutation. */
  protected addDiscreteOutput<T>(name: string, options: DiscreteOptions<T>): Output<T> {
    return this.#declare(
      new DiscretePort(
        name,
        'output',
        readDiscreteOptions(options, this.#state.warn, 'addDiscreteOutput', name),
      ),
    );
  }

  /**
   * Declares derivatives that are constant or sparse. Others need only be set in `computePartials`. An
   * input that no partial mentions gets finite differences. For any other, a pair that is left out is 0.
   * @param of Outputs, by handle, name or glob.
   * @param wrt Inputs, likewise.
   */
  protected declarePartials(
    of: VariableName | readonly VariableName[],
    wrt: VariableName | readonly VariableName[],
    options: PartialsOptions = {},
  ): void {
    const state = this.#state;
    if (state.sealed) throw new InputError('Partials are declared after setup. Declare them in setup().');
    const read = PARTIALS.read(options, state.warn, 'declarePartials');
    (state.partials ??= []).push({ ...read, of: [of].flat(), wrt: [wrt].flat() });
  }

  /** Tells the user of something that does not stop the run. A repeated message is shown once. */
  protected warn(message: string): void {
    this.#state.warn(message);
  }

  /**
   * A warning that is also kept with the results. One raised in `compute` holds until that runs again.
   *
   * @example
   * if (this.config.tilt > 0) this.raiseCheck('key-ignored', 'tilt has no effect on a two-axis tracker. Remove it.');
   */
  protected raiseCheck(id: string, message: string, technologies?: readonly string[]): void {
    const [state, check] = [this.#state, { id, message, technologies }];
    if (state.step?.runChecks) state.step.runChecks = [...state.step.runChecks, check];
    else state.standingChecks = [...state.standingChecks, check];
    state.warn(message, true);
  }

  #declare<P extends Port>(port: P): P {
    const { ports, sealed } = this.#state;
    if (sealed)
      throw new InputError(`'${port.name}' is declared after setup. Declare it as a field or in setup().`);
    if (!/^[^.*?]+$/.test(port.name))
      throw new InputError(`'${port.name}' cannot name a variable: leave out '.', '*' and '?'.`);
    if (ports.some(({ name }) => name === port.name)) {
      throw new InputError(`${this.constructor.name} declares '${port.name}' twice.`);
    }
    this.#state.ports = appended(ports, port);
    return port;
  }
}
