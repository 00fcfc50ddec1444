import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { rectangle } from '../../src/hybrid/outline.js';
import { ringLayout } from '../../src/hybrid/ring-layout.js';
import { closestSpacing } from '../../../converters/src/generation/wind/turbines/layout.js';

test('turbines stand where HOPP 3.4.2 puts them on a four-sided site', () => {
  const { x, y } = ringLayout(
    11,
    [
      [0, 0],
      [0, 1500],
      [2500, 1800],
      [2000, 0],
    ],
    240,
  );
  expect(Array.from(x, Math.round)).toEqual([0, 708, 1416, 2123, 2500, 2500, 2500, 1846, 1138, 430, 0]);
  expect(Array.from(y, Math.round)).toEqual([0, 0, 0, 0, 331, 1039, 1747, 1800, 1800, 1800, 1522]);
});

test('any number of turbines fits a site, wherever it lies, with no two in one place', () => {
  const corner = fc.integer({ min: -20_000, max: 20_000 });
  const side = fc.integer({ min: 500, max: 20_000 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 120 }), corner, corner, side, side, (turbines, ...box) => {
      const layout = ringLayout(turbines, rectangle(...box), 200);
      expect(layout.x).toHaveLength(turbines);
      expect(closestSpacing(layout)).toBeGreaterThan(0);
    }),
    { examples: [[25, 0, 0, 1000, 1000]] },
  );
});
