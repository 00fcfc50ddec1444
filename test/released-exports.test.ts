// formats/v1/exports.json lists what Plantwright 0.1.0 exported. Names may be added to a subpath, never removed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, tempFolder } from './support/harness.js';

const released = JSON.parse(readFileSync(join(ROOT, 'test/formats/v1/exports.json'), 'utf8'));

test('the list is whole', () => {
  expect(Object.values(released).flatMap(({ values, types }) => [...values, ...types])).toHaveLength(513);
});

test('the build exports every released class, function and constant', () => {
  const imports = Object.entries(released).map(
    ([subpath, { values }]) =>
      `import { ${values.map((name) => `${name} as ${subpath}_${name}`)} } from 'plantwright/${subpath}';`,
  );
  const args = ['--input-type=module', '-e', imports.join('\n')];
  expect(spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('the source exports every released type', () => {
  const lines = Object.entries(released).map(
    ([subpath, { values, types }]) =>
      `export type { ${[...values, ...types].map((name) => `${name} as ${subpath}_${name}`)} } from 'plantwright/${subpath}';`,
  );
  const folder = tempFolder({
    'released.ts': lines.join('\n'),
    'tsconfig.json': {
      extends: join(ROOT, 'tsconfig.json'),
      compilerOptions: { noEmit: true, typeRoots: [join(ROOT, 'node_modules/@types')] },
      include: ['released.ts', join(ROOT, 'packages/core/src/built-imports.d.ts')],
    },
  });
  const args = [join(ROOT, 'node_modules/typescript-7/bin/tsc'), '--project', folder];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});
