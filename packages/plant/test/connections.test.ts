import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { ELECTRICITY, runPlant, technology } from './fixtures.js';

const source = (power, rating) => technology('Source', { power, rating });
const sink = technology('Sink');
const cable = (from, to) => [from, to, 'electricity', 'cable'];
const splitter = (settings) => technology('GenericSplitterPerformanceModel', { ...ELECTRICITY, ...settings });
const combiner = technology('GenericCombinerPerformanceModel', ELECTRICITY);
const half = splitter({ split_mode: 'fraction', fraction_to_priority_tech: 0.5 });

test('a stream passes through a named transporter, with its units converted', async () => {
  const { get } = await runPlant({ b: sink, a: source([500, 1000, 3000]) }, [cable('a', 'b')]);
  expect(get('a_to_b_cable.electricity_out')).toEqual([500, 1000, 3000]);
  expect(get('b.hydrogen_out')).toEqual([5, 10, 20]);
});

test('totals follow the step, and annual figures are scaled to 8,760 hours', async () => {
  const { get } = await runPlant({ a: source(100, 400) }, [], { dt: 900 });
  expect(get('a.total_electricity_produced')).toEqual([75]);
  expect(get('a.annual_electricity_produced')[1]).toBeCloseTo(876_000, 6);
  expect(get('a.capacity_factor')).toEqual([0.25, 0.25]);
});

test('variables connect directly, by one name or two, and through a generic transporter', async () => {
  const technologies = {
    a: source(1000),
    b: sink,
    c: sink,
    road: technology('GenericTransporterPerformanceModel', ELECTRICITY),
  };
  const { get } = await runPlant(technologies, [
    ['a', 'b', 'electricity', 'road'],
    ['b', 'c', ['electricity_consumed', 'electricity_in']],
  ]);
  expect(get('road.electricity_out')).toEqual([1000, 1000, 1000]);
  expect(get('c.hydrogen_out')).toEqual([10, 10, 10]);
});

describe('combiner', () => {
  test('sums any number of streams, and weights capacity factors by rating', async () => {
    const technologies = { a: source(50, 100), b: source(30, 300), c: source(0, 0), bus: combiner };
    const { get } = await runPlant(
      technologies,
      ['a', 'b', 'c'].map((name) => cable(name, 'bus')),
    );
    expect(get('bus.electricity_out')).toEqual([80, 80, 80]);
    expect(get('bus.rated_electricity_production')).toEqual([400]);
    expect(get('bus.electricity_capacity_factor')).toEqual([0.2, 0.2]);
  });

  test('with no rating at all the capacity factor is zero', async () => {
    const { get } = await runPlant({ a: source(0), bus: combiner }, [cable('a', 'bus')]);
    expect(get('bus.capacity_factor')).toEqual([0, 0]);
  });

  test("counts a splitter's branch, which has no rating", async () => {
    const technologies = { a: source([0, 200, 400]), split: half, b: sink, bus: combiner };
    const { get } = await runPlant(technologies, [
      cable('a', 'split'),
      cable('split', 'b'),
      cable('split', 'bus'),
    ]);
    expect(get('bus.rated_electricity_production')[0] * get('bus.capacity_factor')[0]).toBe(100);
  });
});

