import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { grid, OPTIMIZED, run, store, total } from './plants.js';

async function trade(buy, sell, parameters = {}) {
  const technologies = {
    battery: store(OPTIMIZED, { n_control_window: buy.length, time_weighting_factor: 1, ...parameters }),
    grid: grid(20, { electricity_buy_price: buy, electricity_sell_price: sell }),
  };
  const { exact } = await run(technologies, { steps: buy.length, dispatched: ['grid'] });
  const [bought, sold] = [exact('grid.electricity_out'), exact('grid.electricity_sold')];
  expect(bought.filter((rate, t) => Math.min(rate, sold[t]) > 1e-6)).toEqual([]);
  return { bill: total(bought.map((rate, t) => rate * buy[t] - sold[t] * sell[t])), exact };
}

/** The least bill of the lossless 10 kWh, 5 kW store, by dynamic programming over whole kWh. */
function leastBill(buy, sell, demand) {
  let toGo = Array.from({ length: 11 }, () => 0);
  for (let t = buy.length - 1; t >= 0; t--) {
    const cost = (net) => net * (net > 0 ? buy[t] : sell[t]);
    toGo = toGo.map((_, stock, later) =>
      Math.min(
        ...later.map((rest, next) =>
          Math.abs(next - stock) > 5 ? Infinity : cost(demand[t] + next - stock) + rest,
        ),
      ),
    );
  }
  return toGo[0];
}

const markets = (steps) =>
  fc.tuple(
    ...[
      [1, 9],
      [1, 12],
      [0, 3],
    ].map(([min, max]) => fc.array(fc.integer({ min, max }), { minLength: steps, maxLength: steps })),
  );

test('with a few steps that pay more than they charge, the plan is the optimum', () =>
  fc.assert(
    fc.asyncProperty(markets(4), async ([buy, sell, demand_profile]) => {
      expect((await trade(buy, sell, { demand_profile })).bill).toBeCloseTo(
        leastBill(buy, sell, demand_profile),
        4,
      );
    }),
    { numRuns: 25 },
  ));

test('with many, it wins nearly all that the optimum does', async () => {
  let [won, best] = [0, 0];
  for (const [buy, sell, demand_profile] of fc.sample(markets(48), { numRuns: 20, seed: 1 })) {
    const idle = total(demand_profile.map((rate, t) => rate * buy[t]));
    won += idle - (await trade(buy, sell, { demand_profile })).bill;
    best += idle - leastBill(buy, sell, demand_profile);
  }
  expect(won / best).toBeGreaterThan(0.98);
  expect(won / best).toBeLessThan(1 + 1e-9);
});

test('a window of half a year cycles the store every day, under the default time weight', async () => {
  const prices = Array.from({ length: 4392 }, (_, t) => (t % 24 < 12 ? 1 : 9));
  const { bill } = await trade(prices, prices, { time_weighting_factor: 0.995, round_trip_efficiency: 0.64 });
  expect(bill).toBeCloseTo(183 * (10 / 0.8 - 9 * 10 * 0.8), 3);
});

test('a long window with prices below zero needs no binaries, and its plan can be carried out', async () => {
  const prices = Array.from({ length: 2400 }, (_, t) => (t % 24 < 12 ? -1 : 9));
  const { bill } = await trade(prices, prices, { round_trip_efficiency: 0.64, solver_time_limit: 5 });
  expect(bill).toBeLessThanOrEqual(100 * (-10 / 0.8 - 9 * 10 * 0.8) + 1e-6);
});
