import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { capability, hexOf, host, sha256 } from '#core';
import {
  CsvRecorder,
  DoeDriver,
  fullFactorial,
  FunctionComponent,
  localExecutor,
  MemoryHost,
  Problem,
  setHost,
  ThreadExecutor,
} from 'plantwright/core';
import { nodeHost } from 'plantwright/node';

const scratch = mkdtempSync(`${tmpdir()}/plantwright-`);
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => setHost(undefined));

const text = (bytes) => new TextDecoder().decode(bytes);

describe.each([
  ['Node', nodeHost],
  ['memory', new MemoryHost()],
])('the %s host', (_, tried) => {
  const { files, paths } = tried;
  const at = (...parts) => paths.join(scratch, ...parts);

  test('writes, lists, renames and removes files', () => {
    files.write(at('a/b/one.txt'), ['é', '€']);
    files.write(at('a/two.bin'), Uint8Array.of(1, 2));
    files.append(at('a/b/one.txt'), '!');
    expect(files.info(at('a/b/one.txt'))).toEqual({ kind: 'file', bytes: 6 });
    expect(files.info(at('a'))?.kind).toBe('folder');
    expect(files.list(at('a')).toSorted()).toEqual(['b', 'two.bin']);
    expect(text(files.read(at('a/b/one.txt'), { start: 2, length: 99 }))).toBe('€!');
    files.rename(at('a/b/one.txt'), at('a/two.bin'));
    files.truncate(at('a/two.bin'), 2);
    expect(text(files.read(at('a/b/../two.bin')))).toBe('é');
    files.remove(at('a/b/one.txt'));
    expect(files.info(at('a/b/one.txt'))).toBeUndefined();
    expect(() => files.read(at('a/b/one.txt'))).toThrow('one.txt');
  });

  test('keeps the old content when a write fails half way', () => {
    function* parts() {
      yield 'new';
      throw new Error('cut off');
    }
    files.write(at('kept/file.txt'), 'old');
    expect(() => files.write(at('kept/file.txt'), parts())).toThrow('cut off');
    expect(text(files.read(at('kept/file.txt')))).toBe('old');
    expect(files.list(at('kept'))).toEqual(['file.txt']);
  });

  test("gives FIPS 180's SHA-256 of 'abc', whole or in parts", () => {
    setHost(tried);
    const known = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
    expect(sha256('abc')).toBe(known);
    expect(hexOf(tried.sha256().update('a').update(Uint8Array.of(98, 99)).digest())).toBe(known);
  });

  test('records a sweep and resumes it after a row that was cut short', async () => {
    setHost(tried);
    const file = at('sweep/cases.csv');
    async function sweep(resume) {
      const computed = [];
      const compute = ({ x }) => (computed.push(x), { y: [x, 3 * x] });
      const problem = new Problem();
      const component = new FunctionComponent({ inputs: { x: {} }, outputs: { y: { shape: 2 } }, compute });
      problem.model.addSubsystem('f', component, { promotes: ['*'] });
      problem.model.addDesignVar('x', { lower: 1, upper: 3 });
      const recorders = [new CsvRecorder(file)];
      problem.driver = new DoeDriver({
        generator: fullFactorial(3),
        recorders,
        resume,
        record: { includes: ['y'] },
      });
      await problem.setup();
      await problem.runDriver();
      return computed;
    }
    await sweep(false);
    const whole = text(files.read(file));
    expect(whole).toMatch(/\n3,3,6,true,\n$/);
    files.truncate(file, whole.length - 4);
    expect(await sweep(true)).not.toContain(2);
    expect(text(files.read(file))).toBe(whole);
  });
});

test('a host in memory says what it cannot do, and runs cases in this thread', async () => {
  setHost(new MemoryHost({ modules: { 'models/mine.ts': { Mine: 7 } }, variables: { KEY: 'k' } }));
  expect([host().variable('KEY'), host().variable('PATH')]).toEqual(['k', undefined]);
  expect(await host().importModule('/models/mine.ts')).toEqual({ Mine: 7 });
  await expect(host().importModule('/other.ts')).rejects.toThrow("modules['/other.ts']");
  expect(() => capability('serializer', 'Caching results')).toThrow('Caching results is not possible here');

  const task = {
    module: 'file:///none.js',
    export: 'none',
    context: 2,
    start: (n) => ({ run: (x) => n * x }),
  };
  await expect(new ThreadExecutor({ workers: 2 }).open(task)).rejects.toThrow(
    'Running on threads is not possible',
  );
  const outcomes = [];
  for await (const outcome of (await localExecutor().open(task)).run([4])) outcomes.push(outcome);
  expect(outcomes).toEqual([{ ok: true, value: 8 }]);
});
