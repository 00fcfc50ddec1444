import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { sum } from 'plantwright/core';
import { TimeGrid } from '../../src/internal.js';
import { count, read, steps, two } from './support.js';

const quarters = (heading, cell = '1') => [
  `time,${heading}`,
  steps('2023-01-01T00:00', 4, { minutes: 15 }).map((t) => `${t.iso},${cell}`),
];
const PRICE = 'USD/(kW*h)';

describe('units', () => {
  test.each([
    ['USAGE_KWH', 'kW', 4],
    ['kWh delivered', 'kW', 4],
    ['Energy [MW*h]', 'kW', 4000],
    ['Load (Wh)', 'kW', 0.004],
    ['Load (MWh/h)', 'kW', 1000],
    ['KWH/hh (per half hour)', 'kW', 2],
    ['LOAD [KW]', 'MW', 0.001],
    ['LoadMW', 'kW', 1000],
    ['load_w', 'kW', 0.001],
    ['output of 100 MW farm', 'kW', 1],
    ['Actual Total Load [MW] - BZN|FR', 'kW', 1000],
    ['h2_kg', 'kg/h', 4],
    ['h2_t_per_day', 'kg/h', 1000 / 24],
    ['Gas (therms)', 'MMBtu/h', 0.4],
    ['price_usd_per_mwh', PRICE, 0.001],
    ['price_usd_mwh', PRICE, 0.001],
    ['price_per_mwh', PRICE, 0.001],
    ['price_mwh', PRICE, 0.001],
    ['LBMP ($/MWHr)', PRICE, 0.001],
    ['rate (cents/kWh)', PRICE, 0.01],
    ['rate ¢/kWh', PRICE, 0.01],
    ['rate [c/kWh]', PRICE, 0.01],
    ['gas ($/therm)', 'USD/MMBtu', 10],
    ['share (%)', 'unitless', 0.01],
  ])('1 in each quarter hour under %s, in %s', (heading, toUnits, expected) => {
    const { values, warnings } = read(quarters(heading), { steps: 1 }, { toUnits });
    expect([values[0], warnings]).toEqual([expect.closeTo(expected, 12), []]);
  });

  test.each([
    'p/kWh',
    'ct/kWh',
    '€/MWh',
    'price_gbp_per_mwh',
    'SpotPriceDKK',
    'Price (A$/MWh)',
    'EUR cents/kWh',
  ])('%s needs a rate', (heading) => {
    expect(() => read(quarters(heading), { steps: 1 }, { toUnits: PRICE })).toThrow("Give 'exchange_rate'");
  });

  test("the study's units may be an amount, or in another currency", () => {
    expect(read(quarters('x'), { steps: 1 }, { units: 'kWh' }).values).toEqual([4]);
    expect(
      read(quarters('x', '£20'), { steps: 1 }, { toUnits: PRICE, units: 'GBP/MWh', exchange_rate: 1.25 })
        .values[0],
    ).toBeCloseTo(0.025, 12);
  });

  test("a generator's Unit and a zone called local say nothing", () => {
    expect(read(quarters('Unit,tz,load', 'GT1,local,5'), { steps: 1 }).values).toEqual([5]);
  });

  test.each([undefined, 'load'])('a row of units, with the column %s', (column) => {
    const [header, rows] = quarters('load');
    expect(read([header, ',MWh', rows], { steps: 1 }, { column }).values).toEqual([4000]);
  });

  test.each([
    [quarters('Usage'), 'states no units, and is read as a rate'],
    [['Demand in MW', ...quarters('Ontario')], "a title suggests 'MW'"],
    [quarters('load_kva'), 'at a power factor of 1'],
    [quarters('load_kg_per_mw'), "its name suggests 'kg/MW'"],
    [['kWh', count(8760)], "like a meter's running total"],
    [quarters('load', '-9999'), 'If it marks a gap'],
  ])('doubt %# gets a warning', (file, message) => {
    expect(read(file, { steps: 1 }).warnings).toEqual([expect.stringContaining(message)]);
  });

  test('amounts add up to the same energy on any step, in any order of rows', () => {
    const minutes = fc.constantFrom(5, 15, 30, 60, 120);
    fc.assert(
      fc.property(
        minutes,
        minutes,
        fc.array(fc.nat(999), { minLength: 48, maxLength: 48 }),
        (file, plant, amounts) => {
          const rows = steps('2023-01-01T00:00', 240 / file, { minutes: file }).sort(
            (a, b) => amounts[a.index] - amounts[b.index],
          );
          const { values } = read(['start,kWh', rows.map((t) => `${t.iso},${amounts[t.index]}`)], {
            steps: 240 / plant,
            stepSeconds: plant * 60,
          });
          expect((sum(values) * plant) / 60).toBeCloseTo(sum(amounts.slice(0, 240 / file)), 8);
        },
      ),
      { numRuns: 40 },
    );
  });
});

