import { expect, test } from '@jest/globals';
import { MemoryRecorder } from 'plantwright/core';
import { technology } from './fixtures.js';
import { build, covers, GRID, outage, store } from './microgrids.js';

// A store that is always full must carry one hour of the load. So the least capacity that loses at most
// k starts is the (k + 1)th greatest load.
const STEPS = 400;
const load = Array.from({ length: STEPS }, (_, step) => 1000 + 10 * ((step * 149) % STEPS));
const needed = (allowed) => load.toSorted((a, b) => b - a)[allowed];
const battery = {
  ...store({ max_capacity: 3000, demand_profile: load }),
  cost_model: { model: 'CapacityCost', config: { cost_year: 2022 } },
};

function plantWith(constraints, optimization, block, upper = 8000, variables = {}) {
  const driver_config = {
    driver: { optimization: { flag: true, ...optimization } },
    design_variables: { battery: { max_capacity: { flag: true, lower: 0, upper } }, ...variables },
    constraints: {
      resiliency: Object.fromEntries(
        Object.entries(constraints).map(([name, limit]) => [name, { flag: true, ...limit }]),
      ),
    },
    objective: { name: 'battery.CapEx' },
  };
  const technologies = { breeze: technology('Breeze', { power: 9000 }), battery, mains: GRID };
  const scenarios = { dark: outage(1, { outaged: ['mains', 'breeze'] }) };
  const wires = [['breeze', 'battery', 'electricity', 'cable'], covers('battery', 'mains')];
  return build(
    technologies,
    wires,
    { scenarios, sample: { size: 10 }, ...block },
    { steps: STEPS, driver_config },
  );
}
const QUICK = { max_iter: 30 };

test.each([
  ['COBYLA', { LOLP: { upper: 0.01 } }, 4],
  ['SLSQP', { dark_LOLP: { upper: 5, units: 'percent' } }, 20],
  ['COBYLA', { rule_LOLP: { upper: 0 } }, 0],
])(
  '%s under %j ends on the exact optimum, which ten starts do not show',
  async (solver, constraints, allowed) => {
    const recorder = new MemoryRecorder();
    const { outputs, driver, resiliency } = await (
      await plantWith(constraints, { solver, ...QUICK }, { sizing: { method: 'optimizer' } })
    ).run({ recorders: [recorder] });
    expect(outputs['battery.CapEx'].value / needed(allowed)).toBeCloseTo(1, 3);
    expect(outputs['resiliency.LOLP'].value).toBeLessThanOrEqual(allowed / STEPS);
    expect(outputs['resiliency.starts_evaluated'].value).toBe(STEPS);
    expect(resiliency.rounds[0].starts).toBe(10);
    expect(Math.abs(resiliency.rounds[0].objective / needed(allowed) - 1)).toBeGreaterThan(0.002);
    expect(driver).toMatchObject({
      feasible: true,
      evaluations: resiliency.rounds.reduce((total, round) => total + round.evaluations, 0),
    });
  },
);

test('a limit on another metric is met on every start too', async () => {
  const { outputs } = await (await plantWith({ tail_EUE: { upper: 0.1 } }, QUICK)).run();
  // The four greatest loads have a mean of 4,975 kW.
  expect(outputs['battery.CapEx'].value / (4975 - 100)).toBeCloseTo(1, 3);
});

test('the genetic algorithm is checked in the same way', async () => {
  const { outputs } = await (
    await plantWith({ LOLP: { upper: 0.01 } }, { solver: 'GA', pop_size: 8, max_gen: 8 })
  ).run();
  expect(outputs['battery.CapEx'].value).toBeGreaterThanOrEqual(needed(4));
  expect(outputs['battery.CapEx'].value).toBeLessThan(1.1 * needed(4));
});

test('a limit that is missed by one start is an error', async () => {
  const plant = await plantWith({ LOLP: { upper: 0.01 } }, { ...QUICK, catol: 0.1 }, {}, needed(4) - 1);
  await expect(plant.run()).rejects.toThrow(
    'In the nearest, resiliency.LOLP is 0.0125, but must be at most 0.01.',
  );
});

