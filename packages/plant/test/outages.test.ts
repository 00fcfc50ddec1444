import { describe, expect, test } from '@jest/globals';
import { Cable, TechnologyModel } from 'plantwright/converters';
import { designedSystemOf } from 'plantwright/plant';
import { runResiliencyEvaluation } from 'plantwright/resiliency';
import { ELECTRICITY, technology } from './fixtures.js';
import { Breeze, build, covers, GAS, GRID, metricsOf, outage, store } from './microgrids.js';

// The names mislead on purpose. The store ends its steps at 6, 2, 10 and 6 MWh.
const base = {
  grid: technology('Breeze', { power: [0, 0, 13_000, 0] }),
  wind: store({ demand_profile: 4000 }),
  mains: GRID,
};
const wires = [['grid', 'wind', 'electricity', 'cable'], covers('wind', 'mains')];
const scenarios = { short: outage(2) };

describe('a plant worked by hand', () => {
  test("each outage starts from its controller's charge at the end of the step before", async () => {
    // From 6, 6, 2 and 10 MWh, only the first is short: it needs 8. The second has 6 for its first 4.
    expect(await metricsOf(build(base, wires, { scenarios }))).toMatchObject({
      LOLP: 0.25,
      LOLE: 0.25,
      mean_EUE: expect.closeTo(0.5),
      max_EUE: expect.closeTo(2),
      rule_mean_EUE: expect.closeTo(0.5),
      load_margin: expect.closeTo(6 / 8 - 1, 5),
      least_reserve_margin: expect.closeTo(9 + 6 - 4),
      starts_evaluated: 4,
    });
  });

  test('several scenarios have their own outputs, and the plain ones are the worst', async () => {
    const several = {
      short: outage(2),
      half: outage(2, { derating_factors: { mains: 0.5 } }),
      calm: outage(2, { outaged: ['mains', 'grid'] }),
    };
    expect(await metricsOf(build(base, wires, { scenarios: several }))).toMatchObject({
      short_LOLP: 0.25,
      half_LOLP: 0,
      calm_LOLP: 0.75,
      LOLP: 0.75,
      load_margin: expect.closeTo(2 / 8 - 1, 5),
    });
  });

  test('the limits of charge hold, unless an outage may draw deeper', async () => {
    const control = {
      demand_profile: 4000,
      min_charge_percent: 0.5,
      max_charge_percent: 0.8,
      init_charge_percent: 0.8,
      charge_efficiency: 1,
      discharge_efficiency: 0.5,
    };
    const lossOf = async (more) =>
      (
        await metricsOf(
          build({ ...base, wind: store(control) }, wires, { scenarios: { one: outage(1) }, ...more }),
        )
      ).mean_EUE;
    // The starts hold 5, 5, 5 and 8 MWh, and the third has wind.
    expect(await lossOf()).toBeCloseTo((4 + 4 + 2.5) / 4);
    expect(await lossOf({ min_soc_per_tech: { wind: 0.1 } })).toBeCloseTo((2 + 2 + 0.5) / 4);
  });

  test('units convert, and a step may be half an hour', async () => {
    const inMegawatts = store({
      commodity_rate_units: 'MW',
      max_charge_rate: 9,
      max_capacity: 5,
      demand_profile: 4,
    });
    const metrics = await metricsOf(
      build({ ...base, wind: inMegawatts }, wires, { scenarios: { one: outage(1) } }, { dt: 1800 }),
    );
    expect(metrics).toMatchObject({ LOLP: 0.25, LOLE: 0.125, max_EUE: expect.closeTo(1) });
  });

  test('a tank is an input, and results do not depend on what was evaluated before', async () => {
    const make = () =>
      build({ ...base, diesel: GAS }, [...wires, covers('mains', 'diesel')], {
        scenarios: { short: outage(2, { fuel_limits: { diesel: { tank: 5 } } }) },
      });
    const [plant, first] = [await make(), await metricsOf(make())];
    expect(first.max_EUE).toBeCloseTo(1.5);
    plant.setVal('resiliency.short_diesel_tank', 15e6, { units: 'BTU' });
    expect((await metricsOf(plant)).max_EUE).toBeCloseTo(0.5);
    plant.setVal('diesel.heat_rate_mmbtu_per_mwh', 15);
    expect((await metricsOf(plant)).max_EUE).toBeCloseTo(1);
    plant.setVal('diesel.heat_rate_mmbtu_per_mwh', 10);
    plant.setVal('resiliency.short_diesel_tank', 5);
    expect(await metricsOf(plant)).toEqual(first);
  });

  test("a user's own model can give the size of a tank", async () => {
    class Vessel extends TechnologyModel {
      static kinds = ['performance'];
      capacity = this.addOutput('capacity', { value: 15e6, units: 'BTU' });
      compute() {}
    }
    const technologies = { ...base, diesel: GAS, vessel: technology('Vessel') };
    const connections = [
      ...wires,
      covers('mains', 'diesel'),
      ['vessel', 'resiliency', ['capacity', 'short_diesel_tank']],
    ];
    const block = { scenarios: { short: outage(2, { fuel_limits: { diesel: {} } }) } };
    expect(
      (await metricsOf(build(technologies, connections, block, { models: { Vessel } }))).max_EUE,
    ).toBeCloseTo(0.5);
  });

  test('a plant with no resiliency block is a designed system too', async () => {
    const { system, baseline } = await designedSystemOf(await build(base, wires));
    expect(system).toMatchObject({
      windCaps: { grid: 13 },
      storageCaps: { wind: { capE: 10, capPdis: 9 } },
      importCap: new Float64Array(4).fill(9),
    });
    const outageSpec = { durationHours: 2, recoveryHours: 0, outagedAssets: { imports: 'all' } };
    expect((await runResiliencyEvaluation(baseline, { outageSpec, wrapAround: true })).eue()).toBeCloseTo(
      0.5,
    );
  });
});