describe('rows', () => {
  const rows = steps('2023-01-01T00:00', 24).map((t) => `${t.iso},${t.index}`);
  test.each([['Total,276'], [',276'], ['Average,11.5\nMax,23\nSource: the utility,']])(
    '%j ends the table',
    (footer) => {
      expect(read(['time,load', rows, footer], { steps: 24 }).values).toEqual(count(24));
    },
  );

  test('overlapping downloads are joined', () => {
    const { values, warnings } = read(['time,load', rows.slice(0, 14), 'time,load', rows.slice(12)], {
      steps: 24,
    });
    expect([values, warnings]).toEqual([count(24), [expect.stringContaining('2 rows that repeat')]]);
  });

  test('gaps are errors that offer a key, which fills and counts them', () => {
    const file = [
      'time,load',
      rows.filter((_, hour) => hour !== 3 && hour !== 4).map((row) => row.replace(/,9$/, ',N/A')),
    ];
    expect(() => read(file, { steps: 24 })).toThrow(
      /f.csv:5: there is a gap .* 3 steps in 2 gaps.*'fill_gaps: 2'/,
    );
    expect(() => read(file, { steps: 24 }, { fill_gaps: 1 })).toThrow('fill_gaps: 2');
    const { values, warnings, inputs } = read(file, { steps: 24 }, { fill_gaps: 2 });
    expect([values, warnings]).toEqual([count(24), [expect.stringContaining('lacks 3 steps in 2 gaps')]]);
    expect(inputs()[0]).toMatchObject({
      gaps: '3 steps in 2 gaps, filled',
      columns: [{ peak: 23, yearly: { total: 11.5 * 8760 } }],
    });
    expect(read(file, { steps: 3 }).values).toEqual(count(3));
  });

  test.each([
    [
      ['time,load', rows, steps('2023-01-02T00:00', 40, { minutes: 15 }).map((t) => `${t.iso},1`)],
      {},
      '60 min apart around',
    ],
    [['date,kWh', '2023-01-09,1', '2023-02-08,1', '2023-03-10,1'], {}, 'like bills'],
    [
      ['time,node,load', rows.map((row) => row.replace(',', ',WEST,'))],
      { where: { node: 'WETS' } },
      "Did you mean 'WEST'?",
    ],
    [['time,kWh', '2022-12-31 23:00,about 1', rows], {}, "f.csv:2: column 'kWh' is 'about 1'"],
    ['{"data": []}', {}, 'is JSON'],
    ['<!DOCTYPE html><html></html>', {}, 'is a web page'],
    ['100,NEM12,200506081149,UNITEDDP,NEMMCO', {}, 'NEM12'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), {}, 'an old .xls workbook'],
  ])('refusal %# names its cause', (file, options, cause) =>
    expect(() => read(file, { steps: 2 }, options)).toThrow(cause),
  );
});

