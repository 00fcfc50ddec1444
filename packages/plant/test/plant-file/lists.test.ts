import { expect, test } from '@jest/globals';
import { buildFile, runFile } from './run-file.js';

const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const loadOf = (length, at) => ({
  type: 'load',
  demand: { values: Array.from({ length }, (_, i) => at(i)), units: 'kW' },
});

test('a list of 365 values has one for each day', async () => {
  const { values } = await runFile({ load: loadOf(365, (day) => day), grid });
  expect([23, 24, 8759].map((hour) => values['load.load'][hour])).toEqual([0, 1, 364]);
});

test('a list keeps its energy on steps that are no multiple of its own', async () => {
  const load = loadOf(3 * 8760, (third) => (third % 3 === 2 ? 30 : 0));
  const { values } = await runFile({ load, grid }, { step: '30 min' });
  expect([values['load.load'][0], values['load.load'][1]]).toEqual([0, expect.closeTo(20, 9)]);
});

test('a life in hours gets a warning, unless it is counted in hours of running', async () => {
  const worn = { size: '10 kW', capex: '1 USD/kW', life: '60000 h' };
  const { warnings } = await buildFile({
    offtake: { type: 'load', commodity: 'hydrogen', demand: '0.1 kg/h' },
    stack: { type: 'electrolyzer', consumption: '50 kWh/kg', ...worn },
    genset: { type: 'generator', ...worn },
  });
  expect(warnings).toEqual([expect.stringMatching(/stack.*time on the calendar/)]);
});

test('a list by year is refused, and one by quarter gets a warning', async () => {
  await expect(buildFile({ load: loadOf(20, () => 1), grid })).rejects.toThrow(
    'has 20 values, but must have 12',
  );
  const { warnings } = await buildFile({ load: loadOf(4, () => 1), grid });
  expect(warnings).toEqual([expect.stringContaining('demand has 4 values, which are taken as hours')]);
});
