import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readSolarFile, readWindFile, TimeGrid } from 'plantwright/converters';
import { InputError } from 'plantwright/core';
import { tempFolder } from '../../../../test/support/harness.js';
import { firstLines, openMeteo, SITE, SOLAR, WIND } from '../../../converters/test/weather/fixtures.js';

const saved = (text) => join(tempFolder({ 'f.csv': text }), 'f.csv');
const at = (list, height) => [...list.find((series) => series.height === height).values];
const on = (grid) => ({ time: new TimeGrid(grid) });
function warningsOf(read) {
  const warnings = [];
  read((message) => warnings.push(message));
  return warnings;
}

describe('wind', () => {
  test('the WIND Toolkit, with pressure in atm', () => {
    const wind = readWindFile(WIND, on());
    expect(wind).toMatchObject({ latitude: 35.2070121765, timezone: 0, stepSeconds: 3600 });
    expect(wind.speed.map(({ height }) => height)).toEqual([80, 100, 120, 140]);
    expect(at(wind.speed, 100).slice(0, 2)).toEqual([14.74, 10.58]);
    expect(at(wind.pressure, 0)[0]).toBeCloseTo(89_350 / 101_325, 12);
  });

  test("a shift to local time gives the publisher's own local file", () => {
    // The first two and the last six rows of that file, as H2Integrate 0.7 ships it.
    const speed = at(readWindFile(WIND, on({ timezone: -6 })).speed, 100);
    expect(speed.slice(0, 2)).toEqual([13.08, 10.81]);
    expect(speed.slice(-6, -4)).toEqual([14.74, 10.58]);
  });

  test('SRW is a year without dates, and its clock is known only if given', () => {
    const rows = Array.from({ length: 17_520 }, (_, row) => `10,0.9,${row % 4},${row % 2 ? 10 : 350}`);
    const head =
      '1,city,TX,US,2013,32.3,-100.2,Not Available,1,8760\nFrom a mast\nTemperature,Pressure,Speed,Direction\nC,atm,m/s,Degrees\n80,80,80,80';
    const path = saved([head, ...rows].join('\n'));
    const wind = readWindFile(path, on());
    expect(wind).toMatchObject({
      latitude: 32.3,
      longitude: -100.2,
      elevation: undefined,
      timezone: undefined,
    });
    expect(at(wind.speed, 80).slice(0, 2)).toEqual([0.5, 2.5]);
    expect(Math.cos((at(wind.direction, 80)[0] * Math.PI) / 180)).toBeCloseTo(1, 12);
    expect(at(readWindFile(path, { ...on({ timezone: 0 }), fileTimezone: -1 }).speed, 80)[0]).toBe(2.5);
    expect(warningsOf((warn) => readWindFile(path, { ...on({ timezone: 0 }), warn }))[0]).toMatch(
      'does not state its clock',
    );
  });

  test("Open-Meteo's local stamps, and H2Integrate's UTC stamps under a local offset, agree", () => {
    const file = (start) =>
      saved(
        openMeteo({
          start,
          rows: 50,
          offset: -21_600,
          header: 'wind_speed_10m (km/h)',
          cells: (row) => row * 3.6,
        }),
      );
    for (const start of ['2022-12-31T00:00', '2022-12-31T06:00'])
      expect(at(readWindFile(file(start), on({ steps: 1, timezone: -6 })).speed, 10)[0]).toBeCloseTo(24, 12);
  });

  test('a fill value is refused', () => {
    const wind = readWindFile(saved(firstLines(WIND, 5).replace(',14.74,', ',-999,')));
    expect(() => at(wind.speed, 100)).toThrow(
      "f.csv:3: column 'wind speed at 100m (m/s)' is -999 m/s, but weather lies between 0 and 120",
    );
  });
});

