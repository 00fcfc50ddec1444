import type { Data, Expression, Scope, Variable } from '../modelling/index.js';

/** A limit that follows a variable, such as a rating that the solver chooses. */
export interface ChosenLimit {
  (step: number): Expression;
  readonly chosen: true;
}

export function chosenLimit(at: (step: number) => Expression): ChosenLimit {
  return Object.assign(at, { chosen: true as const });
}

function isChosen(limit: Data | undefined): limit is ChosenLimit {
  return typeof limit === 'function' && 'chosen' in limit;
}

/**
 * Adds a flow or a stock for each step. A given limit is a bound, which the network method needs,
 * and a chosen one is a row.
 */
export function addLimitedVariable(
  scope: Scope,
  name: string,
  lower: Data | undefined,
  upper: Data,
): Variable {
  const variable = scope.addVariable(name, {
    lower: isChosen(lower) ? 0 : lower,
    upper: isChosen(upper) ? Infinity : upper,
  });
  if (isChosen(upper) && lower === upper) {
    scope.addConstraint(`${name}_exact`, (step) => variable.at(step).equals(upper(step)));
    return variable;
  }
  if (isChosen(lower)) scope.addConstraint(`${name}_least`, (step) => variable.at(step).atLeast(lower(step)));
  if (isChosen(upper)) scope.addConstraint(`${name}_most`, (step) => variable.at(step).atMost(upper(step)));
  return variable;
}
