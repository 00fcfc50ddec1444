import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { convertUnits } from 'plantwright/core';
import { Gain, setUp } from './fixtures.js';

// Factors from NIST SP 811 and by hand.
test.each([
  [1, 'kW*h', 'MJ', 3.6],
  [1, 'USD/(kW*h)', 'USD/MW/h', 1000],
  [3.6, 't/h', 'kg/s', 1],
  [1, 'MMBtu', 'GJ', 1.05505585262],
  [1000, 'galUS', 'm**3', 3.785411784],
  [50, 'percent', 'unitless', 0.5],
  [100, 'degC', 'degF', 212],
  [0, 'degC', 'K', 273.15],
  [1, 'W/degC', 'W/K', 1],
  [1, 'km**2', 'm**2', 1e6],
  [8760, 'kW*h/year', 'kW', 1],
  [1, 'yr', 'h', 8760],
  [3600, '1/h', '1/s', 1],
  [1, 'USD/((t/h)*h)', 'USD/kg', 0.001],
])('%d %s in %s is %d', (value, from, to, expected) => {
  expect(convertUnits(value, from, to) / expected).toBeCloseTo(1, 12);
});

test('decimal prefixes convert exactly', () => {
  expect(convertUnits(5, 'MW', 'kW')).toBe(5000);
  expect(convertUnits(3, 't/h', 'kg/h')).toBe(3000);
});

test('there and back returns the value', () => {
  const pairs = fc.constantFrom(['degF', 'K'], ['MMBtu/h', 'kW'], ['USD/galUS', 'USD/m**3']);
  fc.assert(
    fc.property(pairs, fc.double({ min: -1e6, max: 1e6, noNaN: true }), ([a, b], value) => {
      expect(convertUnits(convertUnits(value, a, b), b, a)).toBeCloseTo(value, 6);
    }),
  );
});

test('bad units are named', () => {
  expect(() => convertUnits(1, 'kW', 'kW*h')).toThrow("'kW' cannot be converted to 'kW*h'.");
  expect(() => convertUnits(1, 'USD', 'unitless')).toThrow('cannot be converted');
  expect(() => convertUnits(1, 'kw', 'W')).toThrow("'kw' are not valid units");
  expect(() => convertUnits(1, '1000 kg', 'kg')).toThrow('must start with the name of a unit');
});

test.each([undefined, 2])(
  'a temperature keeps its offset when set, passed on and read, in shape %s',
  async (shape) => {
    const problem = await setUp((model) => {
      model.addSubsystem('kettle', new Gain(1, { units: 'degC', shape }));
      model.addSubsystem('gauge', new Gain(1, { units: 'degF', shape }));
      model.connect('kettle.y', 'gauge.x');
    });
    problem.setVal('kettle.x', 373.15, { units: 'K' });
    problem.runModel();
    expect(problem.getArray('kettle.y').at(-1)).toBeCloseTo(100, 9);
    expect(problem.getArray('gauge.y').at(-1)).toBeCloseTo(212, 9);
    expect(problem.getArray('gauge.y', { units: 'K' }).at(-1)).toBeCloseTo(373.15, 9);
  },
);
