import { expect, test } from '@jest/globals';
import { Block, DispatchRule } from 'plantwright/control';
import { TechnologyModel } from 'plantwright/converters';
import { combiner, feedstock, grid, HEURISTIC, OPTIMIZED, run, runAlone, store } from './plants.js';

const FLOW = 'battery.electricity_net_discharge';

function trade(parameters, price) {
  const technologies = {
    battery: store(OPTIMIZED, parameters),
    grid: grid(5, { electricity_buy_price: price, electricity_sell_price: price }),
  };
  return run(technologies, { steps: price.length, dispatched: ['grid'] });
}

test('a horizon sees past the control window, and the last window may be short', async () => {
  const price = [2, 1, 9, 8, 3];
  expect((await trade({ n_control_window: 2 }, price)).rounded(FLOW)).toEqual([0, 0, 0, 0, 0]);
  const { rounded } = await trade({ n_control_window_hours: 2, n_horizon_window: 4 }, price);
  expect(rounded(FLOW)).toEqual([-5, -5, 5, 5, 0]);
  expect(rounded('grid.electricity_out')).toEqual([5, 5, 0, 0, 0]);
  expect(rounded('battery.integer_windows')).toEqual([0]);
  await expect(trade({ n_horizon_window: 4 }, price)).rejects.toThrow('at least n_control_window (24)');
});

test('only a window that would burn energy in the store takes binaries', async () => {
  const parameters = { n_control_window: 1, init_charge_percent: 1, round_trip_efficiency: 0.25 };
  const { rounded } = await trade(parameters, [-1, 1]);
  expect(rounded(FLOW)).toEqual([0, 5]);
  expect(rounded('battery.integer_windows')).toEqual([1]);
});

test('a design variable of the grid reaches the dispatch', async () => {
  const { plant, rounded } = await trade({}, [1, 9]);
  plant.setVal('grid.interconnection_size', 2);
  await plant.run();
  expect(rounded(FLOW)).toEqual([-2, 2]);
});

test.each([0, 0.05])(
  'equal costs of %d for charge and discharge neither oscillate nor stall',
  async (cost) => {
    const weights = {
      cost_per_charge: cost,
      cost_per_discharge: cost,
      commodity_met_value: 0.1,
      required_reserve: 0,
    };
    const battery = store(OPTIMIZED, {
      ...weights,
      round_trip_efficiency: 0.64,
      max_capacity: 8,
      n_control_window: 6,
    });
    const { rounded } = await runAlone(battery, [20, 20, 20, 20, 20, 20, 0, 0], 4);
    expect(rounded(FLOW)).toEqual([-5, -5, 0, 0, 0, 0, 4, 2.4]);
    expect(rounded('battery.integer_windows')).toEqual([0]);
  },
);

test('generators are used in the order of their own costs', async () => {
  const priced = (kw, cost) => ({
    ...feedstock(kw),
    dispatch_rule_set: { model: 'PyomoDispatchGenericConverter', config: { cost_per_production: cost } },
  });
  const technologies = {
    cheap: priced(3, 0.01),
    dear: priced(4, 0.2),
    bus: combiner,
    battery: store(OPTIMIZED, { max_capacity: 0, demand_profile: [2, 5, 5] }),
    grid: grid(9, { electricity_buy_price: [0.1, 0.1, 0.3] }),
  };
  const streams = [
    ['cheap', 'bus'],
    ['dear', 'bus'],
    ['bus', 'battery'],
  ].map((pair) => [...pair, 'electricity', 'cable']);
  const { rounded } = await run(technologies, { steps: 3, streams, dispatched: ['cheap', 'dear', 'grid'] });
  expect(rounded('battery.cheap_electricity_used')).toEqual([2, 3, 3]);
  expect(rounded('battery.dear_electricity_used')).toEqual([0, 0, 2]);
  expect(rounded('grid.electricity_out')).toEqual([0, 2, 0]);
});

test('two stores are dispatched together, the cheaper first', async () => {
  const technologies = {
    battery: store(OPTIMIZED, { max_capacity: 4, cost_per_discharge: 0.2, demand_profile: [0, 3, 3] }),
    flow: store(OPTIMIZED, {
      max_capacity: 5,
      max_charge_rate: 2,
      init_charge_percent: 0.2,
      cost_per_discharge: 0.1,
    }),
  };
  const set = { 'battery.electricity_in': [6, 0, 0] };
  const { rounded } = await run(technologies, { steps: 3, set, dispatched: ['flow'] });
  expect(rounded('battery.electricity_out')).toEqual([0, 3, 3]);
  expect(rounded('flow.electricity_soc')).toEqual([0.6, 0.2, 0]);
  expect(rounded(FLOW)).toEqual([-4, 1, 2]);
  technologies.flow = store(HEURISTIC);
  await expect(run(technologies, { steps: 3, dispatched: ['flow'] })).rejects.toThrow(
    'must be OptimizedDispatchController too',
  );
});

