import { LinearModel, optimumOf, type Solver } from '#control/modelling';
import { PlantProgram } from '#control/program';
import { InputError, sum, hourRanges } from '#core';
import { LOSS_THRESHOLD } from '../results/records.js';
import { BUS } from '../system/system-blocks.js';
import { addBaselineBlocks } from './baseline-blocks.js';
import type { BaselineDispatch } from './build-baseline-dispatch.js';

function describe(power: Float64Array, trouble: string): string[] {
  const hours = [...power.keys()].filter((i) => power[i] > LOSS_THRESHOLD).map((i) => i + 1);
  if (hours.length === 0) return [];
  return [`At least ${Number(sum(power).toPrecision(4))} MWh ${trouble}, in ${hourRanges(hours)}.`];
}

/** Why a baseline is infeasible, from the dispatch that leaves the least load unserved and supply unused. */
export function explainInfeasibility(
  solver: Solver,
  { designedSystem, rules, name }: BaselineDispatch,
): InputError {
  const { nuclear, hydro, otherRenewables } = designedSystem;
  const model = new LinearModel({ steps: rules.nHours });
  const program = new PlantProgram(model);
  const { load } = addBaselineBlocks(program, designedSystem, rules, { unmetCost: 1 });
  const mustRun = nuclear.map((power, hour) => power + hydro[hour] + otherRenewables[hour]);
  const dump = program.add({ kind: 'load', name: 'dump', bus: BUS, demand: mustRun, unmetCost: 0 });
  model.minimize(model.sumOverSteps((hour) => load.unmet.at(hour).plus(dump.delivered(hour))));
  const solution = optimumOf(solver.solve(model, { method: 'network' }), name);
  const dumped = solution.values(dump.unmet).map((kept, hour) => mustRun[hour] - kept);
  const causes = [
    ...describe(solution.values(load.unmet), 'of load cannot be served'),
    ...describe(dumped, 'of must-run supply cannot be used, stored or exported'),
  ];
  return new InputError(
    `${name} is infeasible. ${causes.join(' ') || 'The constraints added to it cannot hold.'}`,
  );
}
