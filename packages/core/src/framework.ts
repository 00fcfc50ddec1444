// The public part of the framework that every run needs. Drivers and executors load on demand.
export { ConfiguredComponent, type NumberKey } from './config/configured-component.js';
export {
  field,
  type Field,
  type FieldOptions,
  type ListFieldOptions,
  type NumberFieldOptions,
  type ObjectFieldOptions,
} from './config/field.js';
export type { Config, ConfigInput, ConfigSchema, Defaulted, Omissible } from './config/schema-types.js';
export type { Origin } from './config/origin.js';
export { ConvergenceError, EvaluationError, InputError, SetupError } from './errors.js';
export { Component } from './model/component.js';
export {
  FunctionComponent,
  type FunctionDefinition,
  type PortDeclarations,
} from './model/function-component.js';
export { Group } from './model/group.js';
export type { ConnectOptions, InputDefaults, Promotion, SubsystemOptions, System } from './model/group.js';
export type {
  Bound,
  ConstraintOptions,
  Design,
  DesignVarOptions,
  Named,
  ObjectiveOptions,
  Scaling,
} from './model/design.js';
export type {
  ArrayInput,
  ArrayOptions,
  ArrayOutput,
  DiscreteOptions,
  Input,
  ListedOptions,
  Output,
  PortInfo,
  ScalarInput,
  ScalarOptions,
  ScalarOutput,
  NumericOptions,
  VariableName,
} from './model/handles.js';
export { ImplicitComponent, type Residuals } from './model/implicit-component.js';
export type { Partials, PartialsOptions, PartialValues } from './model/partials.js';
export { IndependentVariables } from './model/independent-variables.js';
export type { ListOptions, VariableListing } from './problem/listing.js';
export { Problem, type ProblemOptions } from './problem/problem.js';
export type { UnitsOption, ValueOptions, VariableInfo } from './problem/variable-access.js';
export { NonlinearBlockGS, type GaussSeidelOptions } from './solvers/gauss-seidel.js';
export type { Cycle, NonlinearSolver, SolverOptions } from './solvers/nonlinear-solver.js';
export { addInto, maxOf, mean, minOf, scaleInto, sum } from './support/arrays.js';
export { convertUnits } from './units/conversion.js';
export type { Check, OwnCheck } from './model/check.js';