function island(parameters, more = [], gas = {}) {
  const config = { system_capacity_mw: 0.005, heat_rate_mmbtu_per_mwh: 10 };
  const technologies = {
    battery: store(OPTIMIZED, { init_charge_percent: 0.5, demand_profile: 4, ...parameters }),
    fuel: feedstock(1, { commodity: 'natural_gas', commodity_rate_units: 'MMBtu/h', price: 4 }),
    gas: { performance_model: { model: 'NaturalGasPerformanceModel', config }, ...gas },
    bus: combiner,
  };
  return run(technologies, {
    steps: 3,
    dispatched: ['gas'],
    streams: [['fuel', 'gas', 'natural_gas', 'pipe'], ...more],
  });
}

test("gas runs at its fuel's cost of 0.04 USD/kWh", async () => {
  expect((await island({ cost_per_discharge: 0.039 })).rounded('gas.electricity_out')).toEqual([
    0, 0.003, 0.004,
  ]);
  expect((await island({ cost_per_discharge: 0.041 })).rounded(FLOW)).toEqual([0, 0, 0]);
  await expect(island({}, [['gas', 'bus', 'electricity', 'cable']])).rejects.toThrow('would count twice');
});

test("a generator's running cost adds to its fuel's", async () => {
  const config = {
    capex_per_kw: 0,
    fixed_opex_per_kw_per_year: 0,
    variable_opex_per_mwh: 20,
    cost_year: 2022,
  };
  const flowAt = async (cost_per_discharge) =>
    (
      await island({ cost_per_discharge }, [], { cost_model: { model: 'NaturalGasCostModel', config } })
    ).rounded(FLOW);
  expect(await flowAt(0.059)).toEqual([4, 1, 0]);
  expect(await flowAt(0.061)).toEqual([0, 0, 0]);
});

test("a grid's headroom is what it could still buy", async () => {
  const technologies = {
    battery: store(OPTIMIZED, { max_capacity: 0, demand_profile: [2, 7] }),
    grid: grid(9, { electricity_buy_price: 0.1 }),
  };
  const { rounded } = await run(technologies, { steps: 2, dispatched: ['grid'] });
  expect(rounded('battery.least_reserve_margin')).toEqual([2]);
});

test('a reserve keeps stock back, but never sheds demand', async () => {
  const held = await island({ required_reserve: 4 });
  expect(held.rounded('battery.least_reserve_margin')).toEqual([4]);
  expect(held.rounded(FLOW)).toEqual([2, 0, 3]);
  const short = await island({ required_reserve: 9 });
  expect(short.rounded('battery.total_electricity_unmet_demand')).toEqual([0]);
  expect(short.warnings.join()).toContain('required_reserve is not held');
});

class Pump extends TechnologyModel {
  static kinds = ['performance'];
  rating = this.addInput('rating', { value: 0.003, units: 'MW' });
  power = this.addSeriesInput('electricity_in', 'MW', 'Power');
  compute() {}
}

/** The pump must take 4 kWh in each window, whenever it likes. */
class PumpRule extends DispatchRule {
  join({ read, schedule }) {
    const [rating, power] = [read('rating', 'kW'), schedule('electricity_in')];
    return {
      addBlock({ model, windowSteps }) {
        const block = new Block(model, 'pump');
        const load = block.addVariable('load', { upper: rating.value });
        block.addConstraint('quota', block.sumOverSteps((t) => (t < windowSteps ? load.at(t) : 0)).equals(4));
        return {
          port: block.addPort('electricity', (t) => load.at(t).times(-1)),
          schedules: [[power, load]],
        };
      },
    };
  }
}

test("a user's technology adds its own block, and an infeasible one is named", async () => {
  const technologies = {
    battery: store(OPTIMIZED, { max_capacity: 0 }),
    grid: grid(9, { electricity_buy_price: [2, 3, 1] }),
    pump: { performance_model: { model: 'Pump' }, dispatch_rule_set: { model: 'PumpRule' } },
  };
  const options = { steps: 3, dispatched: ['grid', 'pump'], models: { Pump, PumpRule } };
  const { rounded } = await run(technologies, options);
  expect(rounded('pump.electricity_in')).toEqual([0.001, 0, 0.003]);
  expect(rounded('grid.electricity_out')).toEqual([1, 0, 3]);
  await expect(run(technologies, { ...options, set: { 'pump.rating': 0.001 } })).rejects.toThrow(
    /steps 1 to 3 is infeasible.*pump\.quota/,
  );
});
