import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { readRiverFile, RiverResource, TimeGrid } from 'plantwright/converters';
import { runComponents, tempFolder } from '../../../../test/support/harness.js';

const save = (text) => join(tempFolder({ 'river.txt': text }), 'river.txt');
const usgs = (...rows) =>
  save(
    '# A made-up gauge\n#\nagency_cd\tsite_no\tdatetime\ttz_cd\t1_00060\t1_00060_cd\n5s\t15s\t20d\t6s\t14n\t10s\n' +
      rows.map((row) => `USGS\t01\t${row.replaceAll('|', '\t')}\tA\n`).join(''),
  );
function read(path, grid, options = {}) {
  const warnings = [];
  const flow = readRiverFile(path, {
    time: new TimeGrid(grid),
    units: 'm3/s',
    warn: (text) => warnings.push(text),
    ...options,
  });
  return { flow: Array.from(flow, (value) => Number(value.toFixed(9))), warnings };
}
const hourly = (...flows) => usgs(...flows.map((flow, hour) => `2024-01-01 0${hour}:00|CST|${flow}`));

test('a USGS file is in ft³/s, and is averaged over each step', async () => {
  const filename = usgs(
    ...['00:00|CST|10', '00:30|CST|20', '01:00|CST|40', '01:30|CST|60'].map((row) => `2024-01-01 ${row}`),
  );
  const river = await runComponents(new RiverResource({ filename }, { time: new TimeGrid({ steps: 2 }) }));
  expect(river.getVal('discharge')[0]).toBeCloseTo(15, 9);
  expect(river.getVal('discharge', { units: 'm**3/s' })[1]).toBeCloseTo(50 * 0.028316846592, 9);
  expect(read(filename, { steps: 4, stepSeconds: 900 })).toEqual({ flow: [10, 10, 20, 20], warnings: [] });
  expect(read(filename, { steps: 1, stepSeconds: 7200 }).flow).toEqual([32.5]);
});

test('the hour that daylight saving repeats is two hours', () => {
  const rows = ['00:00|CDT|1', '01:00|CDT|2', '01:00|CST|3', '02:00|CST|4'].map((row) => `2024-11-03 ${row}`);
  expect(read(usgs(...rows), { steps: 4, startTime: '11/03' })).toEqual({ flow: [1, 2, 3, 4], warnings: [] });
});

test('a short gap holds the last reading, with a warning', () => {
  const { flow, warnings } = read(hourly(1, 2, 'Ice', '', 5), { steps: 5 });
  expect(flow).toEqual([1, 2, 2, 2, 5]);
  expect(warnings).toEqual([expect.stringContaining('lacks readings for 2 h')]);
});

test('a long gap is an error, unless it is allowed or is outside the period', () => {
  const path = hourly(1, 2, 3, 'Eqp', 'Eqp', 'Eqp', 'Eqp', 8);
  expect(() => read(path, { steps: 8 })).toThrow(/river.txt:7: .* 4 h are missing.*max_gap_hours/);
  expect(read(path, { steps: 8 }, { maxGapHours: 4 }).flow).toEqual([1, 2, 3, 3, 3, 3, 3, 8]);
  expect(read(path, { steps: 2 }).flow).toEqual([1, 2]);
});

test('a year of daily values from May is taken in order, or by the calendar', () => {
  const days = Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(2021, 4, 1 + day)));
  const path = save(
    `Date;Flow (m³/s)\n${days.map((day) => `${day.toISOString().slice(0, 10)};${day.getUTCMonth() + 1}`).join('\n')}`,
  );
  const inOrder = read(path, {}, { units: undefined });
  expect([inOrder.flow[0], inOrder.flow[8759]]).toEqual([5, 4]);
  expect(inOrder.warnings).toEqual([expect.stringContaining('align: calendar')]);
  const { flow, warnings } = read(path, {}, { align: 'calendar' });
  expect([flow[0], flow[743], flow[744], flow[8759], warnings]).toEqual([1, 1, 2, 12, []]);
});

test("by the calendar, readings move to the plant's time zone", () => {
  const grid = { steps: 2, startTime: '01/01 07:00', timezone: 0 };
  expect(read(hourly(1, 2, 3, 4), grid, { align: 'calendar' }).flow).toEqual([2, 3]);
});

test.each([
  [() => hourly(1, 2), /covers 2 h .* runs for 3 h/],
  [() => hourly(1, 'lots', 3), /:6: column '1_00060' is 'lots'/],
  [() => usgs('2024-01-01 00:00|XST|1', '2024-01-01 01:00|XST|1'), /:5: column 'tz_cd' is 'XST'/],
  [() => usgs('2024-01-01 01:00|CST|1', '2024-01-01 00:00|CST|1'), /:6: .* is not after/],
  [() => save('date,flow\n2024-01-01,1\n2024-01-02,1\n'), /'flow' has no units/],
  [() => save('date,stage\n2024-01-01,1\n2024-01-02,1\n'), /no column of discharge/],
])('a bad file is refused: %#', (path, message) => {
  expect(() => read(path(), { steps: 3 }, { units: undefined })).toThrow(message);
});
