import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { InputError, loadSpreadsheets, loadZip } from '#core';
import { inspectFile } from '../../src/inspect/index.js';
import { count, read, saved } from './support.js';

const { strFromU8, unzipSync, zipSync } = loadZip();
const strToU8 = (text) => Uint8Array.from(Buffer.from(text));

/** 44927 is 1 January 2023. */
function workbook(sheets, properties = {}) {
  const { utils, write } = loadSpreadsheets();
  const book = { ...utils.book_new(), Workbook: { WBProps: properties } };
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: 'array', compression: true }));
}
const hours = (day, from = 0) => [
  ['Time', 'Load (MW)'],
  ...count(24).map((hour) => [
    { t: 'n', v: day + hour / 24, z: 'm/d/yy h:mm' },
    { t: 'n', v: from + hour + 0.125, z: '0' },
  ]),
];
const inMW = { toUnits: 'MW' };

describe('a workbook', () => {
  const expected = count(48).map((hour) => hour + 0.125);

  test('gives dates, and numbers with the digits that it hides', () => {
    const book = workbook({ Notes: [['About']], Data: [['Site A'], [], ...hours(44_927), ['Total', 279]] });
    expect(read(book, { steps: 24 }, inMW).values).toEqual(expected.slice(0, 24));
    expect(
      read(workbook({ Data: hours(44_927 - 1462) }, { date1904: true }), { steps: 2 }, inMW).inputs()[0]
        .period,
    ).toMatch(/^2023-01-01 00:00/);
  });

  test('of several sheets needs one, or all', () => {
    const book = workbook({ Jan1: hours(44_927), Jan2: hours(44_928, 24) });
    expect(() => read(book)).toThrow("Give 'sheet' as one of: Jan1, Jan2");
    expect(read(book, { steps: 48 }, { ...inMW, sheet: 'all' }).values).toEqual(expected);
    expect(read(book, { steps: 1, startTime: '01/02' }, { ...inMW, sheet: 'jan2' }).values).toEqual([24.125]);
  });

  test('is refused if it declares too much, or is another archive', () => {
    const archive = zipSync({ 'xl/workbook.xml': new Uint8Array(2e5) }, { level: 0 });
    // The directory's entry has the method at byte 10, where 8 is deflate, and the unpacked size at byte 24.
    const entry = Buffer.from(archive).indexOf('PK\x01\x02', 0, 'latin1');
    archive[entry + 10] = 8;
    new DataView(archive.buffer).setUint32(entry + 24, 2e8, true);
    expect(() => read(archive)).toThrow('unpacks to more than the limit of 100 MB');
    expect(() => read(zipSync({ 'prices.csv': strToU8('1') }))).toThrow('a zip archive of prices.csv');
  });
});

const entry = (self, related, content) =>
  `<entry><link rel="self" href="${self}"/>${related.map((href) => `<link rel="related" href="${href}"/>`).join('')}<content>${content}</content></entry>\n`;
/** 1672560000 is midnight of 1 January 2023 in California. */
const channel = (id, flow, power, value) =>
  entry(
    `MeterReading/${id}`,
    [`MeterReading/${id}/IntervalBlock`, `ReadingType/${id}`],
    '<espi:MeterReading/>',
  ) +
  entry(
    `ReadingType/${id}`,
    [],
    `<espi:ReadingType><espi:flowDirection>${flow}</espi:flowDirection><espi:powerOfTenMultiplier>${power}</espi:powerOfTenMultiplier><espi:uom>72</espi:uom></espi:ReadingType>`,
  ) +
  entry(
    `MeterReading/${id}/IntervalBlock/1`,
    [],
    `<espi:IntervalBlock>${count(8)
      .map(
        (step) =>
          `<espi:IntervalReading><espi:timePeriod><espi:duration>900</espi:duration><espi:start>${1_672_560_000 + 900 * step}</espi:start></espi:timePeriod><espi:value>${value * (step < 4 ? 1 : 2)}</espi:value></espi:IntervalReading>\n`,
      )
      .join('')}</espi:IntervalBlock>`,
  );
const feed = (...channels) =>
  `<?xml version="1.0"?>\n<feed xmlns="http://www.w3.org/2005/Atom" xmlns:espi="http://naesb.org/espi">${entry('Time/1', [], '<espi:LocalTimeParameters><espi:tzOffset>-28800</espi:tzOffset></espi:LocalTimeParameters>')}${channels.join('')}</feed>`;

