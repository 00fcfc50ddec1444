import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { measureCli, measurePeer, scratchFolder } from '../measure.js';
import type { Work } from './work.js';

const FOLDER = resolve('bench/least-cost');

function sizingOf(plant: string, label: string, target: number): Work {
  return {
    name: `least-cost-${plant}`,
    rows: [{ label, time: 'process', target, showMemory: true }],
    peers: {
      distribution: 'pypsa',
      environments: ['pypsa'],
      tolerance: 1e-4,
      run: (peer, folder) =>
        measurePeer(peer, 'pypsa_least_cost', { plant, series: join(folder, 'series.csv') }),
    },
    data: () => ({ folder: FOLDER }),
    runOurs(folder) {
      const out = scratchFolder();
      const measured = measureCli(['run', join(folder, `${plant}.yaml`), '--out', out]);
      const { outputs } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
      const answers = {
        cost: outputs['plant.annual_cost'].value,
        bound: outputs['plant.annual_cost_bound'].value,
      };
      return { ...measured, answers };
    },
  };
}

export const leastCost: readonly Work[] = [
  sizingOf('offgrid', 'Least-cost sizes off the grid, whole process', 10),
  sizingOf('hydrogen', 'Least-cost sizes for steady hydrogen, whole process', 15),
  sizingOf('demand-charge', 'Least-cost sizes under demand charges, whole process', 5),
];