describe('splitter', () => {
  const wires = [cable('a', 'split'), cable('split', 'b'), cable('split', 'c')];

  test.each([
    [{ split_mode: 'fraction', fraction_to_priority_tech: 0.25 }, [25, 50, 100]],
    [{ split_mode: 'fraction', fraction_to_priority_tech: [1, 0, 0.5] }, [100, 0, 200]],
    [{ split_mode: 'prescribed_commodity', prescribed_commodity_to_priority_tech: [0, 500, 1] }, [0, 200, 1]],
    [{ split_mode: 'prescribed_electricity', prescribed_electricity_to_priority_tech: 150 }, [100, 150, 150]],
  ])('%j', async (settings, first) => {
    const { get } = await runPlant(
      { a: source([100, 200, 400]), split: splitter(settings), b: sink, c: sink },
      wires,
    );
    expect(get('split_to_b_cable.electricity_in')).toEqual(first);
    expect(get('split_to_c_cable.electricity_in')).toEqual(
      [100, 200, 400].map((total, t) => total - first[t]),
    );
  });

  test('takes its settings under performance_model.config', async () => {
    const config = {
      commodity: 'electricity',
      commodity_units: 'kW',
      split_mode: 'fraction',
      fraction_to_priority_tech: 0.75,
    };
    const split = { performance_model: { model: 'GenericSplitterPerformanceModel', config } };
    const { get } = await runPlant({ a: source(100), split, b: sink, c: sink }, wires);
    expect(get('split.electricity_out2')).toEqual([25, 25, 25]);
  });

  test('chained splitters conserve the flow', async () => {
    const flows = fc.array(fc.nat(5000), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(flows, flows, async (power, wanted) => {
      const next = splitter({
        split_mode: 'prescribed_commodity',
        prescribed_commodity_to_priority_tech: wanted,
      });
      const { get } = await runPlant({ a: source(power), split: half, next, bus: combiner, b: sink }, [
        cable('a', 'split'),
        cable('split', 'bus'),
        cable('split', 'next'),
        cable('next', 'bus'),
        cable('next', 'b'),
      ]);
      expect(get('bus.electricity_out').map((flow, t) => flow + get('next.electricity_out2')[t])).toEqual(
        power,
      );
    });
    await fc.assert(property, { numRuns: 10 });
  });

  test('needs two outputs and a share from 0 to 1', async () => {
    await expect(runPlant({ a: source(1), split: half, b: sink }, wires.slice(0, 2))).rejects.toThrow(
      'split is a splitter, which needs exactly 2 outputs, but has 1 (b).',
    );
    const split = splitter({ split_mode: 'fraction', fraction_to_priority_tech: 70 });
    await expect(runPlant({ a: source(1), split, b: sink, c: sink }, wires)).rejects.toThrow(
      'is 70, but must be from 0 to 1',
    );
  });
});

describe('feedstock', () => {
  const feed = (price) => ({
    performance_model: { model: 'FeedstockPerformanceModel' },
    cost_model: { model: 'FeedstockCostModel' },
    model_inputs: {
      shared_parameters: ELECTRICITY,
      performance_parameters: { rated_capacity: 3000 },
      cost_parameters: { price, start_up_cost: 7, cost_year: 2022 },
    },
  });

  test.each([
    [0.1, 3600],
    [[0, 0.1, 0.2], 900],
  ])('is priced on what is used, not offered (price %j)', async (price, dt) => {
    const { get } = await runPlant({ grid: feed(price), b: sink }, [cable('grid', 'b')], { dt });
    expect(get('grid_source.electricity_out')).toEqual([3000, 3000, 3000]);
    expect(get('grid.VarOpEx')[1]).toBeCloseTo(2000 * 8760 * 0.1, 6);
    expect(get('grid.CapEx')).toEqual([7]);
  });

  test('is paid for by every consumer', async () => {
    const { get } = await runPlant({ grid: feed(1), b: sink, c: sink }, [
      cable('grid', 'b'),
      cable('grid', 'c'),
    ]);
    expect(get('grid.VarOpEx')[0]).toBeCloseTo(4000 * 8760, 6);
  });
});

test('one stream sent whole to two consumers gets a warning', async () => {
  const { problem } = await runPlant({ a: source(1), b: sink, c: sink }, [cable('a', 'b'), cable('a', 'c')]);
  expect(problem.warnings).toEqual([
    expect.stringContaining("All of a.electricity_out goes to each of 'b' and 'c'"),
  ]);
});

test('a combiner that only meters a stream is no second consumer, unless the stream reaches it twice', async () => {
  const join = (in_streams) => technology('GenericCombinerPerformanceModel', { ...ELECTRICITY, in_streams });
  const metered = await runPlant({ a: source(1), b: sink, meter: join(1) }, [
    cable('a', 'b'),
    cable('a', 'meter'),
  ]);
  expect(metered.problem.warnings).toEqual([]);
  const twice = await runPlant({ a: source(1), b: join(1), meter: join(2) }, [
    cable('a', 'b'),
    cable('a', 'meter'),
    cable('b', 'meter'),
  ]);
  expect(twice.problem.warnings).toEqual([
    expect.stringContaining('reaches meter.electricity_out by more than one way'),
  ]);
});

test.each([
  [cable('sorce', 'sink'), "there is no technology 'sorce'. Did you mean 'source'?"],
  [['source', 'sink', 'electricity', 'pipe'], "the pipe from 'source' to 'sink' cannot carry 'electricity'"],
  [['source', 'sink', 'electricity', 'cabel'], "there is no model 'cabel'. Did you mean 'cable'?"],
  [['source', 'sink', 'hydrogen', 'pipe'], "'source' does not deliver hydrogen"],
  [['sink', 'source', 'hydrogen', 'pipe'], "'source' does not take hydrogen"],
  [['source', 'sink', 'capacity_factor'], "'sink.capacity_factor' is an output, not an input"],
  [['source', 'sink'], 'is a list of 2, but must not have fewer than 3 items'],
])('%j is refused', async (connection, message) => {
  await expect(runPlant({ source: source(1), sink }, [connection])).rejects.toThrow(message);
});
