import { expect, test } from '@jest/globals';
import { formatPercent, formatQuantity } from '../src/units/format.js';

test.each([
  [0, '0%'],
  [0.123456, '12.3%'],
  [-0.05, '-5%'],
  [0.0000042, '0.00042%'],
  [1e-12, '0%'],
  [0.9996, '99.96%'],
  [0.999996, '99.9996%'],
  [1 - 1e-14, '100%'],
  [123.4, '12,300%'],
])('a share of %d is %s', (share, text) => expect(formatPercent(share)).toBe(text));

test.each([
  [120_000, 'kW*h', '120 MWh'],
  [120_000, 'kWh', '120 MWh'],
  [2.5e6, 'kWh/year', '2.5 GWh/year'],
  [2500, 'MW*h/year', '2.5 GWh/year'],
  [0.08, 'USD/(kW*h)', '0.08 USD/kWh'],
])('%d %s is shown as %s', (value, units, text) => expect(formatQuantity(value, units)).toBe(text));
