import { expect, test } from '@jest/globals';
import { stepCalendar } from '../../src/time/step-calendar.js';
import { TimeGrid } from '../../src/time/time-grid.js';

const at = (grid, step, options) =>
  Object.values(stepCalendar(new TimeGrid(grid), options)).map((column) => column[step]);

test.each([
  ['America/Chicago', -6],
  ['Australia/Adelaide', 9.5],
  ['Europe/Dublin', 0],
  ['Africa/Nairobi', 3],
])('the steps of %s are on standard time', (timezone, hours) => {
  expect(new TimeGrid({ timezone }).timezone).toBe(hours);
});

test('the wall clock skips 02:00 on Sunday 12 March 2023, and repeats 01:00 on 5 November', () => {
  const grid = { timezone: 'America/Chicago', year: 2023 };
  expect(at(grid, 70 * 24 + 1)).toEqual([3, 12, 6, 1]);
  expect(at(grid, 70 * 24 + 2)).toEqual([3, 12, 6, 3]);
  expect(at(grid, 70 * 24 + 2, { daylightSaving: false })).toEqual([3, 12, 6, 2]);
  expect([0, 1, 2].map((hour) => at(grid, 308 * 24 + hour)[3])).toEqual([1, 1, 2]);
});

test('29 February is only in a period of 366 days, and a year with no number begins on a Monday', () => {
  expect(at({ year: 2024 }, 59 * 24)).toEqual([3, 1, 4, 0]);
  expect(at({ year: 2024, steps: 8784 }, 59 * 24)).toEqual([2, 29, 3, 0]);
  expect(at({}, 0)).toEqual([1, 1, 0, 0]);
});

test('refuses an unknown zone, an abbreviation and two years', () => {
  for (const timezone of ['America/Houston', 'CST'])
    expect(() => new TimeGrid({ timezone })).toThrow('such as America/Chicago');
  expect(() => new TimeGrid({ year: 2023, startTime: '01/01/2024' })).toThrow('Make them agree');
});
