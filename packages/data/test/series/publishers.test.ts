// Each file is in its publisher's layout, and its values count the steps of standard time from 0.
import { describe, expect, test } from '@jest/globals';
import { count, EU_SUMMER, parts, read, steps, two, US_SUMMER } from './support.js';

const PER_MWH = { toUnits: 'USD/(MW*h)' };
const YEAR = count(8760);
const us = steps('2023-01-01T00:00', 8760, { summer: US_SUMMER });
const eu = steps('2023-01-01T00:00', 8760, { summer: EU_SUMMER });
const byDay = (rows) => Object.values(rows.reduce((days, t) => ((days[t.us] ??= []).push(t), days), {}));

describe('a year with daylight saving', () => {
  test('ERCOT day-ahead prices: hours ending, a flag, many points, rows in reverse', () => {
    const rows = us.flatMap((t) =>
      ['HB_NORTH', 'HB_WEST'].map(
        (hub, other) => `${t.us},${two(+t.h + 1)}:00,${t.repeated ? 'Y' : 'N'},${hub},${other ? t.index : 7}`,
      ),
    );
    const file = [
      'Delivery Date,Hour Ending,Repeated Hour Flag,Settlement Point,Settlement Point Price',
      rows.reverse(),
    ];
    const where = { 'Settlement Point': 'hb_west' };
    expect(read(file, { timezone: -6 }, { ...PER_MWH, where, timezone: 'America/Chicago' }).values).toEqual(
      YEAR,
    );
    expect(() => read(file, {}, PER_MWH)).toThrow(
      "a row for each value of 'Settlement Point' (HB_WEST, HB_NORTH)",
    );
  });

  test("ERCOT native load: '24:00' and '02:00 DST'", () => {
    const rows = us.map((t) => `${t.us} ${two(+t.h + 1)}:00${t.repeated ? ' DST' : ''},${t.index}`);
    expect(read(['Hour Ending,COAST', rows]).values).toEqual(YEAR);
  });

  test('ENTSO-E prices: intervals, a blank March row and euros, on a plant in UTC', () => {
    const spell = (t) => `${t.D}.${t.M}.${t.Y} ${t.h}:00`;
    const rows = eu.map((t) => `"${spell(t)} - ${spell(parts(t.ms + 36e5))}","${t.index}","EUR"`);
    rows.splice(84 * 24 + 2, 0, '"26.03.2023 02:00 - 26.03.2023 03:00","",""');
    const file = ['"MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|DE-LU"', rows];
    expect(() => read(file, {}, PER_MWH)).toThrow("is in EUR, but costs are in USD. Give 'exchange_rate'");
    expect(read(file, { timezone: 0 }, { ...PER_MWH, exchange_rate: 2 }).values).toEqual(
      YEAR.map((hour) => 2 * ((hour + 1) % 8760)),
    );
  });

  test('PJM Data Miner: UTC beside prevailing time', () => {
    const spell = (t) => `${+t.M}/${+t.D}/${t.Y} ${+t.h % 12 || 12}:00:00 ${t.h < 12 ? 'AM' : 'PM'}`;
    const rows = us.map((t) => `${spell(parts(t.standard.ms + 5 * 36e5))},${spell(t)},AECO,${t.index}`);
    const file = ['datetime_beginning_utc,datetime_beginning_ept,load_area,mw', rows];
    expect(read(file, { timezone: 'America/New_York' }, { toUnits: 'MW' }).values).toEqual(YEAR);
    expect(read(file).notices[0].message).toContain('is read on UTC, but its local times are on UTC-5');
  });

  test('NYISO: a column of zones', () => {
    const rows = us.map(
      (t) => `"${t.us} ${t.h}:00:00","${t.isSummer ? 'EDT' : 'EST'}","CAPITL",61757,${t.index}`,
    );
    const { values } = read(['"Time Stamp","Time Zone","Name","PTID","Load"', rows], { timezone: -6 });
    expect(values).toEqual(YEAR.map((hour) => (hour + 1) % 8760));
  });

  test("ISO New England: '02X'; CAISO: hour 25", () => {
    const file = (again) => [
      'Date,Hr_End,Demand',
      us.map((t) => `${t.us},${t.repeated ? again : two(+t.h + 1)},${t.index}`),
    ];
    for (const again of ['02X', '25']) expect(read(file(again)).values).toEqual(YEAR);
  });

  test('NESO: 46, 48 or 50 settlement periods a day', () => {
    const halves = steps('2023-01-01T00:00', 17_520, {
      minutes: 30,
      summer: ['2023-03-26T01:00', '2023-10-29T01:00'],
    });
    const rows = byDay(halves).flatMap((day) =>
      day.map((t, period) => `${t.iso.slice(0, 10)},${period + 1},${t.index}`),
    );
    expect(read(['SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND', rows]).values).toEqual(
      YEAR.map((hour) => 2 * hour + 0.5),
    );
  });

  test('a column for each of 23, 24 or 25 hours, and a total', () => {
    const rows = byDay(eu).map((day) =>
      [day[0].iso.slice(0, 10), ...count(25).map((hour) => day[hour]?.index ?? ''), 1].join(),
    );
    expect(read([['Date', ...count(25, 1), 'Total'].join(), rows]).values).toEqual(YEAR);
  });

  test("PG&E's Green Button CSV, which has autumn's hour once", () => {
    const rows = us
      .filter((t) => !t.repeated)
      .map((t) => `Electric usage,${t.iso.slice(0, 10)},${t.h}:00,${t.h}:59,${t.index},kWh,$0.08,`);
    const { values, warnings } = read([
      'Name,JANE DOE',
      'Address,"1 ELM ST, TOWN"',
      '',
      'TYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST,NOTES',
      rows,
    ]);
    expect(values).toEqual(us.map((t) => t.index - Number(t.repeated)));
    expect(warnings[0]).toContain('repeat on 2023-11-05 only once');
  });

  test('Sydney, where summer spans New Year', () => {
    const winter = [Date.parse('2023-04-02T02:00Z'), Date.parse('2023-10-01T02:00Z')];
    const rows = steps('2023-01-01T00:00', 8760).map(
      (t) => `${parts(t.ms + (t.ms >= winter[0] && t.ms < winter[1] ? 0 : 36e5)).iso},${t.index}`,
    );
    expect(read(['start,load', rows]).values).toEqual(YEAR);
  });

  test("a file on standard time is left so under a plant's named zone, and refused under its own", () => {
    const file = ['time,load', us.map((t) => `${t.standard.iso},${t.index}`)];
    expect(read(file, { timezone: 'America/Chicago' }).values).toEqual(YEAR);
    expect(() => read(file, {}, { timezone: 'America/Chicago' })).toThrow('give its timezone as -6');
  });
});

