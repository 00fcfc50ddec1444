import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, tempFolder } from './support/harness.js';

/** Tells the test when the program has begun to listen for Ctrl-C, which it does as its search begins. */
const TELLER = `process.on('newListener', (name) => name === 'SIGINT' && console.error('listening'));`;

test('Ctrl-C during sizing writes a design that serves the load, and says that it was stopped', async () => {
  const cwd = tempFolder({ 'teller.cjs': TELLER });
  const command = [join(ROOT, 'bin/plantwright.js'), 'run', join(ROOT, 'examples/village/sized.yaml')];
  const child = spawn(process.execPath, ['--require', './teller.cjs', ...command, '--out', 'out'], { cwd });
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (text) => (stdout += text));
  child.stderr.on('data', (text) => {
    stderr += text;
    if (stderr.includes('listening') && !child.killed) child.kill('SIGINT');
  });
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(stderr).toContain('Stopping at the best sizes so far');
  expect(stdout).toContain('Sizing was stopped early');
  const { outputs, checks } = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));
  expect([outputs['solar.size'].value > 0, checks]).toEqual([true, []]);
  const report = readFileSync(join(cwd, 'out/report.html'), 'utf8');
  expect(report.slice(0, report.indexOf('It takes '))).toContain('Sizing was stopped early');
}, 60_000);
