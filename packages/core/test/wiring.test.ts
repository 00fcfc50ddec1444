import { expect, test } from '@jest/globals';
import { Component, Group, IndependentVariables, Problem } from 'plantwright/core';
import { Gain, setUp } from './fixtures.js';

test('a connection converts units, and one that need not shares the array', async () => {
  const [a, same, mega] = ['kW', 'kW', 'MW'].map((units) => new Gain(2, { shape: 2, units }));
  const problem = await setUp((model) => {
    Object.entries({ a, same, mega }).forEach(([name, part]) => model.addSubsystem(name, part));
    model.connect('a.y', ['same.x', 'mega.x']);
  });
  problem.setVal('a.x', [1, 3], { units: 'MW' });
  problem.runModel();
  expect(same.x.value).toBe(a.y.value);
  expect([...problem.getArray('mega.x')]).toEqual([2, 6]);
  expect([...problem.getArray('mega.y', { units: 'kW' })]).toEqual([4000, 12000]);
});

test('nested groups promote by glob and by renaming, and namesakes connect', async () => {
  const problem = await setUp((model) => {
    const outer = model.addSubsystem('outer', new Group(), { promotesInputs: ['?'] });
    const inner = outer.addSubsystem('inner', new Group(), { promotes: ['*'] });
    inner.addSubsystem('second', new Gain(3), { promotes: [['x', 'middle'], '*'] });
    inner.addSubsystem('first', new Gain(2), { promotesInputs: ['x'], promotesOutputs: [['y', 'middle']] });
  });
  problem.setVal('x', 5);
  problem.runModel();
  expect(problem.getVal('outer.y')).toBe(30);
  expect(problem.getVal('outer.inner.first.y')).toBe(10);
  expect(problem.listInputs({ includes: ['*second*'] })).toMatchObject([
    { name: 'outer.middle', path: 'outer.inner.second.x', source: 'outer.inner.first.y', value: 10 },
  ]);
  expect(problem.listOutputs({ excludes: ['*.middle'] }).map(({ name }) => name)).toEqual(['outer.y']);
});

test('source indices pick elements, also when setting through the input', async () => {
  const problem = await setUp((model) => {
    model.addSubsystem('given', new IndependentVariables({ v: { shape: 3, value: [1, 2, 3], units: 'm' } }));
    model.addSubsystem('pair', new Gain(1, { shape: 2, units: 'cm' }));
    model.addSubsystem('last', new Gain(1, { units: 'm' }));
    model.connect('given.v', 'pair.x', { srcIndices: [2, 0] });
    model.connect('given.v', 'last.x', { srcIndices: [-1] });
  });
  problem.runModel();
  expect([...problem.getArray('pair.y')]).toEqual([300, 100]);
  problem.setVal('pair.x', [700, 500]);
  problem.runModel();
  expect([...problem.getArray('given.v')]).toEqual([5, 2, 7]);
  expect(problem.getVal('last.y')).toBe(7);
});

test('setup reports every wiring fault at once', async () => {
  const setup = setUp((model) => {
    model.addSubsystem('wind', new Gain(1, { units: 'kW' }), { promotesInputs: ['xx'] });
    model.addSubsystem('solar', new Gain(1, { units: 'kW' }));
    model.addSubsystem('load', new Gain(1, { units: 'kW' }));
    model.addSubsystem('tank', new Gain(1, { units: 'kg' }));
    model.addSubsystem('series', new Gain(1, { shape: 3, units: 'kW' }));
    model.connect('wnd.y', 'solar.x');
    model.connect('load.x', 'solar.x');
    model.connect('wind.y', ['load.x', 'tank.x', 'series.x']);
    model.connect('solar.y', 'load.x');
  });
  expect((await setup.catch((error) => error)).faults).toEqual([
    "'wind' promotes 'xx', but has no such input. Did you mean 'x'?",
    "Cannot connect 'wnd.y' to 'solar.x': there is no output 'wnd.y'. Did you mean 'wind.y'?",
    "Cannot connect 'load.x' to 'solar.x': 'load.x' is an input, not an output.",
    "The input 'load.x' has two sources: 'wind.y' and 'solar.y'.",
    "Cannot connect 'wind.y' to 'tank.x': 'kW' cannot be converted to 'kg'.",
    "Cannot connect 'wind.y' to 'series.x': the source is a scalar value and the input is an array of 3.",
  ]);
});

test('two outputs of one name, and units that do not exist, are faults', async () => {
  const setup = setUp((model) => {
    model.addSubsystem('a', new Gain(), { promotesOutputs: ['y'] });
    model.addSubsystem('b', new Gain(1, { units: 'furlongs' }), { promotesOutputs: ['y'] });
  });
  await expect(setup).rejects.toThrow(
    /'b.x': 'furlongs' are not valid units[^]*'a.y' and 'b.y' are promoted to the same name/,
  );
});

