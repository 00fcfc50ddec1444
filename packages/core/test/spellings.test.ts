import { expect, test } from '@jest/globals';
import {
  CobylaDriver,
  Component,
  convertUnits,
  DoeDriver,
  fullFactorial,
  GeneticDriver,
  Group,
  IndependentVariables,
  NonlinearBlockGS,
  Problem,
  SlsqpDriver,
  uniformSamples,
} from 'plantwright/core';
import { modelOf, paraboloid } from './drivers/models.js';

class Twice extends Component {
  x = this.addInput('x', { val: 3, units: 'kW' });
  y = this.addOutput('y', { units: 'kW' });

  compute() {
    this.y.value = 2 * this.x.value;
  }
}

async function ready(model) {
  const problem = new Problem({ model, onWarning: () => undefined });
  await problem.setup();
  return problem;
}

test("OpenMDAO's spellings act, without a warning", async () => {
  const model = new Group();
  model.addSubsystem(
    'given',
    new IndependentVariables({ v: { val: [1, 2, 3], units: 'kW', desc: 'Three' }, k: 4 }),
    { promotes_outputs: ['*'] },
  );
  model.addSubsystem('a', new Twice());
  model.addSubsystem('b', new Twice(), { promotes_inputs: ['x'] });
  model.connect('v', 'a.x', { src_indices: [1] });
  model.setInputDefaults('x', 5, 'MW');
  const problem = new Problem(model);
  await problem.setup();
  problem.setVal('v', 9, { indices: [1] });
  problem.setVal('v', 7, 'MW', -1);
  problem.runModel();
  expect([...problem.getArray('v')]).toEqual([1, 9, 7000]);
  expect([problem.getVal('a.y'), problem.getVal('b.y', 'MW'), problem.getVal('k')]).toEqual([18, 10, 4]);
  expect(problem.getVal('v', { indices: 2, units: 'MW' })).toBe(7);
  expect(problem.assignments).toEqual([{ name: 'v', value: Float64Array.of(1, 9, 7000) }]);
  expect(problem.warnings).toEqual([]);
  expect(() => problem.setVal('v', 1, { indices: [3] })).toThrow(
    "'v': the index 3 is not among its 3 elements.",
  );
  expect(() => problem.setVal('v', [1, 2], { indices: [0] })).toThrow(
    'has 1 chosen elements, but was given 2',
  );
});

test('maxiter limits a driver and a solver, even when it is set late', async () => {
  const { problem } = await paraboloid();
  problem.driver = new CobylaDriver();
  problem.driver.options.maxiter = 8;
  expect((await problem.runDriver()).evaluations).toBe(8);
  const model = new Group();
  model.addSubsystem('a', new Twice());
  model.connect('a.y', 'a.x');
  model.nonlinear_solver = new NonlinearBlockGS({ maxiter: 3, iprint: 2 });
  const loop = await ready(model);
  loop.setVal('a.y', 1);
  expect(() => loop.runModel()).toThrow('did not converge in 3 iterations');
  expect(loop.warnings.join()).toMatch("NonlinearBlockGS has no option 'iprint'");
});

test('any other key gets a warning with the nearest name, and the program runs', async () => {
  const model = new Group();
  model.addSubsystem('a', new IndependentVariables({ k: { value: 1, unit: 'kW' } }), { promote: ['*'] });
  model.addSubsystem('b', new Twice());
  const problem = await ready(model);
  model.addDesignVar('b.x', { lower: 0, upper: 1, scalar: 2 });
  model.addObjective('b.y', { maximise: true });
  problem.setVal('b.x', 1, { unitz: 'MW' });
  problem.driver = new SlsqpDriver({ rhobegin: 1 });
  await problem.runDriver();
  expect(problem.warnings).toEqual([
    "addSubsystem('a') has no option 'promote', so it is ignored. Did you mean 'promotes'?",
    "a: addOutput('k') has no option 'unit', so it is ignored. Did you mean 'units'?",
    "addDesignVar('b.x') has no option 'scalar', so it is ignored. Did you mean 'scaler'?",
    "addObjective('b.y') has no option 'maximise', so it is ignored. Did you mean 'maximize'?",
    "setVal('b.x') has no option 'unitz', so it is ignored. Did you mean 'units'?",
    "SlsqpDriver has no option 'rhobegin', so it is ignored. Did you mean 'rhobeg'?",
  ]);
});