const quarters = steps('2023-01-01T00:00', 8, { minutes: 15 });

test("SDG&E's Green Button CSV has its units above the table", () => {
  const rows = quarters.map((t) => `"0555","1/1/2023","${+t.h || 12}:${t.m} AM","15","0.25","","0.25"`);
  const file = [
    'Name,JANE DOE',
    'Interval UOM,Minute(s)',
    'Total Usage,2',
    'UOM,kWh',
    'Meter Number,Date,Start Time,Duration,Consumption,Generation,Net',
    rows,
  ];
  expect(read(file, { steps: 2 }, { column: 'Net' }).values).toEqual([1, 1]);
});

test("SCE's Green Button CSV has a table for each day and direction", () => {
  const block = (day, flow, kwh) => [
    '',
    `"Data for period starting: 2023-01-0${day} 00:00:00  for 24 hours"`,
    `Energy  ${flow} time period,Usage ${flow}(Real energy in kilowatt-hours)(Real energy in kilowatt-hours),Reading quality`,
    ...steps(`2023-01-0${day}T00:00`, 96, { minutes: 15 }).map(
      (t) => `"${t.iso}:00 to ${parts(t.ms + 9e5).iso}:00","${kwh}",""`,
    ),
  ];
  const file = [
    'Energy Usage Information',
    ...[1, 2].flatMap((day) => [block(day, 'Delivered', day), block(day, 'Received', 10 * day)]),
  ];
  const days = { steps: 2, stepSeconds: 86_400 };
  expect(read(file, days)).toMatchObject({
    values: [expect.closeTo(4), expect.closeTo(8)],
    warnings: [expect.stringContaining('Usage Received')],
  });
  expect(read(file, days, { column: 'Usage Received' }).values).toEqual([
    expect.closeTo(40),
    expect.closeTo(80),
  ]);
});

