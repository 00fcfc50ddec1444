import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  BalanceComponent,
  Component,
  FunctionComponent,
  Group,
  ImplicitComponent,
  NewtonSolver,
  NonlinearBlockGS,
  Problem,
} from 'plantwright/core';
import { ready } from './drivers/models.js';

/** The circuit of OpenMDAO's guide: a source of 0.1 A, two resistors and a diode. */
async function circuit(declare) {
  const branch = (current, slope) =>
    new FunctionComponent({
      inputs: { V_in: { units: 'V' }, V_out: { units: 'V' } },
      outputs: { I: { units: 'A' } },
      compute: ({ V_in, V_out }) => ({ I: current(V_in - V_out) }),
      partials: declare
        ? ({ V_in, V_out }) => ({ I: { V_in: slope(V_in - V_out), V_out: -slope(V_in - V_out) } })
        : undefined,
    });
  const resistor = (ohms) =>
    branch(
      (volts) => volts / ohms,
      () => 1 / ohms,
    );
  class Junction extends ImplicitComponent {
    V = this.addOutput('V', { val: 5, units: 'V' });
    flowIn = this.addInput('I_in', { val: 0.1, units: 'A' });
    flowsOut = Array.from({ length: this.options }, (_, i) => this.addInput(`I_out:${i}`, { units: 'A' }));

    setup() {
      if (!declare) return;
      this.declarePartials('V', 'I_in', { val: 1 });
      this.declarePartials('V', 'I_out:*', { val: -1 });
    }

    applyNonlinear(residuals) {
      residuals.set(
        this.V,
        this.flowsOut.reduce((left, { value }) => left - value, this.flowIn.value),
      );
    }
  }
  const model = new Group();
  model.addSubsystem('n1', new Junction(2));
  model.addSubsystem('n2', new Junction(1));
  model.addSubsystem('R1', resistor(100));
  model.addSubsystem('R2', resistor(10_000));
  model.addSubsystem(
    'D1',
    branch(
      (volts) => 1e-15 * (Math.exp(volts / 0.025875) - 1),
      (volts) => (1e-15 / 0.025875) * Math.exp(volts / 0.025875),
    ),
  );
  model.connect('n1.V', ['R1.V_in', 'R2.V_in']);
  model.connect('n2.V', ['R2.V_out', 'D1.V_in']);
  model.connect('R1.I', 'n1.I_out:0');
  model.connect('R2.I', ['n1.I_out:1', 'n2.I_in']);
  model.connect('D1.I', 'n2.I_out:0');
  model.nonlinearSolver = new NewtonSolver({ maxiter: 30 });
  const problem = new Problem(model);
  await problem.setup();
  problem.setVal('n1.V', 10);
  problem.setVal('n2.V', 1e-3);
  return problem;
}

describe.each([true, false])('the circuit, with partials: %s', (declare) => {
  test("has OpenMDAO's voltages", async () => {
    const problem = await circuit(declare);
    problem.runModel();
    expect(problem.getScalar('n1.V')).toBeCloseTo(9.90804735, 7);
    expect(problem.getScalar('n2.V')).toBeCloseTo(0.71278185, 7);
    expect(problem.getScalar('R1.I') + problem.getScalar('D1.I')).toBeCloseTo(0.1, 12);
  });

  test('has the resistance of its two branches in parallel', async () => {
    const problem = await circuit(declare);
    const totals = problem.computeTotals(['n1.V'], ['n1.I_in']);
    const diode = 0.025875 / problem.getScalar('D1.I');
    expect(totals['n1.V']['n1.I_in'].get(0, 0)).toBeCloseTo(1 / (1 / 100 + 1 / (10_000 + diode)), 5);
  });
});

const keplerSide = () =>
  new FunctionComponent({
    inputs: { E: { units: 'rad' }, ecc: { value: 0.6 } },
    outputs: { lhs: { units: 'rad' } },
    compute: ({ E, ecc }) => ({ lhs: E - ecc * Math.sin(E) }),
  });

