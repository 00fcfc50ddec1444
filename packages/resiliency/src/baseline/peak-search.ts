import { LinearModel, optimumOf, type Solver } from '#control/modelling';
import { PlantProgram } from '#control/program';
import { addInto } from '#core';
import type { Profiler } from '../support/profiler.js';
import { BUS, type Trajectories } from '../system/system-blocks.js';
import { addBaselineBlocks, addTieBreaks } from './baseline-blocks.js';
import type { BaselineDispatch } from './build-baseline-dispatch.js';
import type { Cut } from './cutting-planes.js';
import { minimizeConvex } from './minimize-convex.js';
import { PeakCaps } from './peak-caps.js';

/** While the peaks are sought, this reward for stored energy chooses among equally cheap ones, USD/(MWh*h). */
const STORAGE_REWARD = 1e-6;
/** How far from its start each search looks at first, as a share of the peaks. */
const [FIRST_REACH, CHECK_REACH] = [0.2, 1e-5];

/**
 * Solves a baseline with demand charges by Benders decomposition. With the monthly peaks fixed, the rest
 * is a network, which solves quickly and whose prices show how each peak should move. Imports may pass a
 * peak at the full rate of the charges, which keeps every trial feasible and leaves the optimum as it is.
 */
export function solveByPeakSearch(
  solver: Solver,
  { designedSystem: system, rules, charges, name }: BaselineDispatch,
  profiler: Profiler,
): Trajectories | 'infeasible' | undefined {
  const peakCaps = new PeakCaps(system, charges, rules.nHours);
  const model = new LinearModel({ steps: rules.nHours });
  const [within, above] = [model.addParameter('within_peak'), model.addParameter('above_peak')];
  const reward = model.addParameter('storage_reward', { length: 1, value: STORAGE_REWARD });
  const { blocks, excess, compiled } = profiler.measure('build', () => {
    const program = new PlantProgram(model);
    const blocks = addBaselineBlocks(program, system, rules, { importLimit: within });
    const variableCost = peakCaps.excessRates.map((rate, hour) => rate + system.importPrice[hour]);
    const excess = program.add({
      kind: 'source',
      name: 'excess_imports',
      bus: BUS,
      size: 1,
      profile: above,
      variableCost,
    });
    model.minimize(program.cost().minus(blocks.deliverableEnergy().times(reward.at(0))));
    addTieBreaks(model, system, rules, blocks);
    return { blocks, excess, compiled: solver.compile(model, { method: 'network' }) };
  });
  const setPeaks = (peaks: Float64Array): number => {
    const bills = peakCaps.apply(peaks);
    within.set(peakCaps.caps);
    above.set(system.importCap, 0);
    addInto(above.values, peakCaps.caps, -1);
    return bills;
  };
  const evaluate = (point: Float64Array): Cut => {
    const bills = setPeaks(point);
    const solution = optimumOf(
      profiler.measure('dispatch at trial peaks', () => compiled.solve({ objectives: 1 })),
      name,
    );
    return {
      point,
      value: bills + solution.objective,
      slopes: peakCaps.slopes(solution.prices(blocks.load.port)),
    };
  };
  try {
    const start = peakCaps.guess();
    setPeaks(start);
    if (profiler.measure('solve', () => compiled.solve({ objectives: 1 })).status === 'infeasible')
      return 'infeasible';
    const most = peakCaps.ceiling();
    const fullest = minimizeConvex(solver, evaluate, { start, most, reach: FIRST_REACH });
    reward.set(0);
    // The reward may outweigh a very small saving, so cost alone has the last word.
    const peaks = fullest && minimizeConvex(solver, evaluate, { start: fullest, most, reach: CHECK_REACH });
    if (peaks === undefined) return undefined;
    setPeaks(peaks);
    const solution = optimumOf(
      profiler.measure('break ties', () => compiled.solve()),
      name,
    );
    const trajectories = blocks.trajectories(solution, rules.nHours);
    addInto(trajectories.pimp, solution.values(excess.output));
    return trajectories;
  } finally {
    compiled.dispose();
  }
}