test('inputs that share a name must agree, or be given defaults', async () => {
  const build = (second, defaults) =>
    setUp((model) => {
      model.addSubsystem('a', new Gain(1, { units: 'm' }), { promotesInputs: ['x'] });
      model.addSubsystem('b', new Gain(1, second), { promotesInputs: ['x'] });
      if (defaults) model.setInputDefaults('x', defaults);
    });
  await expect(build({ units: 'm', value: 2 })).rejects.toThrow('their defaults differ (1 and 2)');
  await expect(build({ units: 'cm' })).rejects.toThrow('their units differ (m and cm)');
  const problem = await build({ units: 'cm' }, { value: 2, units: 'km' });
  problem.runModel();
  expect(['x', 'a.y', 'b.y'].map((name) => problem.getVal(name))).toEqual([2, 2000, 200_000]);
});

test('units at only one end give a warning', async () => {
  const problem = await setUp((model) => {
    model.addSubsystem('a', new Gain(1, { units: 'kW' }));
    model.addSubsystem('b', new Gain());
    model.connect('a.y', 'b.x');
  });
  expect(problem.warnings).toEqual([expect.stringContaining('only one end has units (kW)')]);
});

test('discrete values, options and asynchronous setup', async () => {
  class Greeter extends Component {
    who = this.addDiscreteInput('who', { value: 'world' });

    async setup() {
      this.text = this.addDiscreteOutput('text', { value: await Promise.resolve('') });
    }

    compute() {
      this.text.value = `${this.options.word} ${this.who.value}`;
    }
  }
  const problem = await setUp((model) => {
    model.addSubsystem('b', new Greeter({ word: 'oh' }));
    model.addSubsystem('a', new Greeter({ word: 'hello' }));
    model.connect('a.text', 'b.who');
  });
  problem.setDiscrete('a.who', 'wind');
  problem.runModel();
  expect(problem.getDiscrete('b.text')).toBe('oh hello wind');
  expect(() => problem.getVal('b.text')).toThrow('is discrete');
});

test('misuse of values is refused with the cause', async () => {
  const problem = await setUp((model) => {
    model.addSubsystem('a', new Gain(1, { shape: 2, units: 'kW' }));
    model.addSubsystem('b', new Gain(1, { shape: 2, units: 'kW' }));
    model.connect('a.y', 'b.x');
  });
  expect(() => problem.setVal('b.x', 1)).toThrow("it is computed as 'a.y'");
  expect(() => problem.setVal('a.x', [1, 2, 3])).toThrow('is an array of 2, but was given 3 values');
  expect(() => problem.setVal('a.x', NaN)).toThrow('takes finite numbers, not NaN');
  expect(() => problem.setVal('a.x', 1, { units: 'kg' })).toThrow("'kg' cannot be converted to 'kW'");
  expect(() => problem.getVal('a.z')).toThrow("There is no variable 'a.z'. Did you mean 'a.x'?");
  expect(() => problem.getScalar('a.x')).toThrow('not a scalar');
  expect(() => problem.model.addSubsystem('c', new Gain())).toThrow('cannot change after setup');
  expect(() => new Problem().runModel()).toThrow('await problem.setup()');
});

test('one instance cannot stand in two places', async () => {
  const gain = new Gain();
  await expect(
    setUp((model) => ['a', 'b'].forEach((name) => model.addSubsystem(name, gain))),
  ).rejects.toThrow("'b' is already part of a model");
});

test('an input can share the value of another input, in its own units', async () => {
  const problem = await setUp((model) => {
    model.addSubsystem('third', new Gain(1, { units: 'W' }));
    model.addSubsystem('second', new Gain(1, { units: 'MW' }));
    model.addSubsystem('first', new Gain(1, { units: 'kW' }));
    model.connect('second.x', 'third.x', { fromInput: true });
    model.connect('first.x', 'second.x', { fromInput: true });
  });
  problem.runModel();
  problem.setVal('first.x', 500);
  problem.runModel();
  expect(problem.getVal('second.y')).toBe(0.5);
  expect(problem.getVal('third.y')).toBe(500_000);
});

test('inputs that only follow each other are a fault', async () => {
  const ring = setUp((model) => {
    for (const name of ['a', 'b']) model.addSubsystem(name, new Gain(1));
    model.connect('a.x', 'b.x', { fromInput: true });
    model.connect('b.x', 'a.x', { fromInput: true });
  });
  await expect(ring).rejects.toThrow('these inputs only follow each other');
});

test('a flow in bare amount units connects to rates and to amounts, but only if it says so', async () => {
  const chain = (middle) =>
    setUp((model) => {
      model.addSubsystem('rate', new Gain(1, { units: 'm**3/s' }));
      model.addSubsystem('bare', new Gain(1, middle));
      model.addSubsystem('daily', new Gain(1, { units: 'L/d' }));
      model.addSubsystem('amount', new Gain(1, { units: 'L' }));
      model.connect('rate.y', 'bare.x');
      model.connect('bare.y', ['daily.x', 'amount.x']);
    });
  const problem = await chain({ units: 'm**3', perHour: true });
  problem.runModel();
  expect(['bare.y', 'daily.y', 'amount.y'].map((name) => problem.getVal(name))).toEqual([
    3600, 86.4e6, 3.6e6,
  ]);
  await expect(chain({ units: 'm**3' })).rejects.toThrow("'m**3/s' cannot be converted to 'm**3'");
});

test('a class in place of its instance is refused by name', () => {
  expect(() => new Group().addSubsystem('gain', Gain)).toThrow("'gain' is not a Component or a Group");
});