describe('sunshine', () => {
  test('the NSRDB keeps its instants when shifted and resampled', () => {
    const utc = readSolarFile(SOLAR);
    const local = readSolarFile(SOLAR, on({ steps: 96, stepSeconds: 900, timezone: -6, startTime: '07/01' }));
    expect(utc).toMatchObject({ latitude: 35.21, longitude: -101.94, elevation: 1133, timezone: 0 });
    expect([utc.minute[0], utc.temperature[0], utc.pressure[0], utc.albedo[0]]).toEqual([30, 8.1, 893, 0.2]);
    expect(['month', 'day', 'hour', 'minute'].map((part) => local[part][49])).toEqual([7, 1, 12, 22.5]);
    expect([local.timezone, local.dni[49]]).toEqual([-6, utc.dni[181 * 24 + 18]]);
  });

  test('a spreadsheet’s semicolons and decimal commas change nothing', () => {
    const text = firstLines(SOLAR, 30);
    const { file: _, ...clean } = readSolarFile(saved(text));
    expect(readSolarFile(saved(text.replaceAll(',', ';').replaceAll('.', ',').toLowerCase()))).toMatchObject(
      clean,
    );
  });

  test('SAM CSV, and a typical year that joins months of different years', () => {
    const text =
      'lat,lon,tz,elev\n35,-102,-6,9\nyear,month,day,hour,beam,diffuse,tdry,wspd\n2008,1,31,23,0,0,1,2\n1999,2,1,0,0,-1,3,4\n1999,2,1,1,0,0,3,4\n';
    const solar = readSolarFile(saved(text), on({ steps: 2, startTime: '01/31 23:00' }));
    expect([...solar.year, ...solar.minute, ...solar.dhi, ...solar.temperature]).toEqual([
      2008, 1999, 30, 30, 0, 0, 1, 3,
    ]);
  });

  test("Open-Meteo's hourly means move to the hour that they cover on request", () => {
    const header =
      'direct_normal_irradiance (W/m²),diffuse_radiation (W/m²),temperature_2m (°C),wind_speed_10m (m/s)';
    const path = saved(
      openMeteo({ start: '2023-01-01T00:00', rows: 3, header, cells: (row) => `${row},0,${row},1` }),
    );
    const first = (centerIrradiance) => {
      const { dni, hour, minute, temperature } = readSolarFile(path, {
        ...on({ steps: 1 }),
        centerIrradiance,
      });
      return [dni[0], hour[0], minute[0], temperature[0]];
    };
    expect(first(false)).toEqual([0, 0, 0, 0]);
    expect(first(true)).toEqual([1, 0, 30, 0]);
    expect(warningsOf((warn) => readSolarFile(path, { warn }))[0]).toMatch('half an hour late');
  });
});

test('warns of sunshine at night, a far site and two clocks, and of nothing else', () => {
  const week = firstLines(SOLAR, 171);
  const mislabelled = saved(week.replace('-101.94,0,', '-101.94,-6,'));
  expect(warningsOf((warn) => readSolarFile(saved(week), { site: SITE, warn }))).toEqual([]);
  expect(warningsOf((warn) => readSolarFile(mislabelled, { warn }))[0]).toMatch('has sunshine at night');
  // A degree of latitude is 111 km.
  const site = { latitude: 36.21, longitude: -101.94 };
  expect(warningsOf((warn) => readSolarFile(saved(week), { site, warn }))[0]).toMatch('111 km from the site');
  const both = (grid) =>
    warningsOf((warn) => {
      const options = { ...on({ steps: 24, startTime: '01/02', ...grid }), warn };
      readWindFile(saved(firstLines(WIND, 99)), options);
      readSolarFile(mislabelled, options);
    }).join();
  expect(both({})).toMatch('6 h out of step. Set plant.simulation.timezone');
  expect(both({ timezone: -6 })).not.toMatch('out of step');
});

test('weather that is not to be shifted keeps its rows, with a warning if the plant is on another clock', () => {
  const read = (timezone, warn) => readWindFile(WIND, { ...on({ timezone, shiftWeather: false }), warn });
  expect(at(read(-6).speed, 100)).toEqual(at(readWindFile(WIND).speed, 100));
  expect(warningsOf((warn) => read(-6, warn))).toEqual([
    expect.stringMatching(/is on UTC, but the plant is on UTC-6. Set plant.simulation.shift_weather/),
  ]);
  expect(warningsOf((warn) => read(0, warn))).toEqual([]);
});

test('a damaged file gives finite weather or an input error', () => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(9), fc.constantFrom('', ',', '\n', '"', '-', '9', 'x', ';')),
    { maxLength: 3 },
  );
  const samples = [
    [firstLines(WIND, 6), (path, options) => readWindFile(path, options).speed.map(({ values }) => values)],
    [
      firstLines(SOLAR, 7),
      (path, options) => ['dni', 'hour', 'temperature'].map((key) => readSolarFile(path, options)[key]),
    ],
  ];
  fc.assert(
    fc.property(fc.constantFrom(...samples), edits, ([text, read], changes) => {
      const damaged = changes.reduce(
        (all, [place, cut, put]) =>
          all.slice(0, place % all.length) + put + all.slice((place % all.length) + cut),
        text,
      );
      try {
        return read(saved(damaged), on({ steps: 3 })).every(
          (values) => values.length === 3 && values.every(Number.isFinite),
        );
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 150 },
  );
});
