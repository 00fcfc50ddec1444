import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { ROOT, tempFolder } from './support/harness.js';

const STUDY = `plantwright: 1
assets:
  shop: { type: load, demand: 10 kW }
  grid: { type: grid, buy_price: 0.2 USD/kWh }
finance: { life: 10 years, discount_rate: 0% }
uncertain: { values: { grid.buy_price: { within: 10% } }, samples: 20000 }
`;

test.each([
  ['SIGINT', '1'],
  ['SIGINT', '2'],
  ['SIGKILL', '1'],
])(
  'the base case and the finished cases outlast %s, on %s workers',
  async (signal, workers) => {
    const folder = tempFolder({ 'study.yaml': STUDY });
    const read = (name) =>
      existsSync(join(folder, 'out', name)) ? readFileSync(join(folder, 'out', name), 'utf8') : '';
    const args = ['run', 'study.yaml', '--out', 'out', '--workers', workers];
    const child = spawn(process.execPath, [join(ROOT, 'bin/plantwright.js'), ...args], { cwd: folder });
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
    const rows = () => read('uncertain_cases.csv').split('\n').length;
    while (child.exitCode === null && rows() < 4) await setTimeout(20);
    child.kill(signal);
    const [status] = await once(child, 'close');
    expect(JSON.parse(read('results.json')).outputs['plant.annual_cost'].value).toBeCloseTo(17_520, 6);
    expect(read('report.html')).toContain('17,520');
    expect(rows()).toBeGreaterThan(3);
    if (signal === 'SIGKILL') return;
    expect(status).toBe(1);
    expect(printed).toContain('17,520 USD/year');
    expect(printed).toContain("The base case's results are in out");
  },
  60_000,
);