describe('hydrogen', () => {
  const hydrogen = {
    commodity: 'hydrogen',
    commodity_rate_units: 'kg/h',
    max_charge_rate: 500,
    max_capacity: 200,
  };
  const technologies = {
    breeze: technology('Breeze', { power: [0, 6000, 0, 0] }),
    load: {
      control_strategy: { model: 'DemandOpenLoopConverterController' },
      model_inputs: { control_parameters: { ...ELECTRICITY, demand_profile: 1000 } },
    },
    mains: GRID,
    stack: technology('ECOElectrolyzerPerformanceModel', { n_clusters: 1, cluster_rating_MW: 2 }),
    tank: store({ ...hydrogen, demand_profile: 0, init_charge_percent: 0.25 }),
    cell: technology('LinearH2FuelCellPerformanceModel', {
      system_capacity_kw: 800,
      fuel_cell_efficiency_hhv: 0.5,
    }),
  };
  const connections = [
    ['breeze', 'load', 'electricity', 'cable'],
    ['load', 'stack', ['electricity_unused_commodity', 'electricity_in']],
    ['stack', 'tank', 'hydrogen', 'pipe'],
    ['tank', 'cell', 'hydrogen', 'pipe'],
    covers('load', 'mains'),
    covers('mains', 'cell'),
  ];

  test('an electrolyzer, a tank and a fuel cell are one store', async () => {
    const plant = await build(technologies, connections, { scenarios: { one: outage(1) } });
    const { system, baseline } = await designedSystemOf(plant);
    const [perKg, get] = [(0.5 * 141.86) / 3600, (name) => plant.problem.getScalar(name)];
    const kgPerMwh = get('stack.rated_hydrogen_production') / get('stack.stack_capacity_mw');
    expect(system.thermalCaps).toEqual({});
    expect(system.storageCaps.tank).toMatchObject({
      capPch: 2,
      capPdis: expect.closeTo(0.8, 9),
      capE: expect.closeTo(200 * perKg, 9),
      etaCh: expect.closeTo(kgPerMwh * perKg, 9),
    });
    expect(baseline.socTrajectory.tank[0]).toBeCloseTo(50 * perKg, 9);
    // The fuel cell is 0.2 MW short in the three hours without wind.
    expect((await metricsOf(plant)).mean_EUE).toBeCloseTo((3 * 0.2) / 4);
  });

  test("a tank's loss in discharging leaves less electricity in store", async () => {
    const tank = store({ ...hydrogen, demand_profile: 0, round_trip_efficiency: 0.64 });
    const { system } = await designedSystemOf(await build({ ...technologies, tank }, connections));
    expect(system.storageCaps.tank.capE).toBeCloseTo((200 * 0.8 * 0.5 * 141.86) / 3600, 9);
  });

  test("a tank's interface limit holds its fuel cell back", async () => {
    const tank = store({ ...hydrogen, demand_profile: 0, system_commodity_interface_limit: 10 });
    const { system } = await designedSystemOf(await build({ ...technologies, tank }, connections));
    expect(system.storageCaps.tank.capPdis).toBeCloseTo((10 * 0.5 * 141.86) / 3600, 9);
  });

  test('a fuel cell straight on an electrolyzer is refused', async () => {
    const direct = connections
      .filter((wire) => !wire.includes('tank'))
      .concat([['stack', 'cell', 'hydrogen', 'pipe']]);
    await expect(build(technologies, direct, { scenarios })).rejects.toThrow(
      "its hydrogen comes from 'stack'",
    );
  });
});

