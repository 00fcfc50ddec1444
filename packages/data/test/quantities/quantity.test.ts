import { expect, test } from '@jest/globals';
import {
  ENERGY_PRICE,
  MASS_FLOW,
  POWER,
  readQuantity,
  SHARE,
  YEARLY_RATE,
  YEARS,
} from '../../src/quantities/index.js';

const refuse = (problem) => {
  throw new Error(problem);
};
const UPKEEP = { units: 'USD/(kW*year)', noun: 'a yearly cost', example: '20 USD/kW/year' };
const FUEL = { units: 'L/h/kW', noun: 'a flow of fuel', example: '0.08 L/h/kW' };

test.each([
  ['2 MW', POWER, 2000],
  ['400kWp', POWER, 400],
  ['1,400 kw', POWER, 1400],
  ['240 kWh/day', POWER, 10],
  ['12 t/day', MASS_FLOW, 500],
  ['2.4 tonnes per day', MASS_FLOW, 100],
  ['8%', SHARE, 0.08],
  [0.35, SHARE, 0.35],
  ['0.5 %/year', YEARLY_RATE, 0.005],
  ['20 years', YEARS, 20],
  ['27.5 USD/MWh', ENERGY_PRICE, 0.0275],
  ['-$5/MWh', ENERGY_PRICE, -0.005],
  ['9 cents/kWh', ENERGY_PRICE, 0.09],
  ['$20/kW-yr', UPKEEP, 20],
  ['2 USD/kW/month', UPKEEP, 24],
  ['1 gal/hr/kW', FUEL, 3.785411784],
])('%s is read', (written, kind, expected) => {
  expect(readQuantity(written, kind, refuse)).toBeCloseTo(expected, 10);
});

test.each([
  [500, POWER, 'is 500 with no units, but must be a power, such as 500 kW.'],
  ['500 kWh', POWER, "is '500 kWh', but must be a power, such as 500 kW."],
  ['-5 kW', POWER, 'must be at least 0.'],
  ['1,5 MW', POWER, 'Write decimals with a point.'],
  ['1e999 kW', POWER, 'must be a finite number'],
  ['10 tons/day', MASS_FLOW, 'Write t for a tonne'],
  [8, YEARLY_RATE, 'must be at most 50%. Did you mean 8%?'],
  ['0.1 EUR/kWh', ENERGY_PRICE, 'Write money as USD'],
  // These have the right dimensions, and would be wrong by a factor of 8,760.
  ['0.01 USD/kWh', UPKEEP, 'must be a yearly cost'],
  ['20 USD/kW/year', ENERGY_PRICE, 'must be a price of energy'],
])('%s is refused', (written, kind, message) => {
  expect(() => readQuantity(written, kind, refuse)).toThrow(message);
});
