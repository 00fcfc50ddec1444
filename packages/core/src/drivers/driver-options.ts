import type { Problem } from '../problem/problem.js';
import { OptionNames } from '../support/option-names.js';

const SHARED = 'recorders record catol acceptNearest onProgress signal';
const PARALLEL = `${SHARED} source executor`;

const OPTIONS = {
  optimizer: new OptionNames(
    `${SHARED} maxIter maxEvaluations search rhobeg tol scaleByBounds stepSize relativeStep form`,
  ),
  sweep: new OptionNames(`${PARALLEL} generator resume`),
  genetic: new OptionNames(`${PARALLEL} popSize maxGen seed crossoverRate mutationRate`, {
    Pc: 'crossoverRate',
    Pm: 'mutationRate',
  }),
};

/** A driver's options under our own keys. They are read at each run, since OpenMDAO's users set them late. */
export function optionsOf<Options extends object>(
  driver: { readonly options: Options },
  kind: keyof typeof OPTIONS,
  problem: Problem,
): Options {
  return OPTIONS[kind].read(driver.options, (message) => problem.warn(message), driver.constructor.name);
}
