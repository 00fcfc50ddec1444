import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { InputError, sum } from 'plantwright/core';
import { expandCapacity, expansionFiles, loadDesignedSystem } from 'plantwright/resiliency';
import { tempFolder } from '../../../test/support/harness.js';
import { inputFiles, inputFolder, plainOptimum, SITE, STORE, UNIT } from './expansion-inputs.js';

const expand = (spec, options = {}, edits = {}) =>
  expandCapacity({ inputsDir: inputFolder(spec, edits), onWarning() {}, ...options });
const near = (value) => expect.closeTo(value, 4);
const repeat = (values, times) => Array.from({ length: times }, () => values).flat();
const textOf = ({ content }) => (typeof content === 'string' ? content : [...content].join(''));

/** A day and a night of 9 MW. PV costs 10 USD/MW, gas 50 USD/MWh, and the store 10 USD/MW and 2 USD/MWh. */
const TOWN = {
  load: [9, 9],
  solar: { roof: { ...SITE, cf: [1, 0] } },
  units: { gas: UNIT },
  stores: { cell: STORE },
};

test('a store carries the night: 10 MWh are held, for 100/9 MWh of charge', async () => {
  const results = await expand(TOWN);
  expect(results).toMatchObject({
    status: 'optimal',
    binaries: 0,
    totalCost: near(10 * (9 + 100 / 9) + 1000 / 9 + 20),
  });
  expect(results.stores[0]).toMatchObject({ chargeMW: near(100 / 9), energyMWh: near(10) });
  expect([...results.zones[0].price]).toEqual([near(10), near(20 / 0.81 + 2 / 0.9)]);
  expect(results.checks.map(({ id }) => id)).toEqual(['not-a-year']);
});

test.each([
  ['a least duration', { Min_Duration: 1.8, Coupled: 0 }, (9 * 1.8) / 0.9],
  ['a cycle limit', { MaxCycles: 0.5 }, 18],
])('%s makes the store larger', async (_, store, energy) => {
  expect(
    (await expand({ ...TOWN, stores: { cell: { ...STORE, ...store } } })).stores[0].energyMWh,
  ).toBeCloseTo(energy);
});

test('capital is recovered over its life, and a site at its capacity says what more would save', async () => {
  const solar = { roof: { capacity: 4, CAPEX_M: 0.02, FOM_M: 0.001, trans_cap_cost: 1, cf: [1, 0] } };
  const results = await expand({ ...TOWN, solar, stores: {} }, { scalars: { r: 0.1, LifeTimeVRE: 2 } });
  // Two payments of 12.1 USD repay 21 USD at 10%.
  expect(results.totalCost).toBeCloseTo(4 * 13.1 + 14 * 50);
  expect(results.atMax).toEqual([{ name: 'Solar PV roof', saving: near(50 - 13.1) }]);
});

// A MW of discharge for an hour saves 50 USD of gas. It costs 1 / 0.81 MW of PV and of power, and 1 / 0.9 MWh.
test.each([
  [0.0285, 9],
  [0.0289, 0],
])('a store at %s USD/kW, beside a break-even of 0.0287, discharges %s MW', async (P_Capex, discharge) => {
  const { stores, status } = await expand({ ...TOWN, stores: { cell: { ...STORE, P_Capex } } });
  expect([status, stores[0].discharge[1]]).toEqual(['optimal', near(discharge)]);
});

test('hydro spends its budget where it saves most, over whole days', async () => {
  const warnings = [];
  const spec = {
    load: repeat([4, 10], 24),
    hydro: repeat([3], 48),
    budget: { least: repeat([1], 48), most: repeat([9], 48) },
    units: { gas: { ...UNIT, FOM: 1 } },
  };
  const results = await expand(spec, { nHours: 20, onWarning: (text) => warnings.push(text) });
  expect(results.totalCost).toBeCloseTo(5 * 1000 + 96 * 50);
  expect(warnings).toEqual([expect.stringContaining('raised from 20 to 24')]);
  await expect(expand(spec, { scalars: { AlphaLargHy: 4 } })).rejects.toThrow(
    /72.0 MWh for hours 1-24.*at least 96.0/,
  );
});

const ZONES = {
  areas: ['west', 'east'],
  load: { west: [1, 1], east: [8, 2] },
  units: { cheap: { ...UNIT, FuelCost: 5, area_id: 'west' }, dear: { ...UNIT, area_id: 'east' } },
  lines: { tie: { from_area: 'east', to_area: 'west', forward: [0, 0], backward: [5, 5] } },
};

test('a full line parts the prices of its zones, and a copper plate merges them', async () => {
  const results = await expand(ZONES);
  expect(results.totalCost).toBeCloseTo(9 * 20 + 3 * 50);
  expect([...results.lines[0].flow]).toEqual([near(-5), near(-2)]);
  const prices = textOf(expansionFiles(results, 'a').find(({ name }) => name === 'marginal_prices.csv'));
  expect(prices).toContain('1,east,50,20,30,');
  expect((await expand({ ...ZONES, merged: true })).totalCost).toBeCloseTo(12 * 20);
});

