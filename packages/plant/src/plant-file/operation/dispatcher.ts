import type { LinearPlant, PlantFlows } from '#converters/assets';
import { loadSolver, type Solver } from '#control/modelling';
import {
  dispatchRolling,
  dispatchWithForesight,
  favouringFullStores,
  withIdlingSpread,
} from '#control/operation';
import { stepPlant } from '#control/rules';
import { host } from '#core';
import { copyOf, RecentResults } from '#core/memo';
import type { TimeGrid } from '#data';
import { HOURS } from '#data/quantities';
import type { PlantFileConfig } from '../../study/plant-file-schema.js';
import type { KeyReader } from '../keys/key-reader.js';

export interface Dispatcher {
  /** Which dispatch it is, and what that means for the results. */
  readonly description: string;
  readonly solver: Solver;
  /** Whether it is the least-cost dispatch of the whole year. */
  readonly hasForesight?: boolean;
  /** Whether it chooses among plans of equal cost, so that not just any of them can stand for it. */
  readonly breaksTies?: boolean;
  /** Whether it solves no LP, so that a search can afford hundreds of designs. */
  readonly isQuick?: boolean;
  run(plant: LinearPlant): PlantFlows;
}

async function askedDispatcher(
  { dispatch, strategy, outages }: PlantFileConfig,
  keys: KeyReader,
  time: TimeGrid,
): Promise<Dispatcher> {
  if (dispatch !== 'rolling') keys.forbid(['look_ahead'], 'unless dispatch is rolling.');
  if (dispatch !== 'rules') keys.forbid(['strategy'], 'unless dispatch is rules.');
  const solver = await loadSolver();
  if (dispatch === 'rules') {
    const description = `By rules (${(strategy ?? 'load_following').replace('_', ' ')}), with no foresight. Rules do not see prices by the hour or demand charges.`;
    return {
      description,
      solver,
      isQuick: true,
      run: (plant) => stepPlant(withIdlingSpread(plant), { strategy }),
    };
  }
  if (dispatch === 'rolling') {
    const kind = { ...HOURS, least: 2, above: false, most: 744 };
    const hours = keys.has('look_ahead') ? keys.any(['look_ahead'], [kind]).value : 48;
    const [lookAhead, carriedOut] = [hours, Math.min(24, hours / 2)].map((span) =>
      Math.round(span / time.stepHours),
    );
    const description = `Rolling: a least-cost plan for the next ${hours} h, with a perfect forecast, made anew every ${carriedOut * time.stepHours} h.`;
    return { description, solver, run: (plant) => dispatchRolling(solver, plant, { lookAhead, carriedOut }) };
  }
  const description =
    'Least cost, with perfect foresight of the whole year. A real controller will do somewhat worse.' +
    (outages ? ' Where it costs nothing, stores are kept full.' : '');
  const run = (plant: LinearPlant): PlantFlows =>
    dispatchWithForesight(solver, outages ? favouringFullStores(plant) : plant);
  return { description, solver, hasForesight: true, breaksTies: outages !== undefined, run };
}

/** The dispatch that a plant file asks for. @param keys Those of the whole file. */
export async function dispatcherOf(
  config: PlantFileConfig,
  keys: KeyReader,
  time: TimeGrid,
): Promise<Dispatcher> {
  const asked = await askedDispatcher(config, keys, time);
  // A capital cost or a discount rate is not part of what is dispatched, so a run in which only such values have
  // changed finds all of its years in the memo.
  const memo = host().memo ?? new RecentResults();
  // Flows may share arrays with the plant's inputs, and whoever gets them may change them.
  const run = (plant: LinearPlant): PlantFlows =>
    copyOf(memo.recall(asked.description, plant, () => copyOf(asked.run(plant))));
  return { ...asked, run };
}
