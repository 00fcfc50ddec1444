import { afterEach, expect, test } from '@jest/globals';
import { MemoryHost, setHost } from '#core';
import { RecentResults } from '#core/memo';
import { buildFile, DAYLIGHT } from './run-file.js';

/** Counts the dispatches that are not remembered. */
class CountingMemory extends RecentResults {
  count = 0;
  recall(method, plant, dispatch) {
    return super.recall(method, plant, () => (this.count++, dispatch()));
  }
}

afterEach(() => setHost(undefined));

const assets = (capex) => ({
  shop: { type: 'load', demand: { values: Array(24).fill(10), units: 'kW' } },
  roof: { type: 'pv', size: '4 kW', profile: DAYLIGHT, degradation: '0%', capex },
  grid: { type: 'grid', buy_price: '0.1 USD/kWh' },
});
const yearlyCost = (capex, load) => (4 * capex) / 10 + 0.1 * 365 * (24 * load - 12 * 4);

test('a capital cost is changed without a dispatch, and a load is not', async () => {
  const dispatches = new CountingMemory();
  setHost(Object.assign(new MemoryHost(), { memo: dispatches }));
  const costOf = async (plant) => (await plant.run()).outputs['plant.annual_cost'].value;
  expect(await costOf((await buildFile(assets('1000 USD/kW'))).plant)).toBeCloseTo(yearlyCost(1000, 10), 6);
  const first = dispatches.count;
  expect(first).toBeGreaterThan(0);

  const { plant } = await buildFile(assets('500 USD/kW'));
  expect(await costOf(plant)).toBeCloseTo(yearlyCost(500, 10), 6);
  expect(dispatches.count).toBe(first);

  // The input's array is overwritten in place, each time.
  for (const load of [20, 30, 20]) {
    plant.setVal('shop.demand', Array(8760).fill(load));
    expect(await costOf(plant)).toBeCloseTo(yearlyCost(500, load), 6);
  }
  expect(dispatches.count).toBe(3 * first);
});