describe('Green Button XML', () => {
  test('gives Wh by its power of ten, on its own clock', () => {
    expect(read(feed(channel(1, 1, -3, 250_000)), { steps: 2 }).values).toEqual([1, 2]);
    expect(
      read(feed(channel(1, 1, 0, 250)), { steps: 1, timezone: -7, startTime: '01/01 02:00' }).values,
    ).toEqual([2]);
  });

  test('with two flows needs one', () => {
    const both = feed(channel(1, 1, 0, 250), channel(2, 19, 3, 1));
    expect(() => read(both, { steps: 2 })).toThrow("'flow' (delivered, received)");
    expect(read(both, { steps: 2 }, { where: { flow: 'received' } }).values).toEqual([4, 8]);
  });

  test.each([
    [feed(channel(1, 1, 0, '1')).replace('<feed', '<!DOCTYPE feed [<!ENTITY a "1">]><feed'), 'has a DOCTYPE'],
    [feed(channel(1, 1, 0, 1)).slice(0, -200), 'damaged or cut short'],
    [feed('<a>'.repeat(60)), 'nested more than 50 deep'],
    [feed(), 'no interval readings'],
    ['<?xml version="1.0"?><Publication_MarketDocument/>', "not Green Button's"],
  ])('refusal %#', (text, cause) => expect(() => read(text)).toThrow(cause));
});

describe('any damage gives finite numbers or an input error that names the file', () => {
  const keys = fc.record(
    {
      timezone: fc.constantFrom('America/Chicago', 1),
      fill_gaps: fc.constant(5),
      dt: fc.constant(1800),
      stamps: fc.constantFrom('end', 'ignore'),
    },
    { requiredKeys: [] },
  );
  function holds(content, options = {}) {
    const outcomes = [
      () => read(content, { steps: 2 }, options).values,
      () => inspectFile(saved(content), options).columns.map(() => 0),
    ];
    for (const outcome of outcomes) {
      try {
        if (!outcome().every(Number.isFinite)) return false;
      } catch (error) {
        if (!(error instanceof InputError && error.message.includes('f.csv'))) throw error;
      }
    }
    return true;
  }
  const pieces = [
    '',
    ',',
    '\n',
    '"',
    '0',
    '24',
    '25',
    '99999999',
    '-',
    ':',
    '/',
    'Z',
    ' DST',
    'N/A',
    'Total',
    '<',
    '>',
    '&x;',
    '1e999',
    '(',
    '$',
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...pieces)), {
    minLength: 1,
    maxLength: 4,
  });
  const edited = (text, changes) =>
    changes.reduce(
      (all, [at, cut, piece]) => all.slice(0, at % all.length) + piece + all.slice((at % all.length) + cut),
      text,
    );
  const runs = Number(process.env.FUZZ_RUNS ?? 150);

  test('tables', () => {
    const tables = [
      'time,kWh\n2023-01-01 00:00,1\n2023-01-01 00:30,2\n2023-01-01 01:00,3\n2023-01-01 01:30,4\n',
      'Date,Hour Ending,node,Price ($/MWh)\n01/01/2023,1,A,1\n01/01/2023,2,A,2\n01/01/2023,24,A,2\n01/13/2023,25,A,2\n',
      'Month,Day,Hour,x\n,,,MW\n1,1,1,5\n1,1,2,6\n12,31,24,6\n',
      'time,local_time,x\n2023-11-05T00Z,2023-11-05 01:00,1\n2023-11-05T01Z,2023-11-05 01:00,2\n',
      'month,kWh\n2023-01,5\n2023-02,6\n2023-03,7\n',
      `Date,${count(24, 1)}\n2023-01-01,${count(24)}\n2023-01-02,${count(24)}\n`,
    ];
    fc.assert(
      fc.property(fc.constantFrom(...tables), edits, keys, (text, changes, options) =>
        holds(edited(text, changes), options),
      ),
      { numRuns: 3 * runs },
    );
  });

  test('XML', () => {
    const text = feed(channel(1, 1, 0, 250));
    fc.assert(
      fc.property(edits, (changes) => holds(edited(text, changes))),
      { numRuns: runs },
    );
  });

  test("a workbook's bytes and its sheet", () => {
    const book = workbook({ Data: hours(44_927) });
    const parts = unzipSync(book);
    const sheet = 'xl/worksheets/sheet1.xml';
    const damaged = fc.oneof(
      fc.tuple(fc.nat(book.length - 1), fc.nat(255)).map(([at, byte]) => book.with(at, byte)),
      edits.map((changes) =>
        zipSync({ ...parts, [sheet]: strToU8(edited(strFromU8(parts[sheet]), changes)) }, { level: 0 }),
      ),
    );
    fc.assert(
      fc.property(damaged, (bytes) => holds(bytes)),
      { numRuns: Math.ceil(runs / 5) },
    );
  });
});
