import { loadSolver } from '#control/modelling';
import { finishedInTurns } from '#control/sizing';
import { formatNumber, HOURS_PER_YEAR, type Check } from '#core';
import { checkKeys, checkNumber } from '../support/checks.js';
import { warnerOf } from '../support/warn.js';
import { modelOf } from './assets.js';
import type { ExpansionDesign } from './design.js';
import { readExpansionSystem, type ExpansionInputs } from './inputs/read-system.js';
import type { ExpansionSystem } from './inputs/system.js';
import { ExpansionSearch } from './search.js';

export interface ExpansionProgress {
  /** That of the best design so far, or until there is one an estimate. */
  readonly cost: number;
  /** No design costs less than this. It may be -Infinity at first. */
  readonly bound: number;
  /** The cost less the bound, as a share of the cost. */
  readonly gap: number;
}

export interface ExpansionOptions extends ExpansionInputs {
  /** The greatest share by which the design may cost more than the bound. Default: 0.0001, which is 0.01%. */
  readonly gap?: number;
  /** In seconds. The search then ends as soon as it has a feasible design. Default: none for the LPs, and 300 for binaries. */
  readonly timeLimit?: number;
  /** Ends the search as the time limit does. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ExpansionProgress) => void;
  /** Receives each warning. Default: it is printed to standard error. */
  readonly onWarning?: (message: string) => void;
  /** @internal Runs work that never lets the event loop turn. It gives nothing if the user broke it off. */
  readonly interruptibly?: <T>(work: () => T) => T | undefined;
}

export interface ExpansionResults extends ExpansionDesign {
  /** @internal */
  readonly system: ExpansionSystem;
  /** `stopped` if the search ended before the gap closed. The design is feasible all the same. */
  readonly status: 'optimal' | 'stopped';
  /** In USD: a year's fixed costs, and the running costs of the hours that were run. */
  readonly totalCost: number;
  /** No design costs less than this. */
  readonly bound: number;
  readonly gap: number;
  /** How many binaries the proof took. It is 0 if LPs were enough. */
  readonly binaries: number;
  /** The plants and stores at their greatest size, with what one more MW would save, in USD. */
  readonly atMax: readonly { readonly name: string; readonly saving: number }[];
  readonly checks: readonly Check[];
}

const KEYS = [
  'inputsDir',
  'nHours',
  'scalars',
  'year',
  'gap',
  'timeLimit',
  'signal',
  'onProgress',
  'onWarning',
];
const DEFAULT_GAP = 1e-4;
/** Rounding error keeps a smaller gap from being proven. */
const LEAST_GAP = 1e-8;
const HOURS_PER_LEAP_YEAR = HOURS_PER_YEAR + 24;

/** What puts a system's results in doubt, whatever they are. */
export function checksOfSystem({ hours, scalars }: ExpansionSystem): Check[] {
  const checks: Check[] = [];
  const raise = (id: string, message: string): void => void checks.push({ id, message, technologies: [] });
  if (hours < HOURS_PER_YEAR || hours > HOURS_PER_LEAP_YEAR)
    raise(
      'not-a-year',
      `The run has ${formatNumber(hours)} hours, but fixed costs and cycle limits are those of one year, as in SDOM. ` +
        `So running costs count ${formatNumber(hours / HOURS_PER_YEAR)} times what they should. Run 8,760 hours for a design to build.`,
    );
  if (scalars.EUE_max > 0)
    raise('key-ignored', `EUE_max is ${scalars.EUE_max}, but has no effect: all load is served.`);
  return checks;
}

/**
 * SDOM's capacity expansion: the cheapest wind, PV, thermal units and stores that serve a load in every hour,
 * with a proven bound on how much cheaper any other design could be.
 * @throws An `InputError` that says why, if a file is wrong or no design is feasible.
 *
 * @example
 * ```ts
 * const results = await expandCapacity({ inputsDir: 'inputs', scalars: { GenMix_Target: 0.9 } });
 * console.log(results.totalCost, results.gap);
 * for (const { id, sizeMW } of results.sites) console.log(id, sizeMW);
 * ```
 */
export async function expandCapacity(options: ExpansionOptions): Promise<ExpansionResults> {
  checkKeys(
    'expandCapacity',
    options,
    'interruptibly' in Object(options) ? [...KEYS, 'interruptibly'] : KEYS,
  );
  const { timeLimit = Infinity, onProgress } = options;
  const gap = Math.max(LEAST_GAP, checkNumber('gap', options.gap ?? DEFAULT_GAP, { minimum: 0, maximum: 1 }));
  if (timeLimit !== Infinity) checkNumber('timeLimit', timeLimit, { minimum: 0 });
  const deadline = performance.now() + 1000 * timeLimit;
  const system = readExpansionSystem(options, warnerOf(options));
  const model = modelOf(system);
  const search = new ExpansionSearch(await loadSolver(), model, { ...options, gap, deadline });
  const { design, cost, ...proof } = await finishedInTurns(search.run(), onProgress);
  return {
    ...design,
    ...proof,
    system,
    status: proof.gap <= gap ? 'optimal' : 'stopped',
    totalCost: cost,
    checks: checksOfSystem(system),
  };
}
