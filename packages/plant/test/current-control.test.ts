import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { summarizeRun } from '#report';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { ROOT } from '../../../test/support/harness.js';
import { Source } from './fixtures.js';

const { plant, series, cases } = JSON.parse(
  readFileSync(join(ROOT, 'packages/plant/test/current-control.json'), 'utf8'),
);

async function run({ technologies, plant: config }, corrected = false) {
  const text = JSON.stringify({ technology_config: { technologies }, plant_config: { plant, ...config } });
  const study = JSON.parse(text.replace(/"\$(\w+)"/g, (_, name) => JSON.stringify(series[name])));
  const built = await buildPlant(loadStudy(study, { corrected }), {
    models: { Source },
    onWarning: () => {},
  });
  const results = await built.run();
  return { results, checks: results.checks, get: (name) => [...built.problem.getArray(name)] };
}

const TIED = 'peak optimum, a tight budget';

test.each(Object.keys(cases).filter((name) => name !== TIED))(
  '%s agrees with H2Integrate 0.10 in every step',
  async (name) => {
    const { get } = await run(cases[name]);
    for (const [output, expected] of Object.entries(cases[name].expected)) {
      const allowed = 1e-5 * Math.max(...expected.map(Math.abs));
      const wrong = get(output).findIndex((value, t) => !(Math.abs(value - expected[t]) <= allowed));
      expect([output, wrong]).toEqual([output, -1]);
    }
  },
);

test("the summary gives a store's capacity factor by its discharge, as 0.10's standard one is", async () => {
  const study = cases['open loop with losses and its own discharge rate'];
  const percent = (100 * study.expected['store.standard_capacity_factor'][0]).toFixed(1);
  expect(summarizeRun((await run(study)).results)).toMatch(new RegExp(`store .* discharged +${percent}%`));
});

test('under a tight budget of events it earns what 0.10 does, and of two equal prices it charges at the first', async () => {
  const [ours, theirs] = [
    (await run(cases[TIED])).get('store.electricity_out'),
    cases[TIED].expected['store.electricity_out'],
  ];
  const worth = (flows) =>
    flows.reduce(
      (sum, flow, t) => sum + flow * (1.1 * series.price[t] + 0.01 + (t % 24 >= 12 && t % 24 < 20 ? 0.4 : 0)),
      0,
    );
  expect(worth(ours)).toBeCloseTo(worth(theirs), 3);
  expect(series.price[7]).toBe(series.price[11]);
  expect([ours[7], ours[11]].map(Math.abs)).toEqual([expect.closeTo(-theirs[11], 3), expect.closeTo(0, 3)]);
}, 30_000);

test('two stores of half the size serve as one does', async () => {
  const whole = cases.CostMinimizationControl;
  const sized = (max_capacity) => {
    const store = structuredClone(whole.technologies.store);
    Object.assign(store.model_inputs.shared_parameters, { max_capacity, max_charge_rate: 1e4 });
    return store;
  };
  const halves = structuredClone(whole);
  Object.assign(halves.technologies, { store: sized(450), other: sized(450) });
  halves.technologies.bus.model_inputs.performance_parameters.in_streams = 5;
  halves.plant.technology_interconnections.push(
    ['wind', 'other', 'electricity', 'cable'],
    ['other', 'bus', 'electricity', 'cable'],
  );
  const one = await run({ ...whole, technologies: { ...whole.technologies, store: sized(900) } });
  const two = await run(halves);
  one
    .get('bus.electricity_out')
    .forEach((rate, t) => expect(two.get('bus.electricity_out')[t]).toBeCloseTo(rate, 6));
});

test('plants share by what they can give, so a demand within their sum is met', async () => {
  const study = structuredClone(cases.DemandFollowingControl);
  study.technologies.grid.model_inputs.shared_parameters.interconnection_size = 600;
  const { get } = await run(study);
  expect(Math.max(...get('load.unmet_electricity_demand_out'))).toBe(0);
  expect(Math.max(...get('grid.electricity_out'))).toBeGreaterThan(0);
  get('grid.electricity_out').forEach((rate, t) =>
    expect(rate).toBeCloseTo(3000 * get('gas.electricity_out')[t], 6),
  );
});

test('a corrected study ranks plants in each step, and its store ends as it began', async () => {
  const { get, checks } = await run(cases.CostMinimizationControl, true);
  const [gas, grid] = [get('gas.electricity_out'), get('grid.electricity_out')];
  // Gas costs 8 MMBtu/MWh at 4 USD/MMBtu.
  const cheap = [...gas.keys()].filter((t) => series.price[t] < 0.032 && grid[t] > 0 && grid[t] < 200);
  expect(cheap.length).toBeGreaterThan(0);
  for (const t of cheap) expect(gas[t]).toBe(0);
  const stored = get('store.electricity_out').reduce(
    (sum, flow) => sum - (flow > 0 ? flow / 0.85 : flow * 0.92),
    0,
  );
  expect(stored).toBeCloseTo(0, 4);
  expect(checks.map(({ id }) => id)).not.toContain('habit');
});

test("the rounding that a change of units leaves is not taken for a dearer plant's running", async () => {
  const study = structuredClone(cases.CostMinimizationControl);
  study.technologies.grid.model_inputs.cost_parameters.electricity_buy_price = 0.15;
  study.technologies.load.model_inputs.performance_parameters.demand_profile = 31.783100752653304;
  study.technologies.wind.model_inputs.performance_parameters.power = 0;
  expect((await run(study, true)).checks.map(({ id }) => id)).not.toContain('habit');
});

test('a time of day may be written as one', async () => {
  const name = 'peak heuristic, own first';
  const study = structuredClone(cases[name]);
  const { control_parameters: parameters } = study.technologies.store.model_inputs;
  parameters.peak_range = { start: '12:00:00', end: '19:00' };
  expect((await run(study)).get('store.SOC')).toEqual((await run(cases[name])).get('store.SOC'));
  parameters.peak_range.end = '7 pm';
  await expect(run(study)).rejects.toThrow("is '7 pm', but must be a time of day");
});

test("a finance group's sell price reaches the controller in the group's own units", async () => {
  const study = structuredClone(cases.ProfitMaximizationControl);
  study.plant.system_level_control.control_parameters.commodity_sell_price = 'default';
  const model_inputs = {
    discount_rate: 0,
    commodity_sell_price: 70,
    commodity_sell_price_units: 'USD/(MW*h)',
  };
  study.plant.finance_parameters = {
    finance_groups: { finance_model: 'NumpyFinancialNPV', commodity: 'electricity', model_inputs },
    finance_subgroups: { gas: { commodity: 'electricity', commodity_stream: 'gas', technologies: ['gas'] } },
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0 },
  };
  const { get } = await run(study);
  expect(get('system_level_controller.commodity_sell_price')[0]).toBeCloseTo(0.07, 12);
  expect(get('grid.electricity_out')).toEqual(
    study.expected['grid.electricity_out'].map((rate) => expect.closeTo(rate, 2)),
  );
});
