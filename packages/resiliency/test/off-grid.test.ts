import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  buildBaselineDispatch,
  loadDesign,
  ResiliencyResults,
  runResiliencyEvaluation,
  runRuleOperator,
  saveDesign,
} from 'plantwright/resiliency';
import { tempFolder } from '../../../test/support/harness.js';
import { baselineOf, gridLoss, islands, lpLosses, near } from './islands.js';

// A 4 MW load, and a 5 MW generator that burns 10 units of fuel for each MWh.
const gas = { capacityMW: 5, heatRate: 10, fuelCost: 3 };
const plain = { load: Array(8).fill(4), importCap: 10, thermalCaps: { gas } };
const RULES = ['fuel_first', 'storage_first', 'keep_charged'];

/** The loss of the outage at the first hour, with foresight and by rule. */
async function both(baseline, outageSpec, more) {
  const options = { outageSpec, hours: [1], ...more };
  return near([...(await lpLosses(baseline, options)), ...runRuleOperator(baseline, options).EUE]);
}

describe('fuel', () => {
  test.each([
    [{ tank: 100 }, 24 - 10],
    [{ supplyRate: 30 }, 24 - 18],
    [{ tank: 40, supplyRate: 30 }, 24 - 22],
    [{ tank: 240 }, 0],
  ])('%j leaves %d MWh of six hours unserved', async (limit, loss) => {
    expect(await both(baselineOf(plain), gridLoss(6, { fuelLimits: { gas: limit } }))).toEqual([loss, loss]);
  });

  test('deliveries refill the tank, but not beyond its size', async () => {
    const baseline = baselineOf({ ...plain, load: [5, 0, 0, 0, 5, 5, 0, 0] });
    // The last two hours have the full tank of 30 and two deliveries of 20: 7 of their 10 MWh.
    expect(await both(baseline, gridLoss(6, { fuelLimits: { gas: { tank: 30, supplyRate: 20 } } }))).toEqual([
      3, 3,
    ]);
  });

  test('a shared tank goes to the thriftier generator', async () => {
    const baseline = baselineOf({ ...plain, thermalCaps: { gas, new: { capacityMW: 1, heatRate: 5 } } });
    const fuelLimits = { site: { generators: ['gas', 'new'], tank: 70 } };
    // Over 4 h, 'new' makes 4 MWh of 20 units and 'gas' 5 of the rest. The rule burns 35 an hour for two hours.
    expect(await both(baseline, gridLoss(4, { fuelLimits }))).toEqual([16 - 9, 16 - 8]);
  });

  test('a tank takes the place of the usual supply, which otherwise goes on', async () => {
    const baseline = baselineOf({ ...plain, cfThermal: { gas: 0.2 } });
    expect(await both(baseline, gridLoss(2))).toEqual([6, 6]);
    expect(await both(baseline, gridLoss(2, { fuelLimits: { gas: { tank: 80 } } }))).toEqual([0, 0]);
  });

  test.each([
    [{ gaz: { tank: 1 } }, "Did you mean 'gas'?"],
    [{ gas: { tank: -1 } }, 'fuelLimits.gas.tank is -1'],
    [{ gas: {}, site: { generators: ['gas'] } }, "'gas' has two fuel limits"],
    [{ free: { tank: 1 } }, 'needs a heat rate'],
  ])('%j is refused', async (fuelLimits, message) => {
    const baseline = baselineOf({ ...plain, thermalCaps: { gas, free: { capacityMW: 1 } } });
    await expect(lpLosses(baseline, { outageSpec: gridLoss(2, { fuelLimits }) })).rejects.toThrow(message);
  });
});

test('exports earn nothing when they are out with imports', async () => {
  const baseline = baselineOf({ ...plain, exportCap: 9, exportPrice: 100 });
  const costOf = async (outagedAssets) =>
    (await runResiliencyEvaluation(baseline, { outageSpec: gridLoss(2, { outagedAssets }), hours: [1] }))
      .perHour[0].objective_value;
  expect(await costOf({ imports: 'all' })).toBeCloseTo(2 * (5 * 30 - 100));
  expect(await costOf({ imports: 'all', exports: 'all' })).toBeCloseTo(2 * 4 * 30);
});

test('an outage wraps round the end of the data, or is cut short there', async () => {
  const baseline = baselineOf({ load: [1, 2, 4, 8], importCap: 10 });
  expect(await both(baseline, gridLoss(3), { hours: [4] })).toEqual([8, 8]);
  expect(await both(baseline, gridLoss(3), { hours: [4], wrapAround: true })).toEqual([11, 11]);
  expect(await both(baseline, gridLoss(6), { hours: [4], wrapAround: true })).toEqual([24, 24]);
});

