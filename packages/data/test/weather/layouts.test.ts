import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readSolarFile, readWindFile, TimeGrid } from 'plantwright/converters';
import { InputError } from 'plantwright/core';
import { describeWeather } from '../../src/weather/index.js';
import { epw, nasa, pvgisSeries, SAMPLES, saved, tmy3 } from './samples.js';

const site = { latitude: 50, longitude: 8 };
const solar = (text, options = {}) => readSolarFile(saved(text), options);
const wind = (text) => readWindFile(saved(text), { site });
const firsts = (list) => list.map(({ height, values }) => [height, Number(values[0].toFixed(4))]);
const instant = ({ hour, minute }, step = 0) => hour[step] + minute[step] / 60;

test.each([
  // The layout; its latitude, longitude, elevation and clock; the first row's hour, GHI, temperature and wind.
  ['EPW', [40, -75, 100, -5], [11.5, 500, 15.5, 3.5]],
  ['TMY2', [25.8, -80.25, 2, -5], [11.5, 500, -5.5, 6.7]],
  ['TMY3', [36.1, -79.95, 273, -5], [11.5, 5, 10, 6.2]],
  ['PVGIS', [45, 8, 250, 0], [11.25, 700, 20.5, 2.5]],
  ['NASA POWER', [19.08, 72.88, 54.5, 5], [11.5, 720, 30, 4]],
  ['ERA5', [53.5, -9.5, undefined, 0], [11.5, 500, 15, 2]],
  ['CAMS', [55.79, 12.52, 39, 0], [12.125, 802, 20, 1]],
])('%s gives its place, its clock and the instant of each row', (layout, place, first) => {
  const read = solar(SAMPLES[layout]);
  expect([read.latitude, read.longitude, read.elevation, read.timezone]).toEqual(place);
  expect([instant(read), read.ghi[0], read.temperature[0], read.windSpeed[0]]).toEqual(
    first.map((value) => expect.closeTo(value, 9)),
  );
  expect(describeWeather(SAMPLES[layout], 'f')).toMatchObject({ layout, rows: 2, gaps: 'None' });
});

describe('EPW', () => {
  test('pressure is in Pa, and the marks for missing values are no weather', () => {
    expect(solar(SAMPLES.EPW)).toMatchObject({ albedo: undefined, snowDepth: undefined });
    expect(solar(SAMPLES.EPW).pressure[0]).toBe(990);
    expect(solar(SAMPLES.EPW.replaceAll('99000', '999999')).pressure).toBeUndefined();
    expect(() => solar(SAMPLES.EPW.replace('500,600', '500,9999'))).toThrow(
      "f.csv:9: column 'DNI' is 9999, so a value is missing. 'fill_gaps",
    );
  });

  test('rows within an hour stand for their own middles', () => {
    const read = solar(epw([['2020,6,21,12,30'], ['2020,6,21,12,60'], ['2020,6,21,13,30']], { perHour: 2 }));
    expect([0, 1, 2].map((step) => instant(read, step))).toEqual([11.25, 11.75, 12.25]);
  });

  test("PVGIS's holds the instants of its CSV file, whatever zone it states", () => {
    const location = 'unknown,-,unknown,ECMWF/ERA,unknown,45.000000,8.000000,1,250';
    const rows = [['2006,6,21,12,0'], ['2006,6,21,13,0']];
    const read = solar(epw(rows, { location, comment: 'Irradiance Time Offset (h):-0.75' }));
    expect([read.timezone, instant(read)]).toEqual([0, instant(solar(SAMPLES.PVGIS))]);
    expect(instant(solar(epw(rows, { location })))).toBe(11);
  });
});

test.each(['02/28/1996,24:00', '03/01/1996,00:00'])("TMY3's February from a leap year ends at %s", (end) => {
  const read = solar(tmy3(['02/28/1996,23:00', end, '03/01/1981,01:00', '03/01/1981,02:00']), {
    time: new TimeGrid({ steps: 3, startTime: '02/28 22:00' }),
  });
  expect([...read.day, ...read.hour]).toEqual([28, 28, 1, 22, 23, 0]);
});

test("PVGIS's beam on level ground becomes DNI by the sun's height that the file itself gives", () => {
  expect(solar(pvgisSeries(0)).dni[0]).toBeCloseTo(600 / Math.sin((68.1 * Math.PI) / 180), 0);
});

test('NASA POWER states its clock and its units in its header, or its clock in its name', () => {
  expect(solar(nasa({ clock: ' in UTC' })).timezone).toBe(0);
  expect(readSolarFile(saved(nasa({ clock: '' }), 'POWER_Point_Hourly_UTC.csv')).timezone).toBe(0);
  expect(solar(nasa({ clock: '' }), { fileTimezone: 0 }).timezone).toBe(0);
  expect(describeWeather(nasa({ clock: '' }), 'f').notes.join()).toMatch('taken to be on local solar time');
  expect(solar(nasa({ units: 'MJ/hr', light: 1.8 })).ghi[0]).toBeCloseTo(500, 9);
});

