import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { changesBetween, digestStudy, digestValue, isPlainData, isSampled } from '#core/digest';
import { tempFolder } from '../../../test/support/harness.js';

test('values that JSON or joined text would confuse have different digests', () => {
  const values = [
    null,
    NaN,
    Infinity,
    -Infinity,
    1,
    '1',
    [1],
    { 0: 1 },
    new Set([1]),
    new Map([[0, 1]]),
    new Map([[0, 2]]),
    Float64Array.of(0),
    Int32Array.of(0, 0),
    ['a', 'b'],
    ['ab'],
    [['a'], 'b'],
    [['a', 'b']],
    new Date(0),
    new Date(1),
  ];
  expect(new Set(values.map(digestValue)).size).toBe(values.length);
});

test('a copy has the same digest', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => digestValue(structuredClone(value)) === digestValue(value)),
  );
});

test('what may hide state is not plain data', () => {
  expect(
    [
      { a: [new Map([['b', Float64Array.of(1)]])] },
      [() => 0],
      { a: new (class Secret {})() },
      new Map([['a', Symbol()]]),
    ].map(isPlainData),
  ).toEqual([true, false, false, false]);
});

test('a study may move, and a change is named', () => {
  const digest = (gain, files) => {
    const folder = tempFolder(files);
    return digestStudy(
      { 'the config': { gain } },
      Object.keys(files).map((name) => join(folder, name)),
    );
  };
  const files = { 'a/x.csv': '1', 'b/x.csv': '2' };
  expect(digest(1, files)).toEqual(digest(1, files));
  expect(changesBetween(digest(1, files), digest(2, { ...files, 'a/x.csv': '3', 'y.csv': '' }))).toEqual([
    'the config',
    'the file x.csv',
    'the file y.csv',
  ]);
});

test('a sample has the first results, about 2% of many, and every level of a factorial design', () => {
  const sample = Array.from({ length: 100_000 }, (_, index) => index).filter((index) => isSampled(index, 8));
  expect(sample.slice(0, 8)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(sample.length / 100_000).toBeCloseTo(0.02, 3);
  for (const levels of [2, 10, 50])
    expect(new Set(sample.filter((index) => index > 50_000).map((index) => index % levels)).size).toBe(
      levels,
    );
});
