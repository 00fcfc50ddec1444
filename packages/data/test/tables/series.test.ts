import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { FileFinder, seriesField, TechnologyModel, TimeGrid } from 'plantwright/converters';
import { field, mean } from 'plantwright/core';
import { tempFolder } from '../../../../test/support/harness.js';
import { readSeries } from '../../src/series/read-series.js';
import { parseTable } from '../../src/tables/index.js';
import { readTimes } from '../../src/time/read-times.js';

const read = (text, grid, options) => [
  ...readSeries(join(tempFolder({ 'f.csv': text }), 'f.csv'), {
    time: new TimeGrid(grid),
    toUnits: 'kW',
    ...options,
  }),
];
/** Rows whose values count from 0. */
const dated = (start, rows, minutes = 60, suffix = '') =>
  `time,load\n${Array.from({ length: rows }, (_, row) => `${new Date(Date.parse(`${start}Z`) + row * minutes * 6e4).toISOString().slice(0, 16)}${suffix},${row}\n`).join('')}`;

test.each([
  '2012-01-31 13:30',
  '2012-01-31T13:30:00.000',
  '2012/1/31 13:30',
  '1/31/2012 1:30 PM',
  '31/01/2012 13:30',
  '31.01.12 13:30',
  '31-Jan-2012 13:30',
  '"January 31, 2012 13:30"',
  '20120131:1330',
  '40939.5625',
])('reads the date %s', (text) => {
  expect([...readTimes(parseTable(`date,x\n${text},1\n`, 'f.csv')).stamps]).toEqual([
    Date.UTC(2012, 0, 31, 13, 30) / 1000,
  ]);
});

test('even steps tell whether the day or the month is first', () => {
  const text = 'date,time,load\n01/02/2012,23:00,1\n02/02/2012,00:00,2\n02/02/2012,01:00,3\n';
  expect(read(text, { steps: 2, startTime: '02/02 00:30:00' })).toEqual([2, 3]);
  expect(() => read('date,load\n01/02/2012 00:00,1\n01/02/2012 01:00,2\n', { steps: 2 })).toThrow(
    'may have the day or the month first',
  );
});

describe('on the plant’s steps', () => {
  test('finer rows are averaged and coarser ones held', () => {
    expect(read(dated('2013-01-01T00:00', 8, 15), { steps: 2 })).toEqual([1.5, 5.5]);
    expect(read(dated('2013-01-01T00:30', 2), { steps: 4, stepSeconds: 1800 })).toEqual([0, 0, 1, 1]);
    expect(read('load\n1\n3\n5\n7\n', { steps: 2 }, { dt: 1800 })).toEqual([2, 6]);
  });

  test('resampling keeps the mean', () => {
    const minutes = fc.constantFrom(5, 10, 15, 30, 60, 120);
    fc.assert(
      fc.property(minutes, minutes, (file, plant) => {
        const values = read(dated('2013-01-01T00:00', 240 / file, file), {
          steps: 240 / plant,
          stepSeconds: plant * 60,
        });
        expect(mean(values)).toBeCloseTo((240 / file - 1) / 2, 10);
      }),
      { numRuns: 25 },
    );
  });

  test('stamps from 01:00 to 24:00 are the ends of their hours', () => {
    const hours = Array.from({ length: 24 }, (_, hour) => hour);
    expect(read(dated('2013-01-01T01:00', 24), { steps: 24 })).toEqual(hours);
    expect(
      read(`year,month,day,hour,load\n${hours.map((hour) => `2013,1,1,${hour + 1},${hour}\n`).join('')}`, {
        steps: 24,
      }),
    ).toEqual(hours);
  });

  test('29 February is kept only in a period that has it', () => {
    const leapYear = dated('2012-01-01T00:00', 366, 1440);
    const days = (steps, startTime) => read(leapYear, { steps, stepSeconds: 86_400, startTime });
    expect(days(365).slice(58, 60)).toEqual([58, 60]);
    expect(days(366).slice(58, 60)).toEqual([58, 59]);
    expect(days(2, '02/28')).toEqual([58, 60]);
    expect(days(2, '02/28/2012')).toEqual([58, 59]);
    expect(() =>
      read(leapYear.replace(/2012-02-29.*\n/, ''), {
        steps: 2,
        stepSeconds: 86_400,
        startTime: '2012-02-28',
      }),
    ).toThrow('leaves out 29 February 2012');
  });

  test('a start picks its year among several, and a whole year wraps around', () => {
    const grid = { steps: 2, stepSeconds: 86_400 };
    expect(read(dated('2013-01-01T00:00', 730, 1440), { ...grid, startTime: '01/02/2014' })).toEqual([
      366, 367,
    ]);
    expect(read(dated('2013-01-01T00:00', 365, 1440), { ...grid, startTime: '12/31' })).toEqual([364, 0]);
  });

  test("stamps with offsets are shifted to the plant's clock, across daylight saving", () => {
    const text = 'time,load\n2013-03-10T01:00-06:00,1\n2013-03-10T03:00-05:00,2\n2013-03-10T04:00-05:00,3\n';
    expect(read(text, { steps: 2, timezone: 0, startTime: '03/10 08:00' })).toEqual([2, 3]);
    expect(
      read(dated('2013-01-01T00:00', 3, 60, 'Z'), { steps: 1, timezone: 5.5, startTime: '01/01 06:00' }),
    ).toEqual([0.5]);
  });
});

