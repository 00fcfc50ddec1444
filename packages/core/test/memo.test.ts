import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { recalled, withMemo } from '#core';
import { RecentResults } from '#core/memo';

function counting() {
  const memo = new RecentResults();
  let runs = 0;
  return (inputs, name = 'work') => memo.recall(name, inputs, () => ++runs);
}

test('work is done again if and only if its inputs differ', () => {
  const values = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value));
  fc.assert(
    fc.property(values, values, (a, b) => {
      const recall = counting();
      expect([a, b, a].map((text) => recall(JSON.parse(text)))).toEqual([1, a === b ? 1 : 2, 1]);
    }),
    { seed: 1 },
  );
});

test('a change in place, in a map, in private state or of name is seen', () => {
  class Secret {
    #value;
    constructor(value) {
      this.#value = value;
    }
    get value() {
      return this.#value;
    }
  }
  const recall = counting();
  const series = Float64Array.of(1, 2);
  expect([recall({ series }), recall({ series: series.fill(3, 1) }), recall({ series }, 'other')]).toEqual([
    1, 2, 3,
  ]);
  expect([1, 2, 1].map((value) => recall(new Map([['key', value]])))).toEqual([4, 5, 4]);
  expect([1, 2].map((value) => recall(new Secret(value)))).toEqual([6, 7]);
});

test('what was used longest ago makes room, and one huge input pushes nothing out', () => {
  const recall = counting();
  const of = (megabytes, mark) => new Float64Array(megabytes * 125_000).fill(mark, 0, 1);
  const asked = [of(20, 1), of(20, 2), of(20, 1), of(50, 9), of(20, 3), of(20, 1), of(20, 2)];
  expect(asked.map((inputs) => recall(inputs))).toEqual([1, 2, 1, 3, 4, 1, 5]);
});

test('a memo that is lent to a task serves only until the task ends, even by an error', async () => {
  let runs = 0;
  const ask = () => recalled('work', [1], () => ++runs);
  const memo = new RecentResults();
  expect(await withMemo(memo, () => [ask(), ask()])).toEqual([1, 1]);
  await expect(withMemo(memo, () => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
  expect([ask(), ask()]).toEqual([2, 3]);
  expect(await withMemo(memo, ask)).toBe(1);
});