describe('profiles', () => {
  const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

  test('hourly prices without dates hold through a finer plant', () => {
    const { values } = read(['price', count(8760)], { steps: 35_040, stepSeconds: 900 });
    expect(values).toEqual(count(35_040).map((step) => step >> 2));
  });

  test.each([
    [['hour,load', count(24).map((hour) => `${hour + 1},${hour}`)], 0],
    [
      [
        'time,load',
        count(24)
          .reverse()
          .map((hour) => `${two(hour)}:00,${hour}`),
      ],
      0,
    ],
    [
      [
        count(24)
          .map((hour) => `HE${hour + 1}`)
          .join(),
        count(24).join(),
      ],
      0,
    ],
    [['load', count(24)], 1],
  ])('day %# repeats', (file, warned) => {
    const { values, warnings } = read(file, { steps: 48, startTime: '03/01 05:00' });
    expect([values, warnings.length]).toEqual([count(48, 5).map((hour) => hour % 24), warned]);
  });

  test.each([
    ['month', (month) => MONTHS[month]],
    ['month', (month) => `2023-${two(month + 1)}`],
    ['date', (month) => `01/${two(month + 1)}/2023`],
    ['year,month', (month) => `2023,${month + 1}`],
  ])("each month's energy is spread over its days (%#)", (heading, spell) => {
    const { values } = read(
      [`${heading},kWh`, DAYS.map((days, month) => `${spell(month)},${days * 24 * (month + 1)}`)],
      { steps: 365, stepSeconds: 86_400 },
    );
    expect(values).toEqual(DAYS.flatMap((days, month) => Array(days).fill(expect.closeTo(month + 1, 9))));
  });

  test('a day for each month', () => {
    const rows = MONTHS.map((name, month) => [name, ...count(24, 100 * month)].join());
    const { values } = read([['Month', ...count(24)].join(), rows]);
    expect([values[5], values[31 * 24 + 7], values[8759]]).toEqual([5, 107, 1123]);
  });

  test('shares of a year are scaled to its total, and draw a warning without one', () => {
    const file = ['share', count(8760).map((hour) => (hour % 2 ? 3 : 1) / 17_520)];
    expect(read(file, {}, { yearly_total: '876 MWh' }).values.slice(0, 2)).toEqual([
      expect.closeTo(50, 9),
      expect.closeTo(150, 9),
    ]);
    expect(read(file).warnings[0]).toContain("'yearly_total' scales it");
    expect(() => read(file, {}, { yearly_total: '876 kg' })).toThrow("yearly_total is '876 kg'");
  });
});

describe('weekdays', () => {
  const atWork = (t) => t.weekday < 5 && t.h >= 8 && t.h < 18;
  const dated = (year, hours) => [
    'time,x',
    steps(`${year}-01-01T00:00`, hours).map((t) => `${t.iso},${atWork(t) ? 3 : 1}`),
  ];
  const load = dated(2024, 8784);
  const undated = ['x', steps('2024-01-01T00:00', 8760).map((t) => (atWork(t) ? 3 : 1))];

  test.each([
    ['another year', dated(2023, 8760), {}, 'are on different weekdays on 365 of 365 days'],
    ['no dates', undated, { year: 2024 }, 'seem to be on different weekdays on 306 of 365 days'],
  ])('a tariff of %s slips, until it is aligned', (_, tariff, keys, message) => {
    const time = new TimeGrid();
    const { values } = read(load, time, { name: 'load.csv' });
    expect(read(tariff, time).notices).toMatchObject([
      { id: 'clock-mismatch', message: expect.stringContaining(message) },
    ]);
    const inYear = new TimeGrid({ year: 2024 });
    read(load, inYear);
    expect(read(tariff, inYear, { align: 'weekday', ...keys })).toMatchObject({ values, notices: [] });
    expect(() => read(tariff, {}, { align: 'weekday' })).toThrow("Give it a 'year'");
  });

  test('a series with no weekly rhythm goes with any year', () => {
    const time = new TimeGrid();
    read(load, time);
    const sun = steps('2012-01-01T00:00', 8784).map(
      (t) => `${t.iso},${Math.abs(Math.sin(t.D ** 2 + t.M * 7)) + t.h / 9}`,
    );
    expect(read(['time,pv', sun], time).notices).toEqual([]);
  });
});
