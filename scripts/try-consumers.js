// Installs the packed library by pnpm into a copy of test/consumers, and uses it there as its users do.
//   node scripts/try-consumers.js TARBALL [TRIAL ...]
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { manifest } from './entries.js';

const [tarball, ...chosen] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'plantwright-consumers-'));
const project = join(scratch, 'project');

function shell(command, cwd = project) {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: 600_000 });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error.code });
  }
}
const tool = (command) => shell(`node_modules/.bin/${command}`);

/** Checks what work.js gives, against known answers and the command line's results. */
function check(json) {
  const { failure, sellar, newton, wholeUnits, dispatch, report, custom, fault } = JSON.parse(json);
  assert.ifError(failure);
  const close = (actual, expected, tolerance, name) =>
    assert(
      Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected)),
      `${name} is ${actual}`,
    );
  close(sellar.optimum, 3.18339, 1e-4, "Sellar's optimum");
  close(newton, 0.7390851332, 1e-8, 'The fixed point of the cosine');
  close(wholeUnits, 6, 1e-9, 'The whole units');
  close(custom, 0.8 * 2000 * 0.98 * 60_000, 1e-9, "The liquefier's cost");
  const { outputs } = JSON.parse(readFileSync(join(project, 'expected/results.json'), 'utf8'));
  assert('finance_subgroup_delivered.LCOE' in outputs);
  for (const [name, { value }] of Object.entries(outputs))
    if (typeof value === 'number') close(dispatch[name].value, value, 1e-9, name);
  assert(sellar.diagram && report);
  assert.match(fault, /technologies/);
}

async function checkPage(server) {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const failed = new Promise((_, reject) => page.on('pageerror', reject));
    failed.catch(() => undefined);
    await page.goto(server.resolvedUrls.local[0]);
    for (const id of ['page', 'worker'])
      check(
        await Promise.race([failed, page.locator(`#${id}:not(:empty)`).textContent({ timeout: 120_000 })]),
      );
  } finally {
    await browser.close();
    await server.close();
  }
}

const trials = {
  /** The bundles run in a folder with no node_modules. */
  esbuild() {
    cpSync(join(project, 'examples'), join(scratch, 'examples'), { recursive: true });
    for (const [format, file] of [
      ['esm', 'program.mjs'],
      ['cjs', 'program.cjs'],
    ]) {
      tool(`esbuild program.js --bundle --platform=node --format=${format} --outfile=../${file}`);
      check(shell(`node ${file}`, scratch));
    }
    tool('esbuild work.js --bundle --platform=browser --format=esm --outfile=../for-a-page.js');
  },
  async vite() {
    const vite = await import(pathToFileURL(createRequire(join(project, 'work.js')).resolve('vite')).href);
    const loopback = { host: '127.0.0.1', port: 0 };
    const config = { root: join(project, 'page'), logLevel: 'error', server: loopback, preview: loopback };
    await vite.build(config);
    await checkPage(await vite.preview(config));
    await checkPage(await (await vite.createServer(config)).listen());
  },
  jest: () => shell('node --experimental-vm-modules node_modules/jest/bin/jest.js jest.test.js'),
  vitest: () => tool('vitest run vitest.test.js'),
  tsc() {
    const flags =
      '--ignoreConfig --strict --declaration --emitDeclarationOnly --target es2023 --outDir ../types';
    for (const module of ['nodenext', 'esnext --moduleResolution bundler'])
      tool(`tsc ${flags} --module ${module} technology.ts examples/custom-technology/liquefier.ts`);
  },
  publint: () => tool('publint run plantwright.tgz --strict'),
  attw: () => tool('attw plantwright.tgz --profile esm-only'),
};

try {
  cpSync('test/consumers', project, { recursive: true });
  cpSync(resolve(tarball), join(project, 'plantwright.tgz'));
  shell(`npx --yes ${manifest.packageManager} add ./plantwright.tgz --ignore-scripts`);
  cpSync(join(project, 'node_modules/plantwright/examples'), join(project, 'examples'), { recursive: true });
  tool('plantwright run examples/price-arbitrage/study.yaml --out expected');
  for (const name of chosen.length > 0 ? chosen : Object.keys(trials)) {
    try {
      await trials[name]();
      console.log(`The package works with ${name}.`);
    } catch (error) {
      console.error(`The package fails with ${name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