test('the net load rule forbids buying to sell, and the formulation without it allows that', async () => {
  const trader = (formulation) => ({
    load: [10, 10],
    nuclear: [4, 13],
    imports: { cap: [9, 9], price: [20, 20], formulation },
    exports: { cap: [5, 5], price: [30, 30], formulation },
  });
  expect((await expand(trader())).totalCost).toBeCloseTo(6 * 20 - 3 * 30);
  expect((await expand(trader('WithoutNetLoadConstraints'))).totalCost).toBeCloseTo(11 * 20 - 8 * 30);
});

test('a surplus cannot be burned by charging and discharging at once', async () => {
  await expect(expand({ load: [5, 5], nuclear: [6, 6], stores: { cell: STORE } })).rejects.toThrow(
    /No design obeys/,
  );
});

test('an infeasible system names the hours and the limits', async () => {
  const spec = { ...TOWN, stores: {}, units: { gas: { ...UNIT, MaxCapacity: 7 } } };
  await expect(expand(spec)).rejects.toThrow(/short by at least 2 MWh, in .*2\..*MaxCapacity of gas/);
  await expect(expand({ ...TOWN, stores: {} }, { scalars: { GenMix_Target: 0.9 } })).rejects.toThrow(
    /GenMix_Target of 0.9/,
  );
});

function systems(hours, withTrade) {
  const whole = (min, max) => fc.integer({ min, max });
  const series = (min, max, by = 1) =>
    fc.array(
      whole(min, max).map((value) => value / by),
      { minLength: hours, maxLength: hours },
    );
  const cost = (min, max) => whole(min, max).map((value) => (value * hours) / 1000);
  const site = fc
    .record({ cf: series(0, 10, 10), capacity: whole(5, 60), MinCapacity: whole(0, 1), CAPEX_M: cost(2, 30) })
    .map((own) => ({ ...SITE, ...own }));
  const store = fc
    .record({
      ...{
        P_Capex: cost(0, 6),
        E_Capex: cost(0, 2),
        Min_Duration: whole(1, 2),
        Max_Duration: whole(2, 5),
        Max_P: whole(5, 30),
      },
      ...{
        Coupled: whole(0, 1),
        VOM: whole(hours > 10 ? 12 : 0, 14),
        MaxCycles: whole(1, hours / 2),
        CostRatio: fc.constantFrom(0.3, 0.5),
      },
    })
    .map((own) => ({ ...STORE, ...own }));
  const trade = fc.record({ cap: series(0, 12), price: series(-10, 70) });
  return fc.record({
    load: series(8, 20),
    nuclear: series(0, 4),
    solar: fc.record({ a: site, b: site }),
    wind: fc.record({ a: site }),
    stores: fc.record({ one: store, two: store }),
    units: fc.record({ gas: cost(0, 9).map((Capex) => ({ ...UNIT, Capex, MinCapacity: 2 })) }),
    scalars: fc.record({ GenMix_Target: fc.constantFrom(0, 0.6, 0.9, 1), r: fc.constantFrom(0, 0.08) }),
    ...(withTrade && { imports: trade, exports: trade }),
    ...(hours % 24 === 0 && {
      hydro: series(1, 3),
      budget: fc.record({ least: series(0, 1), most: series(3, 6) }),
    }),
  });
}

async function agreesWithPlainModel(spec, domain) {
  const least = await plainOptimum(spec, domain);
  const results = await expand(spec).catch((error) => error);
  expect(results instanceof InputError).toBe(least === undefined);
  if (least === undefined) return;
  const slack = 1e-6 * Math.abs(least);
  expect(results.status).toBe('optimal');
  expect(results.bound).toBeLessThanOrEqual(least + slack);
  expect(results.totalCost).toBeGreaterThanOrEqual(least - slack);
  expect(results.totalCost).toBeLessThanOrEqual(least + 101 * slack);
  const [zone] = results.zones;
  const flows = ['solar', 'wind', 'thermal', 'hydro', 'nuclear', 'imports'];
  zone.load.forEach((load, t) =>
    expect(sum(flows.map((flow) => zone[flow][t])) - zone.exports[t] - zone.netCharge[t]).toBeCloseTo(
      load,
      4,
    ),
  );
  const summary = textOf(expansionFiles(results, 'a')[0]);
  const row = (name) => Number(new RegExp(`^${name},1,(.*),`, 'm').exec(summary)[1]);
  const parts = ['CAPEX,All', 'Total-CAPEX,All', 'OPEX,All', 'Cost,Imports Cost'].map(row);
  expect(sum(parts) - row('Revenue,Exports Revenue')).toBeCloseTo(results.totalCost, 2);
}

const RUNS = Number(process.env.EXPANSION_RUNS ?? 1);

