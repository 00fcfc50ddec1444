import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, tempFolder } from './support/harness.js';

/** Runs a script of the project in a folder that holds these sources, given as `core/a.ts`. */
function lint(script, sources) {
  const files = Object.entries(sources).map(([name, code]) => [
    `packages/${name.replace('/', '/src/')}`,
    code,
  ]);
  const cwd = tempFolder({
    ...Object.fromEntries(files),
    '.oxlintrc.json': readFileSync(join(ROOT, '.oxlintrc.json')),
  });
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, script)], {
    cwd,
    encoding: 'utf8',
  });
  return { status, said: stdout + stderr };
}

test('imports that follow the design pass', () => {
  const sources = {
    'core/index.ts': "export * from './upper/a.js';",
    'core/errors.ts': "// import './upper/a.js';",
    'core/upper/a.ts': "import '../lower/b.js'; import '../errors.js';",
    'core/lower/b.ts': '',
    'report/a.ts': "import '#plant'; await import('#finance/cash-flow');",
    'node/a.ts': "import 'node:fs';",
  };
  expect(lint('scripts/check-imports.js', sources)).toEqual({ status: 0, said: '' });
});

test('each kind of wrong import is named', () => {
  const { status, said } = lint('scripts/check-imports.js', {
    'plant/a.ts': "import type { B } from './b.js';",
    'plant/b.ts': "export * from './c.js';",
    'plant/c.ts': "await import('./a.js');",
    'control/x/one.ts': "import '../y/deep/one.js';",
    'control/y/two.ts': "import '../x/two.js';",
    'data/a.ts': "import './inner/a.js';",
    'data/inner/a.ts': "import '../b.js';",
    'finance/a.ts': "import '#converters'; import 'plantwright/core'; import '../../core/src/a.js';",
    'core/a.ts': "import type { Stats } from 'node:fs'; import 'path'; import '#data/time';",
  });
  expect(status).toBe(1);
  for (const fault of [
    /Files import each other in a circle:\s+\S+plant\/src\/a.ts\s+\S+b.ts\s+\S+c.ts/,
    /Folders import each other in a circle: \S+control\/src\/x\/, \S+\/y\//,
    /Folders import each other in a circle: \S+data\/src\/\*.ts, \S+inner\//,
    /finance may not import converters/,
    /core may not import data/,
    /import #core instead of the public index/,
    /a relative import leaves the package/,
    /'node:fs': core must run in a browser/,
    /'path': core must run in a browser/,
  ])
    expect(said).toMatch(fault);
});

test.each(['process.env', "Buffer.from('')", 'globalThis.process'])('%s is for node and cli alone', (use) => {
  const code = `export const used = ${use};`;
  const oxlint = 'node_modules/oxlint/bin/oxlint';
  expect(lint(oxlint, { 'report/a.ts': code })).toEqual({
    status: 1,
    said: expect.stringContaining('no-restricted-globals'),
  });
  expect(lint(oxlint, { 'node/a.ts': code, 'cli/a.ts': code }).status).toBe(0);
});