test("a balance solves Kepler's equation for any orbit, and has its derivative", async () => {
  const balance = new BalanceComponent('E', {
    val: Math.PI,
    units: 'rad',
    eq_units: 'rad',
    lhs_name: 'lhs',
    rhs_name: 'M',
  });
  const problem = await ready({ side: keplerSide(), balance });
  problem.setVal('M', 85, 'deg');
  problem.runModel();
  // OpenMDAO's guide gives this value.
  expect(problem.getScalar('E', 'deg')).toBeCloseTo(115.91942563, 6);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 95 }), fc.integer({ min: 1, max: 627 }), (percent, hundredths) => {
      const [ecc, E] = [percent / 100, hundredths / 100];
      problem.setVal('ecc', ecc);
      problem.setVal('M', E - ecc * Math.sin(E));
      const slope = problem.computeTotals({ of: ['E'], wrt: ['M'] }).E.M.get(0, 0);
      expect(problem.getScalar('E')).toBeCloseTo(E, 9);
      expect(slope * (1 - ecc * Math.cos(E))).toBeCloseTo(1, 5);
    }),
  );
  expect(problem.warnings).toEqual([]);
});

test('a balance takes arrays and a multiplier, under a group that names Gauss-Seidel', async () => {
  const balance = new BalanceComponent('x', {
    val: [1, 1],
    useMult: true,
    multVal: 2,
    rhsVal: [8, 18],
    lhsName: 'y',
  });
  const square = new FunctionComponent({
    inputs: { x: { shape: 2 } },
    outputs: { y: { shape: 2 } },
    compute: ({ x }) => ({ y: x.map((one) => one * one) }),
  });
  const problem = await ready(
    { balance, square },
    (model) => (model.nonlinearSolver = new NonlinearBlockGS()),
  );
  expect(problem.checkPartials().map(({ ok }) => ok)).toEqual([true, true, true, true]);
  expect([...problem.getArray('x')]).toEqual([expect.closeTo(2, 10), expect.closeTo(3, 10)]);
});

class Root extends ImplicitComponent {
  square = this.addInput('square', { value: 9 });
  root = this.addOutput('root', { value: 1, ...this.options.bounds });

  applyNonlinear(residuals) {
    residuals.set('root', (this.options.scale ?? 1) * (this.root.value ** 2 - this.square.value));
  }
}

test.each([1e-20, 1, 1e20])('the solution is the same with residuals times %d', async (scale) => {
  const problem = await ready({ root: new Root({ scale }) });
  problem.runModel();
  expect(problem.getScalar('root')).toBeCloseTo(3, 12);
});

test('bounds and a guess each choose the root', async () => {
  const guessing = new Root({});
  guessing.guessNonlinear = () => (guessing.root.value = -guessing.square.value);
  for (const root of [guessing, new Root({ bounds: { upper: -0.5 } })]) {
    const problem = await ready({ root });
    problem.runModel();
    expect(problem.getScalar('root')).toBeCloseTo(-3, 12);
  }
});

test.each([
  [{}, -4],
  [{ upper: 2 }, 9],
])('no solution is an error that names the residual', async (bounds, square) => {
  const problem = await ready({ root: new Root({ bounds }) });
  problem.setVal('square', square);
  expect(() => problem.runModel()).toThrow(/Newton did not converge.*root\.root \(.*with a residual of/);
  expect(() => problem.getScalar('root')).toThrow('the last run failed');
});

test('a residual that is never set is an error', async () => {
  const root = new Root({});
  root.applyNonlinear = () => undefined;
  const problem = await ready({ root });
  expect(() => problem.runModel()).toThrow("root: applyNonlinear() must call residuals.set for 'root'.");
});

test('a component that solves itself has totals by the implicit function theorem, within a cycle too', async () => {
  class Solved extends Root {
    solveNonlinear() {
      this.root.value = Math.sqrt(this.square.value);
    }

    linearize(partials) {
      partials.set(this.root, this.root, 2 * this.root.value);
      partials.set(this.root, this.square, -1);
    }
  }
  class Add extends Component {
    root = this.addInput('root');
    c = this.addInput('c', { value: 6 });
    square = this.addOutput('square', { value: 1 });

    compute() {
      this.square.value = this.root.value + this.c.value;
    }
  }
  for (const parts of [
    { a: new Solved({}), b: new Add() },
    { b: new Add(), a: new Solved({}) },
  ]) {
    const problem = await ready(parts, (model) => (model.nonlinearSolver = new NewtonSolver({ maxIter: 7 })));
    // r² = r + c, so r = 3 and dr/dc = 1 / (2r − 1).
    expect(problem.computeTotals('root', 'c').root.c.get(0, 0)).toBeCloseTo(0.2, 7);
    expect(problem.getScalar('root')).toBeCloseTo(3, 9);
  }
});