test('ERCOT real-time prices number the quarters of each hour', () => {
  const rows = steps('2023-01-13T00:00', 96, { minutes: 15 }).map(
    (t) => `${t.us},${+t.h + 1},${t.m / 15 + 1},N,${t.index}`,
  );
  const file = [
    'Delivery Date,Delivery Hour,Delivery Interval,Repeated Hour Flag,Settlement Point Price',
    rows,
  ];
  expect(read(file, { steps: 96, stepSeconds: 900, startTime: '01/13' }, PER_MWH).values).toEqual(count(96));
});

test("AEMO's SETTLEMENTDATE ends its interval", () => {
  const rows = steps('2023-01-01T00:30', 4, { minutes: 30 }).map(
    (t) => `NSW1,${t.iso.replaceAll('-', '/')}:00,${t.index},80,TRADE`,
  );
  const file = ['REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE', rows];
  expect(read(file, { steps: 2 }, { column: 'TOTALDEMAND' }).values).toEqual([0.5, 2.5]);
});

test('EnergyPlus has no year, two pairs of brackets, and joules', () => {
  const rows = steps('2022-07-01T00:00', 8760).map(
    (t) => ` ${t.M}/${t.D}  ${two(+t.h + 1)}:00:00,${+t.M},${t.M * 3.6e6}`,
  );
  const file = ['Date/Time,Electricity:Facility [kW](Hourly),Fans:Electricity [J](Hourly)', rows];
  for (const column of ['Electricity:Facility', 'Fans:Electricity'])
    expect(read(file, {}, { column }).values.map(Math.round)).toEqual(us.map((t) => +t.standard.M));
});

test('Renewables.ninja says in a comment that its time is UTC', () => {
  const rows = steps('2023-01-01T00:00', 8760).map(
    (t) => `${t.iso},${parts(t.ms + 3 * 36e5).iso},${t.index}`,
  );
  const file = [
    '# Renewables.ninja Solar PV',
    '# Units: time in UTC, local_time in Africa/Nairobi, electricity in MW',
    'time,local_time,electricity',
    rows,
  ];
  for (const grid of [{}, { timezone: 3 }])
    expect(read(file, grid).values.slice(2, 5)).toEqual([8_759_000, 0, 1000]);
});

describe("CAISO's two stacked tables", () => {
  const file = [
    '06/01/17\t\t\tHourly Breakdown of Renewable Resources (MW)\t',
    '\tHour\t\tGEOTHERMAL\tWIND TOTAL',
    count(24, 1).map((hour) => `\t${hour}\t\t900\t${hour}`),
    '\t\t\tHourly Breakdown of Total Production by Resource Type (MW)\t',
    '\tHour\t\tNUCLEAR\tTHERMAL',
    count(24, 1).map((hour) => `\t${hour}\t\t2200\t7000`),
  ];

  test('the first is read, and the second is named', () => {
    const { values, warnings } = read(file, { steps: 24 }, { column: 'WIND TOTAL', units: 'kW' });
    expect(values).toEqual(count(24, 1));
    expect(warnings).toContainEqual(expect.stringContaining("rows under the heading 'NUCLEAR'"));
  });

  test('a column of the second is read', () => {
    expect(read(file, { steps: 24 }, { column: 'THERMAL', units: 'kW' }).values).toEqual(
      Array(24).fill(7000),
    );
  });

  test('or refused for that reason, if the first is long', () => {
    const long = file.with(
      2,
      count(300, 1).map((hour) => `\t${hour}\t\t900\t${hour}`),
    );
    expect(() => read(long, { steps: 24 }, { column: 'THERMAL' })).toThrow(/:304: 'THERMAL' .* first table/);
  });
});
