import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { InputError } from 'plantwright/core';
import { describePowerCurve, readCurveColumn, readPowerCurve } from '../../src/turbines/index.js';
import { saved } from '../weather/samples.js';

const ARCHIVE = 'Wind Speed [m/s],Power [kW],Cp [-],Thrust [kN],Ct [-]\n3,0,0,70,0.9\n12,3000,0.4,500,0.5\n';
const LIBRARY = 'turbine_type,3.0,7.5,12.0\nA-1/3000,0.0,,3000000.0\nB-2/500,0.0,200000.0,500000.0\n';
const read = (text, options) =>
  Object.values(readPowerCurve(saved(text), options)).map((column) => column && [...column]);

test("NREL's archive gives the thrust coefficient, and not the thrust", () => {
  expect(read(ARCHIVE)).toEqual([
    [3, 12],
    [0, 3000],
    [0.9, 0.5],
  ]);
  expect(describePowerCurve(ARCHIVE, 'f').columns[1]).toMatchObject({ units: 'kW', peak: 3000 });
  expect(describePowerCurve('time,speed,power\n2020-01-01,1,2\n', 'f')).toBeUndefined();
});

test.each([
  ['wind_speed,power_MW\n3,0\n12,3\n', {}],
  ['Power (W);Wind speed (km/h)\n0;10,8\n3000000;43,2\n', {}],
  ['Wind Speed [m/s],Power [-]\n3,0\n12,1\n', { rating: 3000 }],
  ['Wind speed,Power\n[m/s],[MW]\n3,0\n12,3\n', {}],
  ['3.5,0\n12,3000\n', {}],
  [LIBRARY, { turbine: 'A-1/3000' }],
])('%j is 3,000 kW at 12 m/s', (text, options) => {
  const [speeds, power] = read(text, options);
  expect([speeds[1], power[1]]).toEqual([expect.closeTo(12, 9), 3000]);
});

test('a column is chosen by its name or its place, in the units that the study gives', () => {
  expect([...readCurveColumn(saved('v,a,b\n3,0,0\n12,1,3\n'), 'power', { column: 3, units: 'MW' })]).toEqual([
    0, 3000,
  ]);
  expect(() => readCurveColumn(saved(ARCHIVE), 'thrust', { column: 'Thrust' })).toThrow(
    'the thrust coefficient, Ct',
  );
  expect(() => readCurveColumn(saved(ARCHIVE), 'speeds', { column: 2 })).toThrow("is in 'kW'");
});

test.each([
  ['wind_speed,value\n3,0\n12,3000000\n', {}, "cannot be the turbine's kW"],
  ['speed,power\n3,0\n12,3\n', { rating: 3000 }, "cannot be the turbine's kW"],
  ['speed,power\n12,3\n3,0\n', {}, "f.csv:3: column 'speed' is 3 after 12"],
  ['speed,cp\n3,0\n12,0.4\n', {}, 'has no column of power'],
  [LIBRARY, {}, 'holds 2 turbines'],
  [LIBRARY, { turbine: 'B-2/50' }, "'B-2/500'"],
  ['turbine_type,3,12\nA,0.1,0.4\n', {}, 'not that of power coefficients'],
])('%j is refused', (text, options, cause) => expect(() => read(text, options)).toThrow(cause));

test('a damaged file gives a finite curve or an input error', () => {
  const put = fc.constantFrom('', ',', '\n', '"', '-', '9', 'x', ';');
  const samples = fc.constantFrom([ARCHIVE, {}], [LIBRARY, { turbine: 'A-1/3000' }]);
  fc.assert(
    fc.property(samples, fc.nat(), fc.nat(9), put, ([text, options], at, cut, added) => {
      try {
        const [speeds, power] = read(
          text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
          options,
        );
        return speeds.length === power.length && [...speeds, ...power].every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 200, seed: 16 },
  );
});
