import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { designedSystemOf } from 'plantwright/plant';
import { HighsBackend } from '../../../control/src/modelling/solving/index.js';
import { InteriorSearch } from '../../../control/src/sizing/interior-search.js';
import { buildFile, DAYLIGHT, IDEAL, runFile } from './run-file.js';

const load = { type: 'load', demand: '10 kW' };
const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const battery = { type: 'battery', power: '20 kW', energy: '80 kWh', capex: '100 USD/kWh', ...IDEAL };

describe('where the interior-point method fails', () => {
  const sun = { type: 'pv', size: 'optimize', profile: DAYLIGHT, capex: '1000 USD/kW', degradation: '0%' };
  const assets = { load, grid, sun, battery: { ...battery, energy: 'optimize' } };
  const STOPPED = 'stopped before it had a feasible plan';
  beforeEach(() => void jest.spyOn(InteriorSearch, 'of').mockReturnValue(undefined));
  afterEach(() => void jest.restoreAllMocks());

  test('a time limit ends HiGHS too', async () => {
    await expect(runFile(assets, { sizing: { time_limit: '0.001 s' } })).rejects.toThrow(STOPPED);
  });

  test('so does a signal that comes while HiGHS runs, which needs the event loop to turn', async () => {
    const { plant } = await buildFile(assets);
    const stop = new AbortController();
    const minimize = HighsBackend.prototype.minimize;
    jest.spyOn(HighsBackend.prototype, 'minimize').mockImplementation(function (...given) {
      setTimeout(() => stop.abort());
      return minimize.apply(this, given);
    });
    await expect(plant.run({ signal: stop.signal })).rejects.toThrow(STOPPED);
  });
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
