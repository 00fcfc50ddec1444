import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readSolarFile, readWindFile } from 'plantwright/converters';
import { Sun } from '../../src/sun/index.js';
import { saved } from './samples.js';

const site = { latitude: 40, longitude: -75 };
function read(reader, text, options = {}) {
  const warnings = [];
  const weather = reader(saved(text), {
    site,
    fileTimezone: -5,
    warn: (message) => warnings.push(message),
    ...options,
  });
  return { weather, said: () => warnings.join('\n') };
}

describe('a mast', () => {
  const MAST = `"TOA5","mast","CR1000"
"TIMESTAMP","RECORD","Spd80","Dir78","P"
"TS","RN","mph","Deg","Millibars"
"","","Avg","WVc","Avg"
"2016-01-09 15:30:00",0,10,350,1013.25
"2016-01-09 15:40:00",1,20,350,1013.25
"2016-01-09 16:10:00",2,50,20,1013.25
"2016-01-09 16:20:00",3,-9999,20,1013.25
"2016-01-09 16:30:00",4,30,20,1013.25
`;
  const columns = { 'wind speed at 80m': 'Spd80', 'wind direction at 78m': 'Dir78', 'pressure at 2m': 'P' };

  test("has its columns named and its logger's units read, and short gaps are filled on request", () => {
    const { weather, said } = read(readWindFile, MAST, { columns, fillGaps: 0.5 });
    expect([...weather.speed[0].values].map((speed) => Math.round(speed / 0.44704))).toEqual([
      10, 20, 30, 40, 50, 40, 30,
    ]);
    expect([...weather.direction[0].values]).toEqual([350, 350, 0, 10, 20, 20, 20]);
    expect(weather.pressure[0].values[0]).toBeCloseTo(1, 12);
    expect(said()).toMatch("filled 3 steps in 2 gaps in 'Spd80'");
  });

  test.each([
    [{}, 'Its columns are TIMESTAMP, RECORD, Spd80, Dir78, P. If one is'],
    [{ columns }, /f.csv:7: there is a gap between 2016-01-09 15:40 and 2016-01-09 16:10.*'fill_gaps: 3'/],
    [{ columns, fillGaps: 0.25 }, "It is 0.33 h long, and 'fill_gaps' is 0.25"],
    [{ columns: { Spd80: 'wind speed at 80m' } }, "The file's own heading goes after the colon"],
    [{ columns: { 'wind speed at 80m': 'Spd8' } }, "has no column 'Spd8'"],
    [
      { columns: { 'wind speed at 80m': 'P', 'pressure at 2m (atm)': 'P' }, fillGaps: 9 },
      "is in 'Millibars'",
    ],
  ])('is refused with %j', (options, message) =>
    expect(() => read(readWindFile, MAST, options).weather.speed[0].values).toThrow(message),
  );

  test("on summer time needs no key for spring's missing hour", () => {
    const rows = ['00', '01', '03', '04'].map((hour, row) => `2023-03-12 ${hour}:00,${row}`);
    const { weather } = read(readWindFile, `time,wind speed at 80m\n${rows.join('\n')}`, {
      fileTimezone: 'America/New_York',
    });
    expect([weather.timezone, ...weather.speed[0].values]).toEqual([-5, 0, 1, 2, 3]);
  });
});

describe('sunshine', () => {
  const table = (heading, cells, time = 'time') =>
    `${time},${heading}\n${cells.map((cell, row) => `2021-06-21 ${10 + row}:00,${cell}`).join('\n')}`;

  test('GHI alone is split as pvlib splits it, with a notice', () => {
    const { weather, said } = read(readSolarFile, table('GHI', [150, 600, 1050]));
    // pvlib.irradiance.erbs, with the apparent zenith from pvlib.solarposition.
    const [dni, dhi] = [
      [2.1, 201.4, 914.7],
      [148.2, 412.1, 173.2],
    ];
    dni.forEach((value, row) => expect(Math.abs(weather.dni[row] - value)).toBeLessThan(0.5));
    dhi.forEach((value, row) => expect(Math.abs(weather.dhi[row] - value)).toBeLessThan(0.5));
    expect(said()).toMatch(/Erbs[^]*20 °C is assumed[^]*1 m\/s is assumed/);
  });

  test('a split keeps the global irradiance, whichever part is measured beside it', () => {
    const extra = fc.constantFrom(['GHI', ''], ['GHI,DHI', ',40'], ['GHI,DNI', ',30']);
    fc.assert(
      fc.property(
        fc.integer({ min: 40, max: 1200 }),
        fc.integer({ min: -80, max: 80 }),
        extra,
        (ghi, latitude, [heading, cell]) => {
          const { dni, dhi } = read(readSolarFile, table(heading, [ghi + cell, ghi + cell]), {
            site: { ...site, latitude },
          }).weather;
          const sun = new Sun(latitude, -75);
          const up = sun.moveTo(Date.UTC(2021, 5, 21, 15), 1013.25, 15) ? Math.max(sun.up, 0) : 0;
          return dni[0] >= 0 && dhi[0] >= 0 && Math.abs(dhi[0] + dni[0] * up - ghi) < 1e-9;
        },
      ),
      { numRuns: 60, seed: 16 },
    );
  });

  test.each([
    ['time', undefined, 10],
    ['time', 'start', 10.5],
    ['time', 'end', 9.5],
    ['period_end', undefined, 9.5],
    ['period_start', undefined, 10.5],
  ])("a column '%s' with stamps %s puts 10:00 at hour %d", (time, stamps, expected) => {
    const { hour, minute } = read(readSolarFile, table('GHI', [1, 1], time), { stamps }).weather;
    expect(hour[0] + minute[0] / 60).toBe(expected);
  });

  test('a clock that is an hour off gets a warning', () => {
    const rows = Array.from({ length: 30 * 24 }, (_, row) => {
      const stamp = new Date(Date.UTC(2021, 5, 1, row)).toISOString().slice(0, 16);
      return `${stamp},${Math.max(0, Math.round(800 * Math.cos((((row % 24) - 12) * Math.PI) / 12)))}`;
    });
    const said = (fileTimezone) =>
      read(readSolarFile, `time,GHI\n${rows.join('\n')}`, { fileTimezone }).said();
    expect(said(-5)).not.toMatch('the sun at');
    expect(said(-6)).toMatch(/about (5[5-9]|6[0-5]) min after the sun at longitude -75 on UTC-6/);
  });
});
