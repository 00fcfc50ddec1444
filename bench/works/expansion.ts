import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureCli, measurePeer, scratchFolder } from '../measure.js';
import type { Work } from './work.js';

const HOURS = 8760;

export const expansion: Work = {
  name: 'expansion-monthly-p50-8760',
  rows: [
    {
      label: 'A capacity expansion over a year, with monthly hydro budgets',
      time: 'process',
      target: 5,
      showMemory: true,
    },
  ],
  peers: {
    distribution: 'sdom',
    environments: ['sdom'],
    // SDOM runs at its default gap.
    tolerance: 2e-3,
    run: (peer, data) => measurePeer(peer, 'sdom_expansion', { data, hours: HOURS }, scratchFolder()),
  },
  data: ({ sdomExpansion: folder }) =>
    folder ? { folder } : { missing: "SDOM's expansion inputs, from --sdom-expansion" },
  runOurs(data) {
    const folder = scratchFolder();
    const [study, out] = ['study.yaml', 'out'].map((name) => join(folder, name));
    writeFileSync(study, JSON.stringify({ inputs_dir: data, n_hours: HOURS }));
    const measurement = measureCli(['expansion', study, '--out', out]);
    const { outputs } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
    return { ...measurement, answers: { totalCost: outputs['plant.total_cost'].value } };
  },
};
