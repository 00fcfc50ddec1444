import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import * as core from 'plantwright/core';
import { tempFolder } from '../../../../test/support/harness.js';
import { modelOf, paraboloid } from './models.js';

const {
  boxBehnken,
  CsvRecorder,
  MemoryRecorder,
  DoeDriver,
  fullFactorial,
  latinHypercube,
  plackettBurman,
  uniformSamples,
} = core;

function pointsOf(generator, size, lower = 0, upper = 1) {
  const factors = Array.from({ length: size }, (_, i) => ({
    label: `x${i}`,
    variable: `x${i}`,
    lower,
    upper,
  }));
  return [...generator(factors).points()];
}
const rows = (points) => points.map((point) => point.join('')).join(' ');

test('fixed designs have the cases and the order of pyDOE2 1.3', () => {
  expect(rows(pointsOf(fullFactorial({ x1: 3 }), 2, 0, 2))).toBe('00 20 01 21 02 22');
  expect(rows(pointsOf(plackettBurman(), 5))).toBe('00101 10000 01001 11100 00110 10011 01010 11111');
  expect(rows(pointsOf(plackettBurman(), 11).slice(0, 3))).toBe('10111000100 01110001001 11100010010');
  expect(rows(pointsOf(boxBehnken(), 3, 0, 2))).toBe(
    '001 201 021 221 010 210 012 212 100 120 102 122 111 111 111',
  );
});

test('a seed gives the samples of NumPy and pyDOE2 1.3', () => {
  expect(pointsOf(uniformSamples({ samples: 1, seed: 42 }), 3)).toEqual([
    [0.3745401188473625, 0.9507143064099162, 0.7319939418114051],
  ]);
  const recorded = [0.87528011591, 0.43086629446, 0.35960230786, 0.76801278334, 0.01907707234, 0.19497969806];
  const drawn = pointsOf(latinHypercube({ samples: 4, seed: 7 }), 2).flat();
  recorded.forEach((value, i) => expect(drawn[i]).toBeCloseTo(value, 10));
});

test('Plackett-Burman columns are balanced and orthogonal at every size', () => {
  for (let size = 1; size <= 48; size++) {
    const points = pointsOf(plackettBurman(), size, -1, 1).map((point) => [1, ...point]);
    const products = points[0].flatMap((_, i) =>
      points[0]
        .slice(0, i)
        .map((_earlier, j) => points.reduce((total, point) => total + point[i] * point[j], 0)),
    );
    expect(new Set(products)).toEqual(new Set([0]));
  }
});

test('a Latin hypercube has one sample in every stratum', () => {
  const criteria = fc.constantFrom(undefined, 'center', 'maximin', 'centermaximin', 'correlation');
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(), criteria, (samples, seed, criterion) => {
      const points = pointsOf(latinHypercube({ samples, seed, criterion }), 3, 0, samples);
      for (const i of [0, 1, 2])
        expect(new Set(points.map((point) => Math.floor(point[i]))).size).toBe(samples);
    }),
  );
});

test('the correlation criterion beats chance', () => {
  // For 12 independent samples, the mean |r| is about sqrt(2 / (11 pi)) = 0.24.
  const correlations = Array.from({ length: 40 }, (_, seed) => {
    const points = pointsOf(latinHypercube({ samples: 12, seed, criterion: 'correlation' }), 2, -0.5, 0.5);
    return Math.abs(12 * core.mean(points.map(([x, y]) => x * y)));
  });
  expect(core.mean(correlations)).toBeLessThan(0.12);
});

test('a sweep records failures, goes on, and ends at the best feasible case', async () => {
  const { problem, model } = await modelOf(
    { x: { units: 'kW' } },
    { f: {}, v: { shape: 2 }, no: {} },
    ({ x }) => {
      if (x === 2000) throw new Error('two,\n"bad"');
      return { f: x / 1000, v: [x, 0], no: 0 };
    },
  );
  model.addDesignVar('x', { lower: 0, upper: 3, units: 'MW' });
  model.addObjective('f');
  model.addConstraint('f', { lower: 0.5 });
  const file = join(tempFolder(), 'cases.csv');
  const record = { includes: ['*'], excludes: ['n?'] };
  problem.driver = new DoeDriver({ generator: fullFactorial(4), recorders: [new CsvRecorder(file)], record });
  expect(await problem.runDriver()).toMatchObject({ evaluations: 4, failures: 1, bestCase: 2, objective: 1 });
  expect(problem.getScalar('x')).toBe(1000);
  expect(readFileSync(file, 'utf8').split('\n')).toEqual([
    'case,x [MW],f [unitless],mean(v) [unitless],feasible,error',
    '1,0,0,0,false,',
    '2,1,1,500,true,',
    expect.stringMatching(/^3,2,,,false,"f: two, ""bad"" \(.*sweeps.test.ts:\d+\)"$/),
    '4,3,3,1500,true,',
    '',
  ]);
});

test('a file cut off at any byte resumes to the same file and the same best case', async () => {
  const file = join(tempFolder(), 'cases.csv');
  const run = async (resume) => {
    const { problem, calls } = await paraboloid();
    const generator = latinHypercube({ samples: 12, seed: 3 });
    problem.driver = new DoeDriver({ generator, resume, recorders: [new CsvRecorder(file)] });
    return { result: await problem.runDriver(), calls, text: readFileSync(file, 'utf8') };
  };
  const whole = await run(false);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.text.length), async (length) => {
      const cut = whole.text.slice(0, length);
      writeFileSync(file, cut);
      const { text, result, calls } = await run(true);
      expect({ text, result }).toEqual({ text: whole.text, result: whole.result });
      // The rows still missing, and the return to the best case.
      expect(calls.length).toBeLessThanOrEqual(12 - Math.max(0, cut.split('\n').length - 2) + 1);
    }),
    { numRuns: 25 },
  );
  writeFileSync(file, whole.text.replace(/\n3,.*/, ''));
  await expect(run(true)).rejects.toThrow('cases.csv:4: this line is not as the sweep wrote it');
});

test.each([
  [fullFactorial(4000), 'The sweep has 16000000 cases, but the limit is 10000000.'],
  [boxBehnken(), 'needs at least 3 design variables, not 2'],
  [core.listedCases({ z: [1] }), "'z' is not a design variable. Valid names: x, y."],
])('a bad sweep is refused before it runs: %#', async (generator, message) => {
  const { problem, calls } = await paraboloid();
  problem.driver = new DoeDriver({ generator });
  await expect(problem.runDriver()).rejects.toThrow(message);
  expect(calls).toEqual([]);
});

test('on resuming, a second recorder is given the earlier cases too', async () => {
  const file = join(tempFolder(), 'cases.csv');
  const run = async (resume) => {
    const { problem } = await paraboloid();
    const memory = new MemoryRecorder();
    const generator = latinHypercube({ samples: 6, seed: 3 });
    problem.driver = new DoeDriver({ generator, resume, recorders: [new CsvRecorder(file), memory] });
    await problem.runDriver();
    return memory.cases.map(({ values }) => values);
  };
  const whole = await run(false);
  writeFileSync(file, `${readFileSync(file, 'utf8').split('\n').slice(0, 4).join('\n')}\n`);
  expect(await run(true)).toEqual(whole);
});
