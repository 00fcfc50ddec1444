// Each expected value is worked by hand.
import { join } from 'node:path';
import { tempFolder } from '../../../../test/support/harness.js';
import { runFile } from './run-file.js';

const load = { type: 'load', demand: '100 kW' };
const grid = { type: 'grid', buy_price: '1 USD/kWh' };

/** A year in SAM's layout, with a row every `hours`. */
function seaFile(headings, hours, cells) {
  const rows = Array.from({ length: 8760 / hours }, (_, row) => {
    const date = new Date(Date.UTC(2010, 0, 1, row * hours));
    return [2010, date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCHours(), 0, cells(row)].join();
  });
  const text = ['Source,Time Zone', 'made up,0', `Year,Month,Day,Hour,Minute,${headings}`, ...rows].join(
    '\n',
  );
  return join(tempFolder({ 'sea.csv': text }), 'sea.csv');
}

const tide = {
  type: 'tidal',
  size: '80 kW',
  capex: '1 USD/kW',
  power_curve: [
    [1, 0],
    [2, 500],
    [3, 500],
  ],
};

test('a tidal turbine runs on the flood and the ebb', async () => {
  const file = seaFile('Speed', 1, (row) => (row % 2 ? -1.5 : 2.5));
  const { values } = await runFile({ load, grid, tide: { ...tide, file, losses: '10%' } });
  expect(values['tide.annual_output']).toBeCloseTo(8760 * 80 * 0.75 * 0.9, 3);
});

test('waves that are three hours apart are joined by straight lines', async () => {
  const file = seaFile('Significant Wave Height,Energy Period', 3, (row) => `${row % 2 ? 4 : 1},8`);
  const power_matrix = [
    [0, 8],
    [1, 10],
    [2, 20],
    [3, 30],
    [4, 40],
  ];
  const { values } = await runFile({
    load,
    grid,
    sea: { type: 'wave', size: '80 kW', capex: '1 USD/kW', file, power_matrix },
  });
  expect([...values['sea.available']].slice(0, 7)).toEqual([20, 40, 60, 80, 60, 40, 20]);
});

test.each([
  [{ file: seaFile('Speed', 1, (row) => (row === 5 ? -999 : 1)) }, /sea.csv:9.*-999/],
  [{ file: seaFile('Depth', 1, () => 1) }, "no column 'Speed'"],
  [
    {
      file: seaFile('Speed', 1, () => 1),
      power_curve: [
        [2, 1],
        [1, 2],
      ],
    },
    'speeds that rise',
  ],
  [{}, 'file is missing'],
])('a mistaken tidal asset is refused: %#', async (keys, message) => {
  await expect(runFile({ load, grid, tide: { ...tide, ...keys } })).rejects.toThrow(message);
});

test('a nuclear plant runs at its size, and its surplus must go somewhere', async () => {
  const reactor = { type: 'nuclear', size: '150 kW', capex: '1 USD/kW' };
  const { values } = await runFile({ load, grid: { ...grid, sell_price: '0 USD/kWh' }, reactor });
  expect(values['reactor.annual_output']).toBeCloseTo(150 * 8760, 3);
  await expect(runFile({ load, grid, reactor })).rejects.toThrow('cannot all be used, stored or sold');
});

test('a fuel cell runs on the hydrogen of a reformer, and never on none', async () => {
  const cell = { type: 'pem_fuel_cell', size: '100 kW', capex: '1 USD/kW' };
  const reformer = {
    type: 'reformer',
    size: '10 kg/h',
    capex: '1 USD/(kg/h)',
    natural_gas_usage_mmbtu_per_kg: '50 kWh/kg',
    electricity_usage_kwh_per_kg: 0,
  };
  const gas = { type: 'grid', commodity: 'natural_gas', buy_price: '0.02 USD/kWh' };
  const { values } = await runFile({ load, grid, cell, reformer, gas });
  // At 0.736 V, a kg of hydrogen gives 2 × 96,485 × 0.736 / 2.016 / 3,600 = 19.57 kWh.
  expect(values['reformer.annual_output'] / ((100 * 8760) / 19.57)).toBeCloseTo(1, 2);
  await expect(runFile({ load, grid, cell })).rejects.toThrow('hydrogen');
});
