import { expect, test } from '@jest/globals';
import { runStudy } from './support/harness.js';

const run = (name, ...flags) => runStudy(`examples/${name}/study.yaml`, ...flags).values;
const UNMET = 'battery.total_electricity_unmet_demand';

test('the battery cuts what a wind farm leaves unmet, at a demand set on the command line', () => {
  const demand = ['--set', 'battery.electricity_demand=20 MW'];
  const [withBattery, without] = [
    run('wind-battery', ...demand),
    run('wind-battery', ...demand, '--set', 'battery.max_capacity=0'),
  ];
  expect(withBattery[UNMET]).toBeLessThan(0.7 * without[UNMET]);
  expect(without['battery.CapEx']).toBeCloseTo(30_000 * 300);
  // Finance spreads the costs over all that reaches the demand, which is less as the battery ages.
  const delivered = 8760 * withBattery['finance_subgroup_delivered.rated_electricity_production'];
  const inMeanYear = withBattery['finance_subgroup_delivered.electricity_sum.total_electricity_produced'];
  expect(inMeanYear).toBeLessThan(delivered);
  expect(delivered + withBattery[UNMET]).toBeCloseTo(20_000 * 8760, 2);
});

test('arbitrage serves the load, and lowers the bill', () => {
  const [trading, idle] = [
    run('price-arbitrage'),
    run('price-arbitrage', '--set', 'battery.max_charge_rate=0'),
  ];
  expect(trading[UNMET]).toBe(0);
  expect(trading['grid.VarOpEx'][0]).toBeLessThan(0.7 * idle['grid.VarOpEx'][0]);
});

test('the data centre is always served, and holds its reserve', () => {
  const values = run('off-grid-data-centre');
  expect(values[UNMET]).toBe(0);
  expect(values['battery.least_reserve_margin']).toBeCloseTo(15_000, 3);
});
