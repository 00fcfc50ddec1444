import { loadSolver } from '#control/modelling';
import { dispatchRolling } from '#control/operation';
import { sum } from '#core';

test('a store that leaks at its least charge gets through a night with nothing to charge it', async () => {
  const profile = new Float64Array(72).map((_, step) => Number(step % 24 >= 6 && step % 24 < 18));
  const sizes = { capacity: 400, chargeRate: 100, dischargeRate: 100 };
  const assets = [
    { kind: 'load', name: 'load', bus: 'power', demand: 100 },
    { kind: 'source', name: 'pv', bus: 'power', size: 200, profile },
    { kind: 'store', name: 'battery', bus: 'power', ...sizes, minSoc: 0.25, selfDischarge: 1e-4 },
  ];
  const plant = { steps: 72, stepHours: 1, assets };
  const flows = dispatchRolling(await loadSolver(), plant, { lookAhead: 48, carriedOut: 24 });
  // It covers three of each night's twelve hours.
  expect(sum(flows.assets.get('load').unmet) / 7200).toBeCloseTo(9 / 24, 3);
});
