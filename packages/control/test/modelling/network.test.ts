import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { DemandBlock, GeneratorBlock, LinearModel, StorageBlock } from 'plantwright/control';
import { loadSolver, optimumOf, sumOf } from 'plantwright/control';
import { boundsOf } from '../../src/modelling/bounds.js';
import { certify } from '../../src/modelling/network/certificate.js';
import { graphOf } from '../../src/modelling/network/graph.js';
import { NetworkBackend } from '../../src/modelling/network/network-backend.js';
import { SparseProgram } from '../../src/modelling/sparse-program.js';

const solver = await loadSolver();
const whole = (min, max) => fc.integer({ min, max });
const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

test('on any network with gains, it finds the optimum of HiGHS by itself, or there is none', () => {
  const end = fc.record({ row: whole(0, 5), weight: fc.constantFrom(1, -1, 0.9, -1.25, 2, -0.5) });
  const column = fc.record({
    ends: fc.array(end, { maxLength: 2 }),
    cost: whole(-3, 3),
    lower: whole(-4, 0),
    upper: whole(0, 9),
  });
  const row = fc.record({
    sense: fc.constantFrom('equals', 'equals', 'atMost', 'atLeast'),
    side: whole(-2, 2),
  });
  const columns = fc.array(column, { minLength: 12, maxLength: 24 });
  let solved = 0;
  const property = fc.property(columns, fc.array(row, { minLength: 6, maxLength: 6 }), (edges, rows) => {
    const model = new LinearModel({ steps: edges.length });
    const x = model.addVariable('x', { lower: edges.map((e) => e.lower), upper: edges.map((e) => e.upper) });
    rows.forEach(({ sense, side }, i) => {
      const terms = edges.flatMap(({ ends }, j) =>
        ends.filter((e) => e.row === i).map((e) => x.at(j).times(e.weight)),
      );
      model.addConstraint(`row${i}`, sumOf(terms)[sense](side));
    });
    model.minimize(model.sumOverSteps((j) => x.at(j).times(edges[j].cost)));
    const program = new SparseProgram(model);
    const costs = program.objectives[0].costs.values;
    const optimum = new NetworkBackend(program, graphOf(program)).minimize(costs, boundsOf(program));
    const reference = solver.solve(model);
    expect(optimum !== undefined).toBe(reference.status === 'optimal');
    expect(optimum ? dot(optimum.colValue, costs) : 0).toBeCloseTo(reference.solution?.objective ?? 0, 6);
    if (optimum) solved++;
  });
  fc.assert(property, { numRuns: 120 });
  expect(solved).toBeGreaterThan(50);
});

test('a sliding window keeps to the optimum of HiGHS, with no help from it', () => {
  const series = fc.array(whole(0, 12), { minLength: 30, maxLength: 30 });
  const property = fc.property(series, series, whole(0, 7), whole(1, 3), (wind, demand, step, shift) => {
    const model = new LinearModel({ steps: 8 });
    const [available, asked] = [model.addParameter('wind'), model.addParameter('demand')];
    const load = new DemandBlock(model, 'load', { demand: asked, unmetCost: 100 });
    model.addArc(new GeneratorBlock(model, 'farm', { available, curtailmentCost: 1 }).port, load.port);
    for (const [name, chargeEfficiency] of Object.entries({ a: 0.8, b: 1 })) {
      const target = { step, amount: 6, shortfallCost: 30 };
      const limits = { chargeLimit: 3, dischargeLimit: 4, minStock: 1, maxStock: 9, initialStock: 5 };
      model.addArc(new StorageBlock(model, name, { ...limits, chargeEfficiency, target }).port, load.port);
    }
    model.minimize(model.totalCost());
    const program = new SparseProgram(model);
    const network = new NetworkBackend(program, graphOf(program));
    const highs = solver.compile(model);
    const costs = program.objectives[0].costs.values;
    for (let offset = 0; offset <= 22; offset += shift) {
      available.set(wind, offset);
      asked.set(demand, offset);
      program.refresh();
      network.shift(shift);
      const { colValue } = network.minimize(costs, boundsOf(program));
      expect(dot(colValue, costs) + costs.at(-1)).toBeCloseTo(optimumOf(highs.solve()).objective, 6);
    }
    highs.dispose();
  });
  fc.assert(property, { numRuns: 10 });
});

test('the certificate refuses a point that is infeasible or not the cheapest', () => {
  const model = new LinearModel({ steps: 2 });
  const x = model.addVariable('x', { upper: 4 });
  model.addConstraint('need', x.at(0).plus(x.at(1)).atLeast(5));
  const program = new SparseProgram(model);
  const holds = (values, dual) =>
    certify(program, boundsOf(program), {
      colValue: Float64Array.from(values),
      colDual: Float64Array.of(1, 2),
      rowDual: Float64Array.of(dual),
    });
  expect(holds([4, 1], 2)).toBe(true);
  expect([
    holds([1, 4], 1),
    holds([4, 0], 2),
    holds([4, 2], 2),
    holds([5, 0], 1),
    holds([4, NaN], 2),
  ]).not.toContain(true);
});

test('HiGHS takes over what is infeasible, unbounded or not a network', () => {
  const outcome = (rules, sense = 'minimize') => {
    const model = new LinearModel();
    const x = model.addVariable('x').at(0);
    rules(x).forEach((rule, i) => model.addConstraint(`rule${i}`, rule));
    model[sense](x);
    return solver.solve(model, { method: 'network' });
  };
  expect(outcome((x) => [x.atLeast(2), x.atMost(1)]).conflict().constraints).toEqual(['rule0', 'rule1']);
  expect(outcome((x) => [x.atLeast(2)], 'maximize').status).toBe('unbounded');
  expect(outcome((x) => [x.atLeast(1), x.atLeast(3), x.atLeast(2)]).solution.objective).toBe(3);
});

/** The cheapest 3 units from sources that cost 1 and 2 and give 2 each: 4. */
function twoSources(options) {
  const model = new LinearModel({ steps: 2 });
  const x = model.addVariable('x', { upper: 2 });
  model.addConstraint('need', x.at(0).plus(x.at(1)).equals(3));
  model.minimize(x.at(0).plus(x.at(1).times(2)));
  return solver.compile(model, options);
}

test('a round whose pivots find nothing to repair is the last, and its point must still be proven', () => {
  const compiled = twoSources({ method: 'network' });
  let repairs = 0;
  compiled.network.simplex.pivot.repair = () => ++repairs > 0;
  expect(compiled.solve().solution.objective).toBeCloseTo(4);
  expect(repairs).toBeLessThan(5);
  compiled.dispose();
});

test('HiGHS starts afresh when it fails from its last basis', () => {
  const compiled = twoSources({});
  const { model } = compiled.general;
  const run = model.run.bind(model);
  const failures = [new Error('run failed')];
  model.run = () => {
    if (failures.length > 0) throw failures.pop();
    return run();
  };
  expect(compiled.solve().solution.objective).toBeCloseTo(4);
  expect(failures).toEqual([]);
  compiled.dispose();
});
