import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, runCli, tempFolder } from './support/harness.js';

const INPUTS = `inputs_dir: ${JSON.stringify(join(ROOT, 'examples/capacity-expansion/inputs'))}\nn_hours: 48\n`;

test('an expansion writes a folder that an outage study reads', () => {
  const cwd = tempFolder({
    'base.yaml': `${INPUTS}scalars: { GenMix_Target: 1 }`,
    'outage.yaml': `${INPUTS}snapshot_dir: out\noutage_spec: { duration_hours: 48, recovery_hours: 0, outaged_assets: { wind: all, solar: all } }`,
  });
  const { status, stdout } = runCli(['expansion', 'base.yaml'], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining('Clean share: 100%')]);
  expect(readdirSync(join(cwd, 'out'))).toEqual(
    expect.arrayContaining(['OutputSummary_base.csv', 'marginal_prices.csv', 'report.html']),
  );
  const { outputs, checks } = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));
  expect(outputs['plant.total_cost'].value / outputs['plant.total_cost_bound'].value).toBeCloseTo(1, 4);
  expect(checks.map(({ id }) => id)).toEqual(['not-a-year']);
  // The diesel alone cannot carry a load of over 2 MW for long.
  const outages = runCli(['resiliency', 'outage.yaml', '--out', 'outages', '--no-report'], { cwd });
  expect([outages.status, outages.stdout]).toEqual([0, expect.stringMatching(/LOLP\) +[1-9]/)]);
});

test.each([
  ['expansion', 'scalars: { GenMix_target: 1 }', /study.yaml:3.*GenMix_Target/],
  ['expansion', 'scalars: { GenMix_Target: 90 }', /study.yaml:3.*90/],
  ['run', '', /is a capacity expansion. Run it with 'plantwright expansion'/],
])('%s refuses a study with "%s"', (command, more, message) => {
  const { status, stderr } = runCli([command, 'study.yaml'], {
    cwd: tempFolder({ 'study.yaml': INPUTS + more }),
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
