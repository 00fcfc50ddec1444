import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { Component, FunctionComponent, SlsqpDriver, TableComponent } from 'plantwright/core';
import { ready } from './drivers/models.js';

const product = (partials) =>
  new FunctionComponent({
    inputs: { x: { value: 2 }, y: { value: 3 } },
    outputs: { f: {}, g: {} },
    compute: ({ x, y }) => ({ f: x * x * y, g: x + y }),
    partials,
  });

test('the check finds a wrong partial and a forgotten one, and passes the right ones', async () => {
  const problem = await ready({
    p: product(({ x, y }) => ({ f: { x: 2.001 * x * y, y: x * x }, g: { x: 1 } })),
  });
  const checks = problem.checkPartials();
  expect(checks.map(({ of, wrt, ok }) => `${of} ${wrt} ${ok}`)).toEqual([
    'f x false',
    'g x true',
    'f y true',
    'g y false',
  ]);
  expect(problem.warnings[1]).toBe(
    "p: the partial of 'g' with respect to 'y' is 0 in row 0, column 0, but finite differences give 1.",
  );
  expect(problem.getScalar('f')).toBe(12);
});

test('totals use what is declared, and difference an input that is not', async () => {
  const problem = await ready({ p: product(() => ({ f: { x: 77 } })) });
  const { f } = problem.computeTotals({ of: ['f'], wrt: ['x', 'y'] });
  expect([f.x.get(0, 0), f.y.get(0, 0)]).toEqual([77, expect.closeTo(4, 6)]);
  expect(problem.computeTotals({ of: ['f'], wrt: ['x'], form: 'central' }).f.x.get(0, 0)).toBeCloseTo(12, 6);
});

test('totals follow units and source indices', async () => {
  const squares = new FunctionComponent({
    inputs: { v: { shape: 2, value: [2, 3], units: 'm' } },
    outputs: { w: { shape: 2, units: 'MW' } },
    compute: ({ v }) => ({ w: [v[0] ** 2, v[0] * v[1]] }),
    partials: ({ v }) => ({
      w: {
        v: [
          [2 * v[0], 0],
          [v[1], v[0]],
        ],
      },
    }),
  });
  const twice = new FunctionComponent({
    inputs: { last: { units: 'kW' } },
    outputs: { z: {} },
    compute: ({ last }) => ({ z: 2 * last }),
  });
  const problem = await ready({ squares, twice }, (model) =>
    model.connect('w', 'last', { src_indices: [-1] }),
  );
  const { z, last } = problem.computeTotals({ of: ['z', 'last'], wrt: ['v'] });
  expect(z.v.to1DArray()).toEqual([expect.closeTo(6000, 3), expect.closeTo(4000, 3)]);
  expect(last.v.to1DArray()).toEqual([3000, 2000]);
});

test('a change that travels in a discrete value is not lost', async () => {
  class Pack extends Component {
    f = this.addInput('f');
    box = this.addDiscreteOutput('box', { value: { f: 0 } });
    compute() {
      this.box.value = { f: this.f.value };
    }
  }
  class Unpack extends Component {
    box = this.addDiscreteInput('box', { value: { f: 0 } });
    out = this.addOutput('out');
    compute() {
      this.out.value = this.box.value.f;
    }
  }
  const problem = await ready({
    p: product(({ x, y }) => ({ f: { x: 2 * x * y } })),
    a: new Pack(),
    b: new Unpack(),
  });
  expect(problem.computeTotals('out', 'x').out.x.get(0, 0)).toBeCloseTo(12, 6);
});

test('a partial of something that does not exist is a fault at setup', async () => {
  const part = product();
  part.declarePartials('ff', 'x');
  await expect(ready({ part })).rejects.toThrow("part: There can be no partials of 'ff'. Did you mean 'f'?");
});