test('the frontier has the optimum at each limit, and leaves the plant at its own', async () => {
  const plant = await plantWith(
    { LOLP: { upper: 0.05 } },
    QUICK,
    { frontier_limits: [1, 0.5, 0, 0.01] },
    needed(2),
  );
  const { outputs, resiliency } = await plant.run({ frontier: true });
  expect(
    resiliency.frontier.points.map(({ limit, design }) => [limit, design && design.objective / 1000]),
  ).toEqual([
    [0, undefined],
    ...[4, 20, 200].map((allowed) => [allowed / STEPS, expect.closeTo(needed(allowed) / 1000, 2)]),
    [1, 0],
  ]);
  expect(outputs['battery.CapEx'].value / needed(20)).toBeCloseTo(1, 3);
  expect(outputs['resiliency.load_margin'].value).toBeCloseTo(0, 3);
});

test('a frontier over config values leaves results that are on every start', async () => {
  const depths = {
    'technology_config.technologies.battery.model_inputs.shared_parameters': {
      min_charge_percent: { flag: true, values: [0, 0.5] },
    },
  };
  const genetic = { solver: 'GA', pop_size: 6, max_gen: 3 };
  const plant = await plantWith({ LOLP: { upper: 0.2 } }, genetic, { frontier_limits: [0.5] }, 8000, depths);
  const { outputs, resiliency } = await plant.run({ frontier: true });
  expect(outputs['resiliency.starts_evaluated'].value).toBe(STEPS);
  expect(outputs['resiliency.LOLP'].value).toBe(resiliency.rounds.at(-1).LOLP);
});

test('a search that is stopped leaves the plant on every start', async () => {
  const [plant, stop] = [await plantWith({ LOLP: { upper: 0.01 } }, QUICK), new AbortController()];
  await expect(plant.run({ signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow(/abort/i);
  plant.problem.runModel();
  expect(plant.problem.getScalar('resiliency.starts_evaluated')).toBe(STEPS);
});

test('an LOLP that is only a column of the cases has the whole sample behind it', async () => {
  const plant = await plantWith({ LOLP: { upper: 1 } }, QUICK);
  const { resiliency } = await plant.run({ recorders: [new MemoryRecorder()] });
  expect(resiliency.rounds[0].starts).toBe(10);
});

test('the branch and bound ends on the exact optimum, with a bound just below it', async () => {
  const [recorder, gaps] = [new MemoryRecorder(), []];
  const plant = await plantWith({ LOLP: { upper: 0.01 } }, QUICK);
  const { outputs, driver, resiliency } = await plant.run({
    recorders: [recorder],
    onSizing: ({ gap }) => gaps.push(gap),
  });
  expect(resiliency.obstacle).toBeUndefined();
  expect(outputs['battery.CapEx'].value).toBeGreaterThanOrEqual(needed(4) - 0.01);
  expect(resiliency.proof.bound).toBeLessThanOrEqual(needed(4));
  expect(outputs['battery.CapEx'].value / resiliency.proof.bound).toBeLessThan(1.00011);
  expect(outputs['resiliency.starts_evaluated'].value).toBe(STEPS);
  expect(driver).toMatchObject({ feasible: true, converged: true, values: { 'resiliency.LOLP': 0.01 } });
  expect(gaps[0]).toBe(Infinity);
  expect(gaps.at(-1)).toBeLessThan(0.01);
});

test.each([
  ['a time limit', { sizing: { time_limit: 0 } }, {}],
  ['a signal', {}, { stopSizing: AbortSignal.abort() }],
])('%s gives the first design that meets the limit, with its gap', async (_, block, options) => {
  const { outputs, driver, resiliency } = await (
    await plantWith({ LOLP: { upper: 0.01 } }, QUICK, block)
  ).run(options);
  expect(driver).toMatchObject({ feasible: true, converged: false });
  expect(outputs['resiliency.LOLP'].value).toBeLessThanOrEqual(0.01);
  expect(resiliency.proof.bound).toBeLessThanOrEqual(needed(4));
  expect(resiliency.proof.gap).toBeGreaterThan(1e-4);
});

test.each([
  [{ rule_LOLP: { upper: 0.01 } }, {}, /constraint on resiliency.rule_LOLP/],
  [{ LOLP: { upper: 0.01 } }, { solver: 'GA', pop_size: 6, max_gen: 3 }, /genetic/],
])('under %j and %j the optimizer searches, and says why', async (constraints, optimization, reason) => {
  const { resiliency } = await (await plantWith(constraints, { ...QUICK, ...optimization })).run();
  expect(resiliency).toMatchObject({ obstacle: expect.stringMatching(reason), proof: undefined });
});