test.each([
  [
    dated('2013-01-01T00:00', 5).replace(/.*T02.*\n/, ''),
    'f.csv:4: there is a gap between 2013-01-01 01:00 and 2013-01-01 03:00',
  ],
  [dated('2013-01-01T00:00', 5).replace('T02', 'T01'), 'f.csv:4: the time 2013-01-01 01:00 is repeated'],
  [
    dated('2013-01-01T00:00', 5).replace('01-01T00', '02-30T00'),
    "f.csv:2: column 'time' is '2013-02-30T00:00'",
  ],
  [dated('2013-01-01T00:00', 3), "to 2013-01-01 03:00. That does not cover the plant's 4 steps"],
  [dated('2013-06-01T00:00', 4), 'Check n_timesteps, dt and start_time'],
  ['load\n1\n2\n3\n', "has 3 values below 'load', but the plant has 4 steps"],
  ['1\n2\n\n4\n', 'f.csv:3: the line is empty'],
  ['a,b\n1,2\n', "Give 'column' as one of: a, b"],
  ['load (kg)\n1\n', "is in 'kg', which cannot be converted to 'kW'"],
])('names the fault in file %#', (text, message) => expect(() => read(text, { steps: 4 })).toThrow(message));

test.each(['Load (MW)', 'LOAD [mw]', 'load_MW'])('takes the units of the heading %s', (heading) => {
  expect(read(`hour,${heading}\n1,2\n`, { steps: 1 })).toEqual([2000]);
});

test('a series field is a number, a list or a column', () => {
  class Demand extends TechnologyModel {
    static schema = field.object('', { load: seriesField('') });
    values = [...this.series('load', 'kW')];
  }
  const library = tempFolder({ 'resource_files/grid/shared.csv': '4\n5\n' });
  const files = new FileFinder(tempFolder({ 'f.csv': 'price;Load\n9;0,5\n9;2\n' }), [library]);
  const values = (load) => new Demand({ load }, { files, time: new TimeGrid({ steps: 2 }) }).values;
  expect(values(3)).toEqual([3, 3]);
  expect(values([1, 2])).toEqual([1, 2]);
  expect(values({ file: 'shared.csv' })).toEqual([4, 5]);
  expect(values({ file: 'f.csv', column: 'load', units: 'MW' })).toEqual([500, 2000]);
  expect(() => values({ file: 'f.csv', colum: 'load' })).toThrow("Did you mean 'column'?");
  expect(() => values({ file: 'g.csv' })).toThrow("the file 'g.csv' was not found");
});

test('a time grid refuses a bad start and too many steps', () => {
  expect(() => new TimeGrid({ startTime: '13/01 00:00:00' })).toThrow("start_time is '13/01 00:00:00'");
  expect(() => new TimeGrid({ steps: 1e9 })).toThrow('from 1 to 5000000');
});
