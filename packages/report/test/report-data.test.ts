import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { parse } from 'yaml';
import { binSize, binsOf } from '../src/page/browser/bins.js';
import { configText } from '../src/text/config-text.js';
import { CaseSample } from '../src/plant/case-sample.js';

test('a sample of 100,000 cases is bounded, and covers the levels of a factorial design evenly', () => {
  const sample = new CaseSample();
  const recorded = Array.from({ length: 300 }, (_, i) => ({ name: `y${i}`, role: 'recorded' }));
  sample.start([{ name: 'x', role: 'design' }, ...recorded, { name: 'plant.LCOE', role: 'recorded' }]);
  for (let i = 0; i < 100_000; i++) sample.record({ values: [i % 10], feasible: true });
  expect(sample.columns).toHaveLength(41);
  expect(sample.columns[1].name).toBe('plant.LCOE');
  expect(sample.cases.length).toBeLessThanOrEqual(2000);
  for (let level = 0; level < 10; level++) {
    expect(sample.cases.filter(({ values }) => values[0] === level).length).toBeGreaterThan(150);
    expect(sample.cases.filter(({ number }) => Math.floor(number / 10_000) === level).length).toBeGreaterThan(
      150,
    );
  }
});

test('the config reads back as YAML', () => {
  const scalar = fc.oneof(
    fc.string(),
    fc.constantFrom('null', 'True', '1e3', 'a: b', 'Infinity', null, -Infinity),
    fc.integer(),
    fc.boolean(),
  );
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('value'), { maxLength: 3 }), tie('map')),
    map: fc.dictionary(fc.string(), tie('value'), { maxKeys: 3, noNullPrototype: true }),
  }));
  fc.assert(fc.property(map, (config) => void expect(parse(configText({ config }))).toEqual({ config })));
});

test('bins tile a span, and keep its extremes', () => {
  const values = Float32Array.from({ length: 9000 }, (_, i) => Math.sin(i * i));
  const spans = fc.tuple(
    fc.nat(4499),
    fc.integer({ min: 1, max: 4500 }),
    fc.constantFrom(60, 900, 3600, 86_400),
  );
  fc.assert(
    fc.property(spans, ([from, length, seconds]) => {
      const span = { from, to: from + length };
      const bins = binsOf(values, span, binSize({ step: 1000 * seconds }, span));
      expect(bins.length).toBeLessThanOrEqual(751);
      expect([...bins.map((bin) => bin.from), span.to]).toEqual([from, ...bins.map((bin) => bin.to)]);
      expect(Math.min(...bins.map(({ least }) => least))).toBeLessThanOrEqual(
        Math.min(...values.subarray(from, span.to)),
      );
    }),
  );
});