test.each([false, true])(
  'short random systems cost what the whole MILP does (trade: %s)',
  async (withTrade) => {
    await fc.assert(
      fc.asyncProperty(systems(6, withTrade), (spec) => agreesWithPlainModel(spec, 'binary')),
      { seed: 18, numRuns: 6 * RUNS, endOnFailure: true },
    );
  },
  200_000,
);

// These are large enough for the interior-point method. Their stores' VOM makes it a loss to burn energy.
test('long random systems cost what the whole LP does', async () => {
  await fc.assert(
    fc.asyncProperty(systems(192, false), (spec) => agreesWithPlainModel(spec, 'continuous')),
    { seed: 18, numRuns: 2 * RUNS, endOnFailure: true },
  );
}, 200_000);

test('a search that is stopped gives a feasible design and a true bound', async () => {
  const spec = { ...TOWN, load: repeat([9, 9], 200), solar: { roof: { ...SITE, cf: repeat([1, 0], 200) } } };
  const least = 10 * (9 + 100 / 9) + 1000 / 9 + 20;
  const results = await expand(spec, { timeLimit: 0 });
  expect(results.status).toBe('stopped');
  expect(results.bound).toBeLessThanOrEqual(least);
  expect(results.totalCost).toBeGreaterThan(least);
  const { solar, thermal, netCharge } = results.zones[0];
  solar.forEach((output, t) => expect(output + thermal[t] - netCharge[t]).toBeCloseTo(9));
});

function designOf(results, inputsDir) {
  const out = tempFolder({});
  for (const file of expansionFiles(results, 'base'))
    if (file.content) writeFileSync(join(out, file.name), textOf(file));
  return loadDesignedSystem(out, { inputsDir });
}

test('an outage study takes merged zones as one, and refuses a network', async () => {
  const [merged, network] = [inputFolder({ ...ZONES, merged: true }), inputFolder(ZONES)];
  expect([...designOf(await expandCapacity({ inputsDir: merged }), merged).load]).toEqual([9, 3]);
  const results = await expandCapacity({ inputsDir: network });
  expect(() => designOf(results, network)).toThrow(/one bus/);
});

test('the files are a design for an outage study, with the scalars that it ran on', async () => {
  const inputsDir = inputFolder({ ...TOWN, nuclear: [1, 1] });
  const results = await expandCapacity({ inputsDir, scalars: { AlphaNuclear: 4.5 } });
  const system = designOf(results, inputsDir);
  expect([...system.nuclear]).toEqual([4.5, 4.5]);
  expect(system.solarCaps).toEqual({ roof: near(4.5 + 50 / 9) });
  expect(system.storageCaps.cell).toMatchObject({ capE: near(5), capPch: near(50 / 9) });
});

test.each([
  ['scalars.csv', 'r,0', 'r,6', /scalars.csv:2: column 'Value' is 6, but must be at most 1/],
  ['scalars.csv', 'GenMix_Target', 'Target', /has no Parameter 'GenMix_Target'/],
  ['formulations.csv', 'RunOfRiverF', 'RunOfRivrF', /formulations.csv:3:.*'RunOfRiverFormulation'/],
  ['formulations.csv', 'Network,', 'Netwrk,', /formulations.csv:6:.*'Network'/],
  ['CFSolar.csv', '2,0\n', '', /CFSolar.csv has 1 hours, but the run needs 2/],
  ['Load_hourly_2040.csv', '2,9', '2,', /Load_hourly_2040.csv:3: column 'MW' is blank/],
  ['StorageData.csv', 'Eff,0.81', 'Eff,81', /StorageData.csv:4: column 'cell' is 81, but must be at most 1/],
  ['StorageData.csv', 'Min_Duration,0', 'Min_Duration,200', /at most the Max_Duration of 100/],
  ['StorageData.csv', 'Lifetime,1', 'Lifetime,0', /must be above 0/],
  ['Data_BalancingUnits.csv', 'gas,0,', 'gas,2000,', /:2: column 'MinCapacity' is 2000, but must be at most/],
])('%s with %s as %s is refused', async (name, from, to, message) => {
  await expect(expand(TOWN, {}, { [name]: inputFiles(TOWN)[name].replace(from, to) })).rejects.toThrow(
    message,
  );
});

test('wrong options and zones are refused, and a site without costs is left out with a warning', async () => {
  await expect(expand(TOWN, { scalars: { GenMixTarget: 1 } })).rejects.toThrow(/GenMix_Target/);
  await expect(expand(TOWN, { nHours: 3 })).rejects.toThrow(/has 2 hours, but the run needs 3/);
  await expect(expand({ ...ZONES, units: { gas: { ...UNIT, area_id: 'wset' } } })).rejects.toThrow(
    /:2: column 'area_id' is 'wset'/,
  );
  const warnings = [];
  const results = await expand(
    { ...TOWN, solar: { roof: { ...SITE, FOM_M: '', cf: [1, 0] } } },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(results.totalCost).toBeCloseTo(900);
  expect(warnings).toEqual([expect.stringMatching(/left out.*blank.*: roof/)]);
});
