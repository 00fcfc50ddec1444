import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { DemandBlock, LinearModel, loadSolver, optimumOf } from 'plantwright/control';
import { addImportsWithDemandCharges, buildBaselineDispatch, DesignedSystem } from 'plantwright/resiliency';
import { BaselineDispatchResults, loadDesignedSystem, runBaselineDispatch } from 'plantwright/resiliency';
import { ROOT } from '../../../test/support/harness.js';
import { near, systems } from './systems.js';

const total = (values) => values.reduce((a, b) => a + b, 0);
const solve = (input, options, run) =>
  runBaselineDispatch(buildBaselineDispatch(new DesignedSystem(input), options), run);

test('a battery shaves the peak, and of the tied levels stays as full as it can', async () => {
  // Charging c and discharging 0.8 c levels the imports where 2 + c = 11 - 0.8 c: c = 5, a peak of 7 MW.
  const battery = { capPch: 6, capPdis: 10, capE: 20, etaCh: 0.8, vom: 1, fom: 2, costRatio: 0.25 };
  const baseline = await solve({
    load: [2, 11],
    importCap: 50,
    importPrice: 10,
    phiFixT: 100,
    storageCaps: { battery },
  });
  expect([...baseline.pimp, ...baseline.socTrajectory.battery]).toEqual(near([7, 7, 20, 16]));
  const fom = 1000 * 2 * (0.25 * 6 + 0.75 * 10);
  expect(baseline.costBreakdown).toMatchObject({
    imports_USD: expect.closeTo(140),
    demand_charges_USD: expect.closeTo(700),
    storage_var_USD: expect.closeTo(9),
    fom_USD: fom,
    total_USD: expect.closeTo(849 + fom),
  });
});

test.each([{ solver: 'pdlp' }, { solver: 'ipm', run_crossover: 'off' }])(
  'a feasible baseline is solved under %j',
  async (solverOptions) => {
    const example = join(ROOT, 'examples/outage-study');
    const system = loadDesignedSystem(join(example, 'snapshot'), { inputsDir: join(example, 'inputs') });
    const cost = async (options) =>
      (await runBaselineDispatch(buildBaselineDispatch(system, { nHours: 168 }), options)).objectiveValue;
    // With no options the network method solves it, which shares no code with HiGHS.
    expect(await cost({ solverOptions })).toBeCloseTo(await cost({}), 3);
  },
);

test('thermal, export and curtailment costs, and must-run supply', async () => {
  const thermalCaps = { gas: { capacityMW: 9, heatRate: 8, fuelCost: 5, vom: 2 } };
  const supply = { solarCaps: { pv: 10 }, cfSolar: { pv: [1, 0] }, nuclear: 1, thermalCaps };
  const baseline = await solve(
    { load: [4, 4], ...supply, exportCap: 2, exportPrice: 30 },
    { curtailmentPenalty: 3 },
  );
  expect([...baseline.psolarTrajectory.pv, ...baseline.pthermalTrajectory.gas, ...baseline.pexp]).toEqual(
    near([5, 0, 0, 3, 2, 0]),
  );
  expect(baseline.objectiveValue).toBeCloseTo(3 * 42 - 2 * 30 + 5 * 3);
});

test('the search over peaks agrees with the whole LP in HiGHS, and conserves energy', async () => {
  const charges = ({ socTrajectory: { a, b } }) => [...a, ...b];
  const property = fc.asyncProperty(systems(36), async (system) => {
    const options = { minSocPerTech: { a: 0.2 }, curtailmentPenalty: 1 };
    const fast = await solve(system, options);
    const whole = await solve(system, options, { solverOptions: { presolve: 'off' } });
    expect(fast.metadata.profile.map(({ stage }) => stage)).not.toContain('compile');
    expect(fast.objectiveValue).toBeCloseTo(whole.objectiveValue, 3);
    expect(charges(fast)).toEqual(near(charges(whole), 1));
    const net = (id, hour) => fast.pdisTrajectory[id][hour] - fast.pchaTrajectory[id][hour];
    const supply = fast.pimp.map(
      (bought, hour) =>
        bought -
        fast.pexp[hour] +
        fast.pwindTrajectory.farm[hour] +
        fast.pthermalTrajectory.diesel[hour] +
        net('a', hour) +
        net('b', hour),
    );
    expect([...supply]).toEqual(near(system.load));
    const { etaCh, etaDis } = system.storageCaps.a;
    expect(total(fast.pchaTrajectory.a) * etaCh).toBeCloseTo(total(fast.pdisTrajectory.a) / etaDis);
  });
  await fc.assert(property, { numRuns: 25, endOnFailure: true });
});

