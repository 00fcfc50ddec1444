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

test('a generator shaves a spike, and does not carry a steady load to save a demand charge', async () => {
  const steps = 240;
  const demand = new Float64Array(steps).fill(100).fill(150, 100, 102);
  const peakCharges = [{ steps: [...demand.keys()], tiers: [{ from: 0, price: 15 }] }];
  const assets = [
    { kind: 'load', name: 'load', bus: 'power', demand },
    { kind: 'supply', name: 'grid', bus: 'power', importLimit: Infinity, buyPrice: 0.1, peakCharges },
    { kind: 'converter', name: 'engine', bus: 'power', size: 200, feeds: [], variableCost: 0.25 },
  ];
  // A kW from the engine costs 7.20 more for two days, but 36 more for all ten.
  const flows = dispatchRolling(
    await loadSolver(),
    { steps, stepHours: 1, assets },
    { lookAhead: 48, carriedOut: 24 },
  );
  expect(sum(flows.assets.get('engine').output)).toBeCloseTo(100, 1);
});
