import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureCli, scratchFolder } from '../measure.js';
import type { Work } from './work.js';

const EXAMPLES = {
  'commercial-building': 'A commercial building',
  village: 'An off-grid village',
  'steady-hydrogen': 'A steady supply of hydrogen',
};

/** A plant file with fixed sizes over its whole life, with its report. No peer can run it. */
function plantFile(example: string, name: string, label: string, flags: readonly string[]): Work {
  return {
    name,
    rows: [{ label, time: 'process', showMemory: true }],
    data: () => ({ folder: `examples/${example}` }),
    runOurs(folder) {
      const out = scratchFolder();
      const measurement = measureCli(['run', `${folder}/study.yaml`, '--out', out, ...flags]);
      const { outputs } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
      return { ...measurement, answers: { cost: outputs['plant.annual_cost'].value } };
    },
  };
}

export const plantFiles: readonly Work[] = Object.entries(EXAMPLES).flatMap(([example, label]) => [
  plantFile(example, example, `${label}, whole process`, []),
  plantFile(example, `${example}-15-min`, 'The same in 15-minute steps', ['--config', 'step=15 min']),
]);