describe.each([0, 7])('stores that could swap charge, under a demand charge of %d', (phiFixT) => {
  // The stores must give 6 MWh in the second hour, and can regain it in the first.
  const charges = async (storageCaps) => {
    const baseline = await solve({ load: [0, 12], importCap: 6, phiFixT, storageCaps });
    expect(baseline).toBeInstanceOf(BaselineDispatchResults);
    return [...baseline.socTrajectory.a, ...baseline.socTrajectory.b];
  };
  const store = (power, capE) => ({ capPch: power, capPdis: power, capE });

  test('share by size if they differ only in scale', async () => {
    expect(await charges({ a: store(6, 10), b: store(12, 20) })).toEqual(near([10, 8, 20, 16]));
  });

  test('keep the quickest full, in either order', async () => {
    const [a, b] = [store(9, 10), store(9, 20)];
    expect(await charges({ a, b })).toEqual(near([10, 10, 20, 14]));
    expect(await charges({ b, a })).toEqual(near([10, 10, 20, 14]));
  });

  test.each([
    [9, [10, 10, 40, 28]],
    [1, [10, 9, 40, 30]],
  ])('draw the slowest first, whatever its losses', async (power, expected) => {
    // Free wind refills either store. The first, with 1 MW, is the slower and gives all it can.
    const storageCaps = { a: store(power, 10), b: { ...store(12, 40), etaDis: 0.5 } };
    const supply = { windCaps: { farm: 30 }, cfWind: { farm: [1, 0] } };
    const { socTrajectory } = await solve({
      load: [0, 6],
      ...supply,
      importCap: [1, 0],
      phiFixT,
      storageCaps,
    });
    expect([...socTrajectory.a, ...socTrajectory.b]).toEqual(near(expected));
  });
});

test('the least saving on a peak outweighs any gain in stored energy', async () => {
  // One hour's 10 MWh is bought evenly over 200, though a higher peak would refill the store sooner.
  const load = Array.from({ length: 200 }, (_, hour) => (hour === 0 ? 10 : 0));
  const storageCaps = { battery: { capPch: 10, capPdis: 10, capE: 10 } };
  const { pimp } = await solve({ load, importCap: 10, phiFixT: 1e-3, storageCaps });
  expect(Math.max(...pimp)).toBeCloseTo(0.05, 4);
});

test('a constraint added to the whole LP holds', async () => {
  const dispatch = buildBaselineDispatch(
    new DesignedSystem({
      load: [5],
      importCap: 9,
      phiFixT: 1,
      thermalCaps: { gas: { capacityMW: 9, varCost: 50 } },
    }),
  );
  const { model, blocks } = dispatch.formulate();
  model.addConstraint('contract', blocks.grid.imports.at(0).atMost(3));
  expect((await runBaselineDispatch(dispatch)).objectiveValue).toBeCloseTo(103);
});

test.each([0, 10])('an infeasible baseline names its hours, with a demand charge of %d', async (phiFixT) => {
  await expect(solve({ load: [1, 7, 8, 1, 6, 0], importCap: 4, nuclear: 1, phiFixT })).rejects.toThrow(
    'The baseline dispatch is infeasible. At least 6 MWh of load cannot be served, in 3 hours: 2-3, 5. ' +
      'At least 1 MWh of must-run supply cannot be used, stored or exported, in hour 6.',
  );
});

test('imports pay each month for their peak and their dearest time-of-use hour', async () => {
  const model = new LinearModel({ steps: 4 });
  const tariff = { phiFixT: [50, 50, 60, 60], phiVarT: [0, 20, 5, 1], monthOfHour: [1, 1, 2, 2] };
  const imports = addImportsWithDemandCharges(model, { importCap: 100, importPrice: 1, ...tariff });
  model.addArc(imports.port, new DemandBlock(model, 'load', { demand: [9, 2, 1, 7] }).port);
  model.minimize(imports.cost());
  expect(optimumOf((await loadSolver()).solve(model)).objective).toBeCloseTo(19 + 450 + 40 + 420 + 7);
});

test('billing months follow the calendar through a leap year and beyond', () => {
  const { monthOfHour } = new DesignedSystem({ load: new Float64Array(8790), year: 2028 });
  expect([60 * 24 - 1, 60 * 24, 8783, 8784].map((hour) => monthOfHour[hour])).toEqual([2, 3, 12, 13]);
});

test.each([
  [{ load: [1, NaN] }, 'load in hour 2 is'],
  [{ load: [1, 1], hydro: [1] }, 'hydro has 1 hours, but the load has 2'],
  [{ load: [1], windCaps: { farm: 1 } }, "no capacity factors for the plant 'farm'"],
  [
    { load: [1], thermalCaps: { gas: { capacityMW: 1, heatRate: 8, fuelCost: 9, varCost: 40 } } },
    'varCost is 40, but heatRate * fuelCost + vom is 72',
  ],
  [{ load: [1], importcap: 1 }, "Did you mean 'importCap'"],
  [
    { load: [1], storageCaps: { a: { capPch: 1, capPdis: 1, capE: 1, etaCh: 90 } } },
    'storageCaps.a.etaCh is 90',
  ],
])('refuses the system %j', (input, message) => {
  expect(() => new DesignedSystem(input)).toThrow(message);
});
