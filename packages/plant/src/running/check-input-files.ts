import { TechnologyModel } from '#converters';
import { InputError, type Problem } from '#core';

/** Throws what a run would about the cells of input files, and warns of bad cells that it would not use. */
export function checkInputFiles(problem: Problem): void {
  for (const model of problem.components) {
    try {
      if (model instanceof TechnologyModel) model.checkInputFiles?.();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Only a run can tell whether the cell is used, such as at a turbine's height.
      problem.runModel();
      problem.warn(`${error.message} The plant as configured does not use this cell.`);
    }
  }
}
