import { expect, test } from '@jest/globals';
import { HeuristicController } from 'plantwright/control';
import { Battery } from 'plantwright/converters';
import { Problem, sum } from 'plantwright/core';

async function delivered(operate) {
  const store = {
    max_capacity: 1000,
    max_charge_rate: 250,
    min_charge_percent: 0.1,
    max_charge_percent: 0.9,
    init_charge_percent: 0.9,
  };
  const controller = new HeuristicController({
    ...store,
    commodity: 'electricity',
    commodity_rate_units: 'kW',
    demand_profile: 100,
  });
  const battery = new Battery({ ...store, chemistry: 'LFPGraphite' });
  if (operate) controller.operate(battery);
  const problem = new Problem({ onWarning: () => undefined });
  problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
  problem.model.addSubsystem('battery', battery, { promotesInputs: ['*'] });
  await problem.setup();
  problem.runModel();
  return sum(problem.getArray(battery.output));
}

test('a controller finds the cell battery that it is wired to', async () => {
  const found = await delivered(false);
  expect(found).toBe(await delivered(true));
  // An ideal store would give exactly the 800 kWh between its limits.
  expect(Math.abs(found / 800 - 1)).toBeLessThan(0.05);
  expect(found).not.toBeCloseTo(800, 1);
});