describe('nothing is left out in silence', () => {
  class LossyCable extends Cable {
    compute() {
      this.output.value = this.input.value.map((power) => 0.9 * power);
    }
  }
  class Twin extends Breeze {
    outageRoles() {
      return [...super.outageRoles(), { kind: 'variable', available: this.output, resource: 'solar' }];
    }
  }
  const idle = {
    ...technology('SimpleGenericStorage'),
    control_strategy: { model: 'PassThroughOpenLoopController' },
    model_inputs: { shared_parameters: ELECTRICITY, performance_parameters: { max_charge_rate: 1000 } },
  };
  const cells = {
    ...store({ chemistry: 'LFPGraphite', demand_profile: 4000 }),
    performance_model: { model: 'PySAMBatteryPerformanceModel' },
  };

  test.each([
    [
      { grid: technology('Source', { power: 1 }) },
      {},
      "'grid' cannot be represented in an outage: its model does not say",
    ],
    [{ kiln: technology('Sink') }, {}, "'kiln' cannot be represented in an outage: it uses electricity"],
    [{ far: GAS }, {}, "'far' cannot be represented in an outage: nothing joins it to the load"],
    [{ wind: cells }, {}, 'Give its controller a round_trip_efficiency'],
    [{ spare: idle }, {}, "'spare' cannot be represented in an outage: nothing says what it holds"],
    [{ grid: technology('Twin', { power: 1 }) }, {}, 'it declares several assets'],
    [{ other: base.wind }, {}, "'wind' and 'other' each have a demand"],
    [{}, { excluded: ['main'] }, "Did you mean 'mains'?"],
    [{}, { scenarios: {} }, 'at least one scenario'],
    [{}, { scenarios: { a: outage(2, { outaged: ['main'] }) } }, "Did you mean 'mains'?"],
    [{}, { scenarios: { a: outage(2, { derating_factors: { grid: 0.5 } }) } }, "outaged has no 'grid'"],
    [{}, { scenarios: { a: outage(2, { fuel_limits: { grid: { tank: 1 } } }) } }, "'grid' burns no fuel"],
    [{}, { scenarios: { a: outage(2, { per_asset_durations: { mains: 3 } }) } }, "'mains' is out for 3 h"],
    [
      {},
      { demand: ['wind'], excluded: ['wind'], scenarios: { a: outage(2, { recovery_hours: 1 }) } },
      'the plant has none',
    ],
    [{}, { failures: { assets: { gas: {} } } }, "'gas' is not a generator"],
  ])('fault %#', async (more, block, message) => {
    await expect(
      build({ ...base, ...more }, wires, { scenarios, ...block }, { models: { Twin } }),
    ).rejects.toThrow(message);
  });

  test('nor is an interface limit below the load, however the load is given', async () => {
    const limited = {
      ...base,
      wind: store({ demand_profile: 2000, system_commodity_interface_limit: 3000 }),
    };
    const message = 'its interface limit of 3 MW is below the load of 4 MW';
    const plant = await build(limited, wires, { scenarios });
    await plant.run();
    plant.setVal('wind.electricity_demand', 4000);
    await expect(plant.run()).rejects.toThrow(message);
    const critical = { scenarios: { a: outage(2, { critical_load_MW: 4 }) } };
    await expect(build(limited, wires, critical)).rejects.toThrow(message);
  });

  test('no load counts twice', async () => {
    const [technologies, chain] = [
      { ...base, last: store({ demand_profile: 0 }) },
      [...wires, covers('mains', 'last')],
    ];
    expect((await designedSystemOf(await build(technologies, chain))).system.load[0]).toBe(4);
    await expect(build(technologies, chain, { scenarios, demand: ['wind', 'last'] })).rejects.toThrow(
      "'last' covers what 'wind' leaves unmet",
    );
  });

  test.each([
    ['sells', [['wind', 'mains', ['electricity_unused_commodity', 'electricity_in']]], 0, 9],
    ['buys and sells', [['wind', 'mains', 'electricity', 'cable'], wires[1]], 9, 9],
  ])('a grid connection with no prices %s as its wires say', async (_, own, imports, exports) => {
    const { system } = await designedSystemOf(await build(base, [wires[0], ...own]));
    expect([system.importCap[0], system.exportCap[0]]).toEqual([imports, exports]);
  });

  test('nor is a cable with losses', async () => {
    const lossy = [['grid', 'wind', 'electricity', 'LossyCable'], wires[1]];
    await expect(build(base, lossy, { scenarios }, { models: { LossyCable } })).rejects.toThrow(
      'one bus with no losses',
    );
  });

  test('a consumer is served if it is named as demand, and stops if it is excluded', async () => {
    const [technologies, fed] = [
      { ...base, kiln: technology('Sink') },
      [...wires, ['wind', 'kiln', 'electricity', 'cable']],
    ];
    const loadOf = async (choice) => [
      ...(await designedSystemOf(await build(technologies, fed), choice)).system.load,
    ];
    expect(await loadOf({ demand: ['kiln'] })).toEqual([2, 2, 2, 2]);
    expect(await loadOf({ excluded: ['kiln'] })).toEqual([4, 4, 4, 4]);
  });
});
