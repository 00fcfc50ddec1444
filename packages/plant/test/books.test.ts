import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { summarizeRun } from '#report';
import { DemandFollowingController } from 'plantwright/control';
import { AtbUtilityPvCost, AtbWindCost, Splitter, TimeGrid } from 'plantwright/converters';
import { Group, Problem, SetupError } from 'plantwright/core';
import { AdjustedCosts, SimpleNpv } from 'plantwright/finance';
import { checkBooks } from 'plantwright/plant';
import {
  battery,
  buyer,
  cable,
  covers,
  fuel,
  load,
  pipe,
  plantOf,
  seller,
  sells,
  sink,
  turbine,
  wind,
} from './book-plants.js';
import { ELECTRICITY, Sink, Source } from './fixtures.js';

const ids = (checks) => checks.map(({ id }) => id);
const shared = [{ wind: wind(), a: sink, b: sink }, [cable('wind', 'a'), cable('wind', 'b')]];
const resold = [{ wind: wind(), grid: seller }, [cable('wind', 'grid')], sells('wind', ['wind', 'grid'])];

test('a check names its technologies, and is given as a warning unless the caller shows it', async () => {
  const [loud, quiet] = [await plantOf(shared), await plantOf(shared, { quietChecks: true })];
  const [{ message, technologies }] = (await loud.run()).checks;
  await quiet.run();
  expect([technologies, loud.problem.warnings, quiet.problem.warnings]).toEqual([
    ['wind', 'a', 'b'],
    [message],
    [],
  ]);
});

test.each([
  ['used-twice', shared],
  ['sold-twice', resold],
])('a corrected study is refused for %s', async (id, [technologies, connections, more]) => {
  const plant = await plantOf([technologies, connections, { ...more, plant: { conventions: 'corrected' } }]);
  await expect(plant.run()).rejects.toThrow(SetupError);
  await expect(plant.run()).rejects.toThrow(id);
});

test('the wiring alone shows some faults', async () => {
  const unpaid = [{ fuel: fuel(), gas: turbine() }, [pipe('fuel', 'gas')], sells('gas', ['gas'])];
  const ample = [{ fuel: fuel(), a: turbine(), b: turbine() }, [pipe('fuel', 'a'), pipe('fuel', 'b')]];
  const found = [];
  for (const study of [shared, resold, unpaid, ample]) found.push(ids(await (await plantOf(study)).check()));
  expect(found).toEqual([['used-twice'], ['sold-twice'], ['cost-left-out'], []]);
});

test('a check of one run does not outlive it', async () => {
  const plant = await plantOf([
    {
      town: load(1000),
      grid: {
        ...buyer,
        model_inputs: {
          ...buyer.model_inputs,
          cost_parameters: { ...buyer.model_inputs.cost_parameters, electricity_buy_price: undefined },
        },
      },
    },
    [covers('town', 'grid')],
  ]);
  expect(ids((await plant.run()).checks)).toEqual(['cost-left-out']);
  plant.setVal('town.electricity_demand', 0);
  expect((await plant.run()).checks).toEqual([]);
});

