import { describe, expect, jest, test } from '@jest/globals';
import { designedSystemOf } from 'plantwright/plant';
import { InteriorSearch } from '../../../control/src/sizing/interior-search.js';
import { buildFile, DAYLIGHT, IDEAL, runFile } from './run-file.js';

const load = { type: 'load', demand: '10 kW' };
const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const battery = { type: 'battery', power: '20 kW', energy: '80 kWh', capex: '100 USD/kWh', ...IDEAL };

test('a time limit ends HiGHS too', async () => {
  const failing = jest.spyOn(InteriorSearch, 'of').mockReturnValueOnce(undefined);
  const sun = { type: 'pv', size: 'optimize', profile: DAYLIGHT, capex: '1000 USD/kW', degradation: '0%' };
  const assets = { load, grid, sun, battery: { ...battery, energy: 'optimize' } };
  await expect(runFile(assets, { sizing: { time_limit: '0.001 s' } })).rejects.toThrow(
    'stopped before it had a feasible plan',
  );
  failing.mockRestore();
});

describe('designedSystemOf', () => {
  test('gives the design of a plant file that has an outage', async () => {
    const { plant } = await buildFile({ load, grid, battery }, { outages: { storm: { duration: '2 h' } } });
    const { system } = await designedSystemOf(plant);
    // In MW and MWh.
    expect([system.load[0], system.storageCaps.battery.capE]).toEqual([
      expect.closeTo(0.01, 9),
      expect.closeTo(0.08, 9),
    ]);
    await expect(designedSystemOf(plant, {})).rejects.toThrow('takes no choice');
  });

  test('asks for an outage where there is none', async () => {
    const { plant } = await buildFile({ load, grid, battery });
    await expect(designedSystemOf(plant)).rejects.toThrow('Add one, such as outages:');
  });
});
