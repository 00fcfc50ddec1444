import { InputError } from '../errors.js';
import type { VariableName } from '../model/handles.js';
import { suggest } from '../support/suggest.js';
import { describeStray, type Variable } from '../wiring/variable.js';
import type { WiredModel } from '../wiring/wire.js';
import { VariableAccess } from './variable-access.js';

/** Finds the variables of a wired model by promoted or absolute name. */
export class VariableIndex {
  private byPath: Map<string, Variable> | undefined;
  private byPort: Map<unknown, Variable> | undefined;

  constructor(private readonly model: WiredModel) {}

  find(name: VariableName): VariableAccess | undefined {
    if (typeof name !== 'string') {
      this.byPort ??= new Map(this.model.variables.map((variable) => [variable.port, variable]));
      const found = this.byPort.get(name);
      return found && new VariableAccess(found.path, found.source!, found.link);
    }
    const namesakes = this.model.names.get(name);
    if (namesakes?.output) return new VariableAccess(name, namesakes.output.source!);
    if (namesakes) return this.accessToInputs(name, namesakes.inputs);
    this.byPath ??= new Map(this.model.variables.map((variable) => [variable.path, variable]));
    const variable = this.byPath.get(name);
    return variable && new VariableAccess(name, variable.source!, variable.link);
  }

  get(name: VariableName): VariableAccess {
    const access = this.find(name);
    if (access) return access;
    if (typeof name !== 'string') throw new InputError(describeStray(name, 'the model'));
    throw new InputError(`There is no variable '${name}'. ${suggest(name, this.model.names.keys())}`);
  }

  /** Inputs that are unconnected, or in different units, show their common source. */
  private accessToInputs(name: string, inputs: readonly Variable[]): VariableAccess {
    const [first] = inputs;
    const showSource =
      !first.port.connected ||
      inputs.some(({ link }) => link?.conversion.factor !== first.link?.conversion.factor);
    return new VariableAccess(name, first.source!, showSource ? undefined : first.link);
  }
}
