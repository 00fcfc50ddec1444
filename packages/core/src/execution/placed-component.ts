import { EvaluationError, InputError, messageOf } from '../errors.js';
import { portsOf, stateOf, type Component } from '../model/component.js';
import { residualsOf, type ImplicitComponent } from '../model/implicit-component.js';
import { PartialsTable } from '../model/partials.js';
import { elementsOf, isNumeric, isNumericOutput, isPort } from '../model/port.js';
import { placeInUserCode } from './user-place.js';

/** A component with its path: all that can be asked of it without its neighbours. */
export class PlacedComponent {
  /** Whether an input changed since the last successful run. */
  stale = true;
  /** The component's fields that hold ports. */
  private readonly portFields: readonly string[];
  private wasInspected = false;
  private partials: PartialsTable | undefined;

  constructor(
    readonly component: Component<unknown>,
    readonly path: string,
  ) {
    this.portFields = portFieldsOf(component);
  }

  get isImplicit(): boolean {
    return stateOf(this.component).isImplicit;
  }

  /** Whether its outputs are unknowns that a solver must find. */
  get hasStates(): boolean {
    return this.isImplicit && !(this.component as ImplicitComponent).solveNonlinear;
  }

  get hasPartials(): boolean {
    const { component } = this;
    if (stateOf(component).partials) return true;
    return (
      (this.isImplicit ? (component as ImplicitComponent).linearize : component.computePartials) !== undefined
    );
  }

  /** Calls the component, and puts its path before any error. */
  attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.failure(error, placeInUserCode(error));
    }
  }

  residuals(): Float64Array[] {
    return this.attempt(() => residualsOf(this.component as ImplicitComponent));
  }

  /** Its outputs or residuals at the ports' present values, without telling any reader. */
  tryOut(): Float64Array[] {
    if (this.isImplicit) return this.residuals();
    // The component may keep more of a run than its outputs.
    this.stale = true;
    return this.attempt(() => {
      this.component.compute();
      return portsOf(this.component)
        .filter(isNumericOutput)
        .map((port) => {
          const values = elementsOf(port).slice();
          if (values.some(Number.isNaN)) throw new Error(`output '${port.name}' is NaN.`);
          return values;
        });
    });
  }

  /** What the component declared, checked against its ports. */
  declaredPartials(): PartialsTable {
    const { ports, partials = [] } = stateOf(this.component);
    const causes = ports
      .filter(isNumeric)
      .filter(({ direction }) => this.isImplicit || direction === 'input');
    return (this.partials ??= new PartialsTable(ports.filter(isNumericOutput), causes, partials));
  }

  /** Its partial derivatives at the ports' present values, if it has any. */
  linearize(): PartialsTable | undefined {
    if (!this.hasPartials) return undefined;
    const partials = this.declaredPartials();
    this.attempt(() => this.component.computePartials?.(partials));
    return partials;
  }

  protected failure(thrown: unknown, place: string | undefined): Error {
    const error = this.lostPort() ?? thrown;
    const Kind = error instanceof InputError ? InputError : EvaluationError;
    return new Kind(`${this.path}: ${messageOf(error)}${place ? ` (${place})` : ''}`, { cause: error });
  }

  /** JavaScript lets `this.y = 5` replace the handle, which would leave the output as it was. */
  private lostPort(): TypeError | undefined {
    const { component, portFields } = this;
    for (let i = 0; i < portFields.length; i++) {
      const key = portFields[i];
      const held: unknown = component[key as never];
      if (isPort(held) ? 0 in held : held !== undefined && held !== null)
        return new TypeError(
          `the port in '${key}' was assigned over. Write to '${key}.value', or set an input with setVal.`,
        );
    }
    return undefined;
  }

  protected refuseLostPort(): void {
    const error = this.lostPort();
    if (error) throw error;
    if (this.wasInspected) return;
    this.wasInspected = true;
    // An output whose handle was never kept leaves only this trace, and it may be innocent.
    const fields = this.component as unknown as Record<string, unknown>;
    for (const port of portsOf(this.component).filter(isNumericOutput)) {
      const held = Object.getOwnPropertyDescriptor(fields, port.name)?.value;
      if (
        typeof held === 'number' &&
        port.value === 0 &&
        held !== 0 &&
        !this.portFields.some((key) => fields[key] === port)
      )
        stateOf(this.component).warn(
          `the field '${port.name}' is ${held}, but the output '${port.name}' is 0. Keep the handle that addOutput returns, and write to its value.`,
        );
    }
  }
}

let lastFields: readonly string[] = [];

/** Neighbours are mostly of one class, and in a large model it saves memory that they share one list. */
function portFieldsOf(component: Component<unknown>): readonly string[] {
  let fields = lastFields;
  let count = 0;
  for (const key in component) {
    if (!isPort(component[key as never])) continue;
    if (fields[count] !== key) fields = [...fields.slice(0, count), key];
    count++;
  }
  return (lastFields = fields.length === count ? fields : fields.slice(0, count));
}