test.each([
  [true, 200],
  [false, 8095],
])('the beam of 50 sections, with partials: %s, takes under %d evaluations', async (declare, most) => {
  const N = 50;
  const diagonal = Array.from({ length: N }, (_, i) => i);
  const bending = diagonal.map((i) => ((1 - i / N) ** 3 - (1 - (i + 1) / N) ** 3) / 3);
  let calls = 0;
  class Inertia extends Component {
    h = this.addInput('h', { shape: N, value: 1 });
    I = this.addOutput('I', { shape: N });

    compute() {
      calls++;
      this.I.value = this.h.value.map((h) => (0.1 * h ** 3) / 12);
    }
  }
  class DerivedInertia extends Inertia {
    setup() {
      this.declarePartials(this.I, this.h, { rows: diagonal, cols: diagonal });
    }

    computePartials(partials) {
      partials.set(
        this.I,
        this.h,
        this.h.value.map((h) => (0.1 * h ** 2) / 4),
      );
    }
  }
  const beam = new FunctionComponent({
    inputs: { I: { shape: N }, h: { shape: N, value: 1 } },
    outputs: { compliance: {}, volume: {} },
    compute: ({ I, h }) => ({
      compliance: I.reduce((sum, one, i) => sum + bending[i] / one, 0),
      volume: h.reduce((sum, one) => sum + (0.1 * one) / N, 0),
    }),
    partials: declare
      ? ({ I }) => ({ compliance: { I: I.map((one, i) => -bending[i] / one ** 2) }, volume: { h: 0.1 / N } })
      : undefined,
  });
  const problem = await ready({ inertia: declare ? new DerivedInertia() : new Inertia(), beam });
  problem.model.addDesignVar('h', { lower: 0.01, upper: 10 });
  problem.model.addObjective('compliance');
  problem.model.addConstraint('volume', { equals: 0.01 });
  problem.driver = new SlsqpDriver();
  expect(await problem.runDriver()).toMatchObject({ converged: true, feasible: true });
  // By Lagrange, each height goes as the fourth root of its bending.
  const least = (120 * bending.reduce((sum, one) => sum + one ** 0.25, 0) ** 4) / 5 ** 3;
  expect(problem.getScalar('compliance')).toBeCloseTo(least, 2);
  expect(calls).toBeLessThan(most);
});

test('a table is exact for a function that is linear in each input, and so are its partials', async () => {
  const exact = (x, y) => 1 + 2 * x - 3 * y + x * y;
  const [xs, ys] = [
    [0, 1, 4],
    [-2, 0, 1, 7],
  ];
  const table = new TableComponent({
    inputs: { x: { points: xs }, y: { points: ys } },
    outputs: {
      nested: { values: xs.map((x) => ys.map((y) => exact(x, y))) },
      flat: { values: xs.flatMap((x) => ys.map((y) => exact(x, y))) },
    },
    outside: 'extrapolate',
  });
  const problem = await ready({ table });
  const number = fc.integer({ min: -40, max: 90 }).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(number, number, (x, y) => {
      problem.setVal('x', x);
      problem.setVal('y', y);
      const { flat } = problem.computeTotals(['flat'], ['x', 'y']);
      const found = [
        problem.getScalar('nested'),
        problem.getScalar('flat'),
        flat.x.get(0, 0),
        flat.y.get(0, 0),
      ];
      expect(found).toEqual(
        [exact(x, y), exact(x, y), 2 + y, x - 3].map((value) => expect.closeTo(value, 10)),
      );
    }),
  );
});

test('beyond its points a table fails, unless it is told to hold', async () => {
  const curve = {
    inputs: { speed: { points: [3, 12] } },
    outputs: { power: { values: [0, 900] } },
    shape: 3,
  };
  const [strict, held] = [
    await ready({ t: new TableComponent(curve) }),
    await ready({ t: new TableComponent({ ...curve, outside: 'hold' }) }),
  ];
  for (const problem of [strict, held]) problem.setVal('speed', [4, 20, 1]);
  expect(() => strict.runModel()).toThrow("t: 'speed' is 20, but its table goes from 3 to 12.");
  held.runModel();
  expect([...held.getArray('power')]).toEqual([100, 900, 0]);
});

test.each([
  [
    [2, 1],
    [
      [1, 2],
      [3, 4],
    ],
    "The points of 'x' are 2,1, but must be two or more numbers in rising order.",
  ],
  [[1, 2], [[1], [2, 3, 4]], "A list in the table of 'f' has 1 entries, but its points need 2."],
  [[1, 2], [1, 2, NaN, 4], "The table of 'f' holds NaN"],
])('a bad table is refused', (points, values, message) => {
  expect(
    () =>
      new TableComponent({ inputs: { x: { points }, y: { points: [0, 1] } }, outputs: { f: { values } } }),
  ).toThrow(message);
});