describe('steps of 15 minutes', () => {
  const input = {
    load: Array(16).fill(4),
    stepHours: 0.25,
    storageCaps: { battery: { capPch: 5, capPdis: 5, capE: 5 } },
  };
  const baseline = baselineOf(input, { battery: Array(16).fill(5) });

  test('give energy in MWh and time in hours, which are saved', async () => {
    const results = await runResiliencyEvaluation(baseline, { outageSpec: gridLoss(2), hours: [1] });
    const loaded = await ResiliencyResults.load(await results.save(tempFolder()));
    expect(loaded.perHour).toMatchObject([{ EUE: expect.closeTo(3), USE_hours: 0.75 }]);
    expect(runRuleOperator(baseline, { outageSpec: gridLoss(2), hours: [1] })).toMatchObject({
      mean_EUE: 3,
      LOLE: 0.75,
    });
  });

  test('have no baseline LP, and a duration must be whole steps', async () => {
    expect(() => buildBaselineDispatch(baseline.metadata.designedSystem)).toThrow('needs hourly steps');
    await expect(
      lpLosses(baselineOf({ load: [1, 1], stepHours: 2 }), { outageSpec: gridLoss(3) }),
    ).rejects.toThrow('not a whole number');
  });
});

describe('the rule-based operator', () => {
  // A 2 MW generator with fuel for 4 MWh, and a lossless battery of 4 MWh.
  const lossesOf = (load, wind, charge) => {
    const input = {
      load,
      windCaps: { wind: 1 },
      cfWind: { wind },
      thermalCaps: { gas: { capacityMW: 2, heatRate: 1 } },
    };
    const baseline = baselineOf(
      { ...input, storageCaps: { battery: { capPch: 4, capPdis: 4, capE: 4 } } },
      { battery: load.map(() => charge) },
    );
    const outageSpec = gridLoss(load.length, { fuelLimits: { gas: { tank: 4 } } });
    return RULES.map(
      (operatorRule) => runRuleOperator(baseline, { outageSpec, operatorRule, hours: [1] }).mean_EUE,
    );
  };

  test('each rule has a day on which it loses', () => {
    // A peak needs the battery, which storage_first has spent.
    expect(lossesOf([2, 6], [0, 0], 4)).toEqual([0, 2, 0]);
    // The wind would have refilled the battery, but the others spent their fuel.
    expect(lossesOf([2, 2, 0, 4, 4], [0, 0, 9, 0, 0], 4)).toEqual([4, 2, 4]);
    // Only keep_charged fills the battery before a peak.
    expect(lossesOf([0, 4], [0, 0], 0)).toEqual([2, 2, 0]);
  });

  test('never does better than the LP', async () => {
    const holds = fc.asyncProperty(islands, async ({ input, charges, options }) => {
      const baseline = baselineOf(input, charges);
      const least = await lpLosses(baseline, options);
      for (const operatorRule of RULES) {
        const { EUE } = runRuleOperator(baseline, { ...options, operatorRule });
        expect(Math.min(...EUE.map((loss, i) => loss - least[i]))).toBeGreaterThan(-1e-6);
      }
    });
    await fc.assert(holds, { numRuns: 40 });
  });

  test('equals the LP when there is one store and no choice to make', async () => {
    const holds = fc.asyncProperty(islands, async ({ input, charges, options }) => {
      const baseline = baselineOf({ ...input, storageCaps: { a: input.storageCaps.a } }, charges);
      const free = { ...options, outageSpec: { ...options.outageSpec, fuelLimits: {} } };
      expect([...runRuleOperator(baseline, free).EUE]).toEqual(
        (await lpLosses(baseline, free)).map((loss) => expect.closeTo(loss, 5)),
      );
    });
    await fc.assert(holds, { numRuns: 30 });
  });
});

test('a saved design loads with every digit, and a damaged one is refused', () => {
  const baseline = baselineOf(
    { ...plain, load: [1 / 3, 0.1], storageCaps: { hour: { capPch: 1, capPdis: 1, capE: 2 } } },
    { hour: [1, 1] },
  );
  const path = join(tempFolder(), 'design.json');
  saveDesign(path, baseline);
  expect(loadDesign(path)).toEqual(baseline);
  const text = readFileSync(path, 'utf8');
  for (const [from, to, message] of [
    ['"format_version":1', '"format_version":2', 'reads only 1'],
    ['0.1]', 'null]', 'system.load in hour 2'],
    ['[1,1]}}', '[1]}}', "1 hours of charge for 'hour'"],
    ['}}\n', '', 'not valid JSON'],
  ]) {
    writeFileSync(path, text.replace(from, to));
    expect(() => loadDesign(path)).toThrow(message);
  }
});

test('an outage bears the fixed costs of its hours, whatever the step', async () => {
  // 1 MW at 8.76 USD a kW a year is 1 USD an hour.
  const thermalCaps = { gas: { capacityMW: 1, fom: 8.76 } };
  const baseline = baselineOf({ load: Array(8).fill(1), stepHours: 0.5, thermalCaps });
  const { perHour } = await runResiliencyEvaluation(baseline, {
    outageSpec: gridLoss(3),
    hours: [1],
    nWorkers: 1,
  });
  expect(perHour[0].objective_value).toBeCloseTo(3, 9);
});