test("a sweep's table says which cases raised which checks", async () => {
  const outputDir = mkdtempSync(join(tmpdir(), 'books-'));
  const driver_config = {
    driver: { design_of_experiments: { flag: true, generator: 'fullfact', levels: 3 } },
    design_variables: { town: { electricity_demand: { flag: true, lower: 1000, upper: 4000, units: 'kW' } } },
  };
  const plant = await plantOf(
    [{ wind: wind(), town: load(1000) }, [cable('wind', 'town')], { driver_config }],
    { outputDir },
  );
  await plant.run();
  const [heading, ...rows] = readFileSync(join(outputDir, 'cases.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  rmSync(outputDir, { recursive: true });
  expect(rows.map((row) => row[heading.indexOf('checks')])).toEqual(['', '', 'unmet-demand']);
});

test('the summary shows loads, curtailment and checks, and an empty battery produces nothing', async () => {
  const power = Array.from({ length: 48 }, (_, step) => (step % 2 ? 1500 : 600));
  const plant = await plantOf([
    { wind: wind(power), battery: battery({ demand_profile: 1000 }) },
    [cable('wind', 'battery')],
  ]);
  plant.setVal('battery.max_capacity', 0);
  const summary = summarizeRun(await plant.run());
  expect(summary).toMatch(/battery .* 0 kWh\/year discharged/);
  expect(summary).toMatch(/battery +8.76 GWh\/year electricity +80% +20%/);
  // 500 of each 2,100 kWh.
  expect(summary).toContain('Curtailed: 2.19 GWh/year electricity, 23.8%');
  expect(summary).toMatch(/Checks:\n +unmet-demand: 20% /);
});

describe('a model composed in code', () => {
  const context = { time: new TimeGrid({ steps: 4 }), plantLife: 2 };
  const COSTS = { CapEx: 'capex', OpEx: 'opex', VarOpEx: 'varopex' };

  async function run(components, connections) {
    const problem = new Problem({ onWarning: () => {} });
    for (const [name, component] of Object.entries(components)) problem.model.addSubsystem(name, component);
    for (const [from, to] of connections) problem.model.connect(from, to);
    await problem.setup();
    problem.runModel();
    return problem;
  }
  function together(...components) {
    const group = new Group();
    components.forEach((component, place) =>
      group.addSubsystem(`part${place}`, component, { promotes: ['*'] }),
    );
    return group;
  }
  const farm = () =>
    together(
      new Source({ power: 1000 }, context),
      new AtbWindCost({ capex_per_kW: 1500, opex_per_kW_per_year: 40, cost_year: 2022 }, context),
    );
  const finance = (names) =>
    together(
      new AdjustedCosts({ technologies: names, plantLife: 2, targetYear: 2022, inflation: 0 }),
      new SimpleNpv(
        { discount_rate: 0.05, commodity_sell_price: 4 },
        {
          commodity: 'hydrogen',
          plantLife: 2,
          technologies: Object.fromEntries(names.map((name) => [name, {}])),
        },
      ),
    );
  const priced = [
    ['farm.electricity_out', 'stack.electricity_in'],
    ...['rated_hydrogen_production', 'capacity_factor'].map((name) => [`stack.${name}`, `finance.${name}`]),
  ];
  const costs = (...names) => names.map((name) => [`farm.${name}`, `finance.${COSTS[name]}_farm`]);

  test.each([
    [['farm'], ['CapEx', 'OpEx', 'VarOpEx'], []],
    [[], [], ['leaves out its CapEx of 1.5 million USD and OpEx of 40,000 USD/year']],
    [['farm'], ['CapEx'], ['leaves out its OpEx of 40,000 USD/year']],
  ])('counts the costs of %j by %j', async (names, connected, faults) => {
    const problem = await run({ farm: farm(), stack: new Sink({}, context), finance: finance(names) }, [
      ...priced,
      ...costs(...connected),
    ]);
    expect(checkBooks(problem).map(({ message }) => message)).toEqual(
      faults.map((words) => expect.stringContaining(words)),
    );
  });

  test('warns of costs that are left unconnected, even if nobody asks', async () => {
    const cost = new AtbUtilityPvCost(
      { capex_per_kWac: 1400, opex_per_kWac_per_year: 22, cost_year: 2022 },
      context,
    );
    const problem = await run(
      { cost, farm: farm(), stack: new Sink({}, context), finance: finance(['farm']) },
      priced,
    );
    expect(problem.warnings).toEqual([
      expect.stringContaining('nothing is connected to system_capacity_AC'),
      expect.stringContaining("'farm' is free"),
    ]);
  });

  test('is used twice just when random consumers take more than a random tree of splitters gives them', async () => {
    let seed = 11;
    const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
    const outcomes = new Set();
    for (let trial = 0; trial < 40; trial++) {
      const [components, connections] = [{ wind: new Source({ power: 1000 }, context) }, []];
      const outlets = [{ name: 'wind.electricity_out', flow: 1000, taken: 0 }];
      for (let count = 0; count < 5; count++) {
        const [from, name, share] = [
          outlets[Math.floor(random() * outlets.length)],
          `part${count}`,
          random(),
        ];
        connections.push([from.name, `${name}.electricity_in`]);
        if (count < 2) {
          components[name] = new Splitter(
            { ...ELECTRICITY, split_mode: 'fraction', fraction_to_priority_tech: share },
            context,
          );
          outlets.push(
            ...[share, 1 - share].map((part, i) => ({
              name: `${name}.electricity_out${i + 1}`,
              flow: part * from.flow,
              taken: 0,
              from,
            })),
          );
          continue;
        }
        components[name] = new DemandFollowingController(
          { ...ELECTRICITY, demand_profile: 400 * share, max_unmet: 1 },
          context,
        );
        for (let outlet = from; outlet; outlet = outlet.from)
          outlet.taken += Math.min(400 * share, from.flow);
      }
      const isOverdrawn = outlets.some(({ flow, taken }) => taken > 1.001 * flow);
      expect(ids(checkBooks(await run(components, connections))).includes('used-twice')).toBe(isOverdrawn);
      outcomes.add(isOverdrawn);
    }
    expect(outcomes.size).toBe(2);
  });
});
