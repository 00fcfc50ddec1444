import { assetsOf, TechnologyModel } from '#converters';
import { InputError, type Problem } from '#core';
import { handlesElectricity, type Technologies } from './outage-parts.js';

/** The cables that connections add are not technologies, and a user's own may have losses. */
export function checkCables(problem: Problem, technologies: Technologies): void {
  for (const model of problem.components) {
    if (
      !(model instanceof TechnologyModel) ||
      technologies.has(model.context.name) ||
      !handlesElectricity(model)
    )
      continue;
    if (assetsOf(model).some(({ kind }) => kind === 'junction')) continue;
    throw new InputError(
      `${model.context.label} cannot be represented in an outage, which has one bus with no losses.`,
    );
  }
}
