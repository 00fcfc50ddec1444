import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from '@jest/globals';
import { cacheFields, FileFinder, TechnologyModel, TimeGrid } from 'plantwright/converters';
import { field } from 'plantwright/core';
import { runComponents, tempFolder } from '../../../test/support/harness.js';

let runs = 0;
let folder = '';

class Scaled extends TechnologyModel {
  static schema = field.object('', { ...cacheFields, gain: field.number(''), file: field.text('') });
  offset = Number(readFileSync(this.findFile(this.config, 'file'), 'utf8'));
  x = this.addInput('x', { value: 1 });
  extra = this.addDiscreteInput('extra', { value: this.config.gain < 0 ? () => 0 : { list: [1] } });
  y = this.addSeriesOutput('y', 'kW', '');

  compute() {
    runs += 1;
    this.warn('noted');
    this.y.value.fill(this.config.gain * this.x.value + this.offset);
  }
}

function run(config = {}, inputs = {}) {
  const context = {
    outputDir: join(folder, 'out'),
    files: new FileFinder(folder),
    time: new TimeGrid({ steps: 2 }),
  };
  return runComponents(
    new Scaled({ enable_caching: true, gain: 2, file: 'offset.txt', ...config }, context),
    inputs,
  );
}

beforeEach(() => {
  runs = 0;
  folder = tempFolder({ 'offset.txt': '10' });
});

test('a second run reuses the outputs and repeats the warnings', async () => {
  await run();
  const problem = await run();
  expect(runs).toBe(1);
  expect([...problem.getArray('y')]).toEqual([12, 12]);
  expect(problem.warnings).toEqual(['part0: noted']);
});

test("another config, input or file's content is computed anew", async () => {
  await run();
  expect((await run({ gain: 3 })).getArray('y')[0]).toBe(13);
  expect((await run({}, { x: 4 })).getArray('y')[0]).toBe(18);
  writeFileSync(join(folder, 'offset.txt'), '20');
  expect((await run()).getArray('y')[0]).toBe(22);
});

test.each(['flipped', 'cut', 'empty'])('a %s entry is recomputed and mended', async (damage) => {
  await run();
  const entry = join(folder, 'out/cache', readdirSync(join(folder, 'out/cache'))[0]);
  const bytes = readFileSync(entry);
  bytes[bytes.length - 30] ^= 1;
  writeFileSync(entry, { flipped: bytes, cut: bytes.subarray(0, 90), empty: '' }[damage]);
  expect((await run()).getArray('y')[0]).toBe(12);
  await run();
  expect(runs).toBe(2);
});

test('caching is opt-in, and stays under the output folder', async () => {
  await run({ enable_caching: false });
  expect(readdirSync(folder)).toEqual(['offset.txt']);
  await run({ cache_dir: '../elsewhere' });
  expect(readdirSync(join(folder, 'out'))).toEqual(['elsewhere']);
});

test('an input that cannot be hashed turns the cache off, with a warning', async () => {
  await run({ gain: -1 });
  expect((await run({ gain: -1 })).warnings.join()).toMatch(/not plain data/);
  expect(runs).toBe(2);
});

test('a reused result raises its checks again', async () => {
  class Doubtful extends Scaled {
    compute() {
      super.compute();
      this.raiseCheck('key-ignored', 'gain has no effect.');
    }
  }
  const context = { outputDir: join(folder, 'out'), files: new FileFinder(folder) };
  const once = () =>
    runComponents(new Doubtful({ enable_caching: true, gain: 2, file: 'offset.txt' }, context));
  await once();
  expect((await once()).checks).toEqual([
    { id: 'key-ignored', message: 'part0: gain has no effect.', technologies: ['part0'] },
  ]);
  expect(runs).toBe(1);
});
