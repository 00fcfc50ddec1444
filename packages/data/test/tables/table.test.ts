import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { InputError } from 'plantwright/core';
import { tempFolder } from '../../../../test/support/harness.js';
import { parseTable, readTable } from '../../src/tables/index.js';
import { readTimes } from '../../src/time/read-times.js';
import { shortDecimal } from '../../src/tables/numbers.js';
import { decodeText, readText } from '../../src/tables/read-text.js';

const numbers = (text, column, options) => [...parseTable(text, 'f.csv', options).numbers(column)];

test('the quick reader of decimals gives what Number does, or nothing', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'0123456789015.-e '), maxLength: 19, size: 'max' });
  fc.assert(
    fc.property(cell, (text) => {
      const digits = text.replace(/\D/g, '').length;
      const isShort = /^-?\d*\.?\d*$/.test(text) && digits >= 1 && digits <= 15;
      expect(shortDecimal(`1,${text},-2`, 2, 2 + text.length)).toBe(isShort ? Number(text) : NaN);
    }),
    { numRuns: 2000 },
  );
});

describe('decoding', () => {
  const text = 'Zürich €\n1\n';
  test.each([
    ['UTF-8 with a mark and CRLF', Buffer.from('\ufeffZürich €\r\n1\r\n')],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['Windows-1252 with CR', Buffer.from('Z\xfcrich \x80\r1\r', 'latin1')],
  ])('%s', (_, bytes) => expect(decodeText(bytes, 'f')).toBe(text));

  test('refuses workbooks, folders and files past the limit', () => {
    const folder = tempFolder({ 'a.xlsx': Buffer.from('PK\x03\x04\x14\0'), 'b.csv': Buffer.alloc(2e6, 49) });
    expect(() => readText(join(folder, 'a.xlsx'))).toThrow('Save the sheet as CSV');
    expect(() => readTable(join(folder, 'a.xlsx'))).toThrow('is a damaged workbook');
    expect(() => readText(folder)).toThrow('it is not a file');
    expect(() => readText(join(folder, 'b.csv'), 1e6)).toThrow('it has 2 MB, and the limit is 1 MB');
    expect(() => parseTable('\n'.repeat(7e6), 'f.csv')).toThrow('the limit of 6000000 lines');
    expect(() => parseTable('1,'.repeat(30_000), 'f.csv')).toThrow(
      'f.csv:1: the row has more than the limit',
    );
  });
});

test.each([
  ['commas', 'hour,Peak Load (kW)\n1,1234.5\n2,-7\n'],
  ['semicolons and decimal commas', 'hour;peak_load\n1;1234,5\n2;-7'],
  ['points as thousands', 'hour;PEAK LOAD\n1;1.234,5\n2;-7\n'],
  ['quoted thousands', '"hour","peak load"\n1,"1,234.5"\n2,-7\n'],
  ['tabs and spaces as thousands', 'hour\t Peak-Load [kW] \n1\t1\u202f234,5\n2\t−7\n'],
  ['a title, comments and empty rows', '# note; "a\nLoad, 2024\n,\nhour,peak load\n\n1,1234.5\n,\n2,-7\n\n'],
  ['extra columns', 'note,peak load,,\n"a, b",1234.5,,x\nc,-7,,\n'],
  ['one column with a decimal comma', 'Site A\npeak load\n1234,5\n-7\n'],
  ["NumPy's header", '# made today\n# hour,peak load\n1,1.2345e3\n2,-7\n'],
  ['very wide rows', `peak load${';other'.repeat(5000)}\n1234,5\n-7\n`],
  ["Excel's sep line", 'sep=;\nhour;peak load\n1;1234,5\n2;-7\n'],
])('reads %s', (_, text) => expect(numbers(text, 'peak load')).toEqual([1234.5, -7]));

test('tells a header from data', () => {
  expect(numbers('1.5\n2\n', 0)).toEqual([1.5, 2]);
  expect(numbers('1,108\n1,062\n', 0, { decimal: ',' })).toEqual([1.108, 1.062]);
  expect(numbers('1,10\n2,20\n3,30\n', 1)).toEqual([10, 20, 30]);
  expect(numbers('*Hour,994997\n1,0.5\n2,0.25\n', '994997')).toEqual([0.5, 0.25]);
});

test("another column's numbers settle 1.234", () => {
  expect(numbers('a;b\n1.234;0,5\n987;1\n', 'a')).toEqual([1234, 987]);
  expect(numbers('a;b\n1.234;0.5\n987;1\n', 'a')).toEqual([1.234, 987]);
});

test.each([
  ['a,b\n1,2\n\n3,\n', 'b', "f.csv:4: column 'b' is blank, but must be a number."],
  ['a,b\n"x\ny",2\nz,n/a\n', 'b', "f.csv:4: column 'b' is 'n/a', but must be a number."],
  ['N/A\n1\n2\n', 0, "f.csv:1: column 1 is 'N/A'"],
  ['a,b\n1,0x10\n2,3\n', 'b', "is '0x10'"],
  ['a,b\n1,1e999\n2,3\n', 'b', "is '1e999'"],
  ['a;b\n1.234;1\n987;2\n', 'a', "f.csv:2: column 'a' is '1.234', which may be a decimal or thousands"],
  ['a;b\n1,5;1\n2.5;2\n', 'a', "f.csv:3: column 'a' is '2.5', but the file's decimal mark is ','"],
  ['a,b\n9,x\n1,234,x\n', 'a', 'f.csv:3: the row has 3 cells, but the table has 2 columns'],
  ['0,7\n0,7\n1,2\n', 0, 'may be one column of numbers or two'],
  ['Load,load \n1,2\n', 'LOAD', "columns 1 and 2 are both named 'LOAD'"],
  ['hour,load\n1,2\n', 'loud', "f.csv has no column 'loud'. Did you mean 'load'?"],
  ['a,b\n1,2\n3,"4\n', 'b', 'f.csv:3: a quotation mark is not closed'],
])('refuses %j', (text, column, message) => expect(() => numbers(text, column)).toThrow(message));

test('reads back any number exactly, in each dialect', () => {
  const value = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n / 1e4),
  );
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 1 }),
      fc.constantFrom(',.', ';,', '\t,', '\t.'),
      (values, [gap, mark]) => {
        const rows = values.map((number) => `0.5${gap}${number}`.replaceAll('.', mark));
        expect(numbers([`x${gap}y`, ...rows].join('\n'), 'y')).toEqual(values.map((number) => number + 0));
      },
    ),
  );
});

test('any text gives finite numbers or an input error', () => {
  const piece = fc.constantFrom(
    ...',,;\t"\n\n\n.-# (:/',
    '1',
    '23',
    '1,234',
    'a',
    'date',
    'hour',
    '2012-01-31',
    '1/2/12',
    '00:30',
  );
  const bytes = fc.oneof(
    fc.array(piece, { maxLength: 60, size: 'max' }).map((all) => Buffer.from(all.join(''))),
    fc.uint8Array().map((all) => Buffer.from(all)),
  );
  fc.assert(
    fc.property(bytes, (content) => {
      let values;
      try {
        const table = parseTable(decodeText(content, 'f.csv'), 'f.csv');
        values = [...(readTimes(table)?.stamps ?? table.numbers(0))];
      } catch (error) {
        return error instanceof InputError && error.message.startsWith('f.csv');
      }
      return values.every(Number.isFinite);
    }),
    { numRuns: 1500 },
  );
});