describe('wind', () => {
  test("ERA5's u and v give a speed, and the direction that the wind comes from", () => {
    const { speed, direction, pressure } = wind(SAMPLES.ERA5);
    expect(firsts(speed)).toEqual([
      [10, 2],
      [100, 5],
    ]);
    // Towards the south is from the north, and a 3-4-5 triangle has an angle of 36.8699°.
    expect(firsts(direction)).toEqual([
      [10, 0],
      [100, 216.8699],
    ]);
    expect([direction[1].values[1], pressure[0].values[0]]).toEqual([90, 1]);
  });

  test('windpowerlib has heights in its second row, K, Pa and summer time', () => {
    const { speed, temperature, pressure, timezone, stepSeconds } = wind(SAMPLES.windpowerlib);
    expect([speed, temperature, pressure].flatMap(firsts)).toEqual([
      [10, 5.5],
      [80, 7.5],
      [2, -5],
      [0, 1],
    ]);
    expect([timezone, stepSeconds]).toEqual([1, 3600]);
  });

  test('a file of sunshine gives the wind that it has', () => {
    expect(firsts(wind(SAMPLES.EPW).speed)).toEqual([[10, 3.5]]);
    expect(firsts(wind(nasa()).speed)).toEqual([
      [10, 4],
      [50, 6],
    ]);
  });
});

test.each([
  [pvgisSeries(30), 'a plane with a slope of 30°'],
  [nasa().replace('DY,HR', 'DY'), 'Download the hourly data'],
  [SAMPLES.ERA5.replace(/53.5(?=.*\n$)/, '53.75'), 'several points of the grid'],
  [SAMPLES.ERA5.replace('2160000', '21600000'), 'ERA5-Land sums it from midnight'],
  [SAMPLES.windpowerlib, 'has wind, but no column of sunshine'],
  [SAMPLES.TMY2.replace('E7\n', '\n'), 'f.csv:2: the row has 140 characters'],
  [SAMPLES.EPW.replace('DATA PERIODS', 'DATA'), "no line such as 'DATA PERIODS"],
  [SAMPLES.CAMS.replace(';GHI;', ';Other;'), 'clear sky only'],
  ['{"inputs": {"location": {}}}', 'is JSON'],
  ['lat,lon,tz\n1,2,0\ndate,GHI\n2020-01-01,200\n2020-01-02,200\n', 'a row every 24 h'],
  [SAMPLES.TMY2 + '\n'.repeat(6_000_001), 'the limit of 6000000 lines'],
])('a refusal names its cause (%#)', (text, cause) => expect(() => solar(text, { site })).toThrow(cause));

test('a load or a price is not taken for weather', () => {
  for (const heading of ['load (kW)', 'Global', 'V10', 'fan speed'])
    expect(describeWeather(`time,${heading}\n2020-01-01 00:00,1\n2020-01-01 01:00,2\n`, 'f')).toBeUndefined();
});

test('a damaged file in any layout gives finite weather or an input error', () => {
  const put = fc.constantFrom('', ',', '\n', '"', '-', '9', '0', 'x', ';', ' ', '(', '$&');
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(9), put), { minLength: 1, maxLength: 3 });
  const readers = [
    (text) =>
      ['dni', 'dhi', 'hour', 'temperature'].map(
        (
          (read) => (key) =>
            read[key]
        )(solar(text, { site, fileTimezone: 0 })),
      ),
    (text) => wind(text).speed.map(({ values }) => values),
    (text) => describeWeather(text, 'f')?.columns.map(({ mean }) => [mean]) ?? [],
  ];
  const texts = fc.constantFrom(...Object.values(SAMPLES), pvgisSeries(0));
  fc.assert(
    fc.property(texts, edits, fc.constantFrom(...readers), (text, changes, read) => {
      const damaged = changes.reduce(
        (all, [at, cut, added]) => all.slice(0, at % all.length) + added + all.slice((at % all.length) + cut),
        text,
      );
      try {
        return read(damaged).every((values) => values.every(Number.isFinite));
      } catch (error) {
        if (error instanceof InputError) return true;
        throw error;
      }
    }),
    { numRuns: 600, seed: 16 },
  );
});

describe('a file that has been through a spreadsheet', () => {
  test("NASA POWER's date columns are found by name", () => {
    const read = solar(nasa().replace('MO,DY', 'MO,note,DY').replaceAll('2023,6,21', '2023,6,3,21'));
    expect([read.month[0], read.day[0], instant(read), read.ghi[0]]).toEqual([6, 21, 11.5, 720]);
  });

  test("ERA5's valid_time may be a count of days", () => {
    // 21 June 2023 is Excel's day 45,098.
    const text = SAMPLES.ERA5.replace('2023-06-21 12:00:00', '45098.5').replace(
      '2023-06-21 13:00:00',
      '45098.54167',
    );
    const read = solar(text);
    expect([read.month[0], read.day[0], instant(read), instant(read, 1)]).toEqual([6, 21, 11.5, 12.5]);
  });
});