test('handles stand for names', async () => {
  const [model, inner] = [new Group(), new Group()];
  const a = model.addSubsystem('inner', inner).addSubsystem('a', new Twice(), { promotes: [['x', 'size']] });
  const b = model.addSubsystem('b', new Twice());
  model.connect(a.y, b.x);
  model.addDesignVar(a.x, { lower: 0, upper: 10 });
  model.addObjective(b.y, { maximize: true });
  model.addConstraint(a.y, { upper: 8 });
  const problem = await ready(model);
  problem.setVal(a.x, 2, 'W');
  problem.runModel();
  expect(problem.getVal(b.y, 'W')).toBeCloseTo(8, 12);
  problem.driver = new SlsqpDriver();
  expect((await problem.runDriver()).values['inner.size']).toBeCloseTo(4, 8);
  expect(() => problem.getVal(new Twice().y)).toThrow("The port 'y' belongs to no component in the model.");
});

test('a handle from outside the group is a fault at setup', async () => {
  const model = new Group();
  const a = model.addSubsystem('a', new Twice());
  model.connect(new Twice().y, a.x);
  model.connect(a.y, a.missing);
  await expect(ready(model)).rejects.toThrow(/The port 'y' belongs to no component[^]*is given as undefined/);
});

test.each([
  ['an output', (part) => (part.y = 5), 'y'],
  ['an output, in a later run', (part) => (part.x.value > 3 ? (part.y = 5) : (part.y.value = 1)), 'y'],
  ['an element', (part) => (part.y[0] = 5), 'y'],
  ['an input', (part) => ((part.x = 5), (part.y.value = part.x.value)), 'x'],
])('assigning over %s is an error', async (_, compute, field) => {
  const model = new Group();
  const part = model.addSubsystem('a', new Twice());
  part.compute = () => void compute(part);
  const problem = await ready(model);
  const runTwice = () => {
    problem.runModel();
    problem.setVal('a.x', 4);
    problem.runModel();
  };
  expect(runTwice).toThrow(`a: the port in '${field}' was assigned over. Write to '${field}.value'`);
});

test.each([
  ['COBYLA', new CobylaDriver()],
  ['GA', new GeneticDriver()],
  ['a sweep', new DoeDriver({ generator: fullFactorial(5) })],
])('a TypeError in compute stops %s', async (_, driver) => {
  const { problem, model } = await modelOf({ x: {} }, { f: {} }, ({ x }) => ({
    f: x > 0.5 ? x.no.such : -x,
  }));
  model.addDesignVar('x', { lower: 0, upper: 1 });
  model.addObjective('f');
  problem.driver = driver;
  await expect(problem.runDriver()).rejects.toThrow(/^f: Cannot read properties of undefined/);
});

test.each([
  [300, 'degK', 'degC', 26.85],
  [60, 'rpm', 'rad/s', 2 * Math.PI],
  [100, 'ha', 'km**2', 1],
  [1, 'kcal', 'J', 4184],
  [2, 'wk', 'd', 14],
])('%d %s in %s', (value, from, to, expected) => {
  expect(convertUnits(value, from, to)).toBeCloseTo(expected, 10);
});

test('a number kept under the name of an output that stays 0 gets a warning, and val is value', async () => {
  class Careless extends Component {
    z = this.addOutput('z');

    setup() {
      this.addOutput('y');
    }

    compute() {
      this.y = 4;
      this.z.val = 5;
    }
  }
  const model = new Group();
  model.addSubsystem('a', new Careless(), { promotes: 'z' });
  const problem = await ready(model);
  problem.runModel();
  expect(problem.getVal('z')).toBe(5);
  expect(problem.warnings.join()).toMatch("a: the field 'y' is 4, but the output 'y' is 0.");
});

test("a slip in a generator's options is reported", async () => {
  const { problem, warnings } = await paraboloid();
  problem.driver = new DoeDriver({ generator: uniformSamples({ num_samples: 3, sead: 1 }) });
  expect((await problem.runDriver()).evaluations).toBe(3);
  expect(warnings).toEqual(["uniformSamples has no option 'sead', so it is ignored. Did you mean 'seed'?"]);
});

test("writing to a scalar input's value draws a warning, and setVal does not", async () => {
  class Double extends Component {
    x = this.addInput('x', { value: 1, units: 'kW' });
    y = this.addOutput('y', { units: 'MW' });

    compute() {
      this.y.value = 2 * this.x.value;
    }
  }
  const problem = new Problem({ onWarning: () => undefined });
  const [, second] = ['first', 'second'].map((name) => problem.model.addSubsystem(name, new Double()));
  problem.model.connect('first.y', 'second.x');
  await problem.setup();
  for (const x of [0.1, 0.7]) {
    problem.setVal('first.x', x, 'W');
    problem.runModel();
  }
  expect(problem.warnings).toEqual([]);
  second.x.value = 5;
  problem.runModel();
  expect(problem.warnings).toEqual([expect.stringMatching(/^second: the input 'x' .* setVal\('second\.x'/)]);
});
