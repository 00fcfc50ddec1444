import { expect, test } from '@jest/globals';
import { parseTable } from '../../src/tables/index.js';
import { readTimes } from '../../src/time/read-times.js';
import { count, read, steps, two } from './support.js';

test.each([
  ['2012-01-31T13'],
  ['2012-01-31T13-06', -6],
  ['2012-01-31 13:00 CST', -6],
  ['2012-01-31 14:00 CDT', -6],
  ['2012-01-31 13:00:00 UTC+1', 1],
  ['2012-01-31T13:00+01:00[Europe/Paris]', 1],
  ['2012013113'],
  ['201201311300'],
  ['20120131130000'],
  ['20120131T130000Z', 0],
  ['31JAN2012:13:00:00'],
  ['"Tue, 31 Jan 2012 13:00:00 GMT"', 0],
  ['1/31/2012 1 PM'],
  ['1/31/2012 1:00 p.m.'],
  ['31.01.2012 13:00 - 31.01.2012 14:00'],
  ['31/01/2012 13:00 - 14:00'],
  ['31.01.2012 13:00 - 31.01.2012 14:00 (CET/CEST)', 1],
  ['2012-01-31T13:00Z/2012-01-31T14:00Z', 0],
  ['1328014800', 0],
  ['1328014800000', 0],
])('reads %s', (text, zone = undefined) => {
  const times = readTimes(parseTable(`time,x\n${text},1\n${text},1\n`, 'f.csv'), 0, {});
  expect([times.stamps[0], times.zone]).toEqual([Date.UTC(2012, 0, 31, 13) / 1000, zone]);
});

const fromJuly = steps('2022-07-01T00:00', 8760);
const dayOfYear = (t) => Math.floor((t.ms - Date.UTC(t.Y, 0)) / 864e5) + 1;
test.each([
  ['YEAR,MO,DY,HR', (t) => `${t.Y},${+t.M},${+t.D},${+t.h}`],
  ['YEAR,DOY,HR', (t) => `${t.Y},${dayOfYear(t)},${+t.h}`],
  ['Month,Day,Hour', (t) => `${+t.M},${+t.D},${+t.h + 1}`],
  ['Year,Month,Day,Time', (t) => `${t.Y},${+t.M},${+t.D},${t.h}:00`],
  ['Month,Day', (t) => `${+t.M},${+t.D}`],
  ['when', (t) => `${t.Y}${t.M}${t.D}${t.h}`],
  ['date,hour', (t) => `${t.Y}${t.M}${t.D},HE${two(+t.h + 1)}`],
  ['date,hours', (t) => `${t.D}/${t.M}/${t.Y},${t.h} - ${two(+t.h + 1)}`],
  ['date,interval', (t) => `${t.us} 00:00:00,${t.h}:00-${two(+t.h + 1)}:00`],
  ['slot', (t) => `${t.iso}-${two(+t.h + 1)}:00`],
  ['end,start', (t) => `${new Date(t.ms + 36e5).toISOString().slice(0, 16)},${t.iso}`],
])('July stays in July under %s', (heading, spell) => {
  const { values } = read([`${heading},load`, fromJuly.map((t) => `${spell(t)},${t.M}${t.D}${t.h}`)]);
  expect([values[0], values[13], values[4344], values[8759]]).toEqual([10_100, 10_113, 70_100, 123_123]);
});

test.each(['2012/W05/2 13h', '31 févr. 2012 13:00', '2012-01-31 13:00 XYZ', '20120131130000AS', 'Q1 2012 1'])(
  'refuses %s, unless stamps are ignored',
  (text) => {
    const file = ['x,load', `${text},1`, `${text.replace('1', '2')},2`];
    expect(() => read(file, { steps: 2 })).toThrow(
      `f.csv:2: column 'x' is '${text}', which looks like a time`,
    );
    expect(read(file, { steps: 2 }, { stamps: 'ignore' }).values).toEqual([1, 2]);
  },
);

test('a month with no day must be the first', () => {
  expect(() => read(['month,load', '7,1', '7,2'], { steps: 2 })).toThrow("column 'month' is 7");
});

test("a heading or 'stamps' says that stamps end their steps", () => {
  const rows = steps('2023-01-01T01:00', 3).map((t) => `${t.iso},${t.index}`);
  expect(read(['interval_end,load', rows], { steps: 3 }).values).toEqual(count(3));
  expect(read(['time,load', rows], { steps: 3 }, { stamps: 'end' }).values).toEqual(count(3));
});

test("'day_first' settles a short file", () => {
  const file = ['date,load', '01/02/2012 00:00,1', '01/02/2012 01:00,2'];
  expect(read(file, { steps: 2, startTime: '02/01' }, { day_first: true }).values).toEqual([1, 2]);
});

test("a summer's rows follow the plant's named zone", () => {
  const file = ['time,load', steps('2023-07-01T00:00', 4).map((t) => `${t.iso},${t.index}`)];
  expect(read(file, { steps: 2, startTime: '07/01', timezone: 'Europe/Paris' }).values).toEqual([1, 2]);
  expect(read(file, { steps: 2, startTime: '07/01', timezone: 1 }).values).toEqual([0, 1]);
});

test('a missing hour on any other day is a gap, and not daylight saving', () => {
  const rows = steps('2023-03-05T00:00', 5).filter((t) => t.h !== '02');
  expect(() => read(['time,load', rows.map((t) => `${t.iso},1`)], { steps: 4, startTime: '03/05' })).toThrow(
    'there is a gap',
  );
});
