import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { convertUnits } from 'plantwright/core';
import { measureCli, scratchFolder } from '../measure.js';
import type { Work } from './work.js';

/** The most that the design may cost, in USD/MWh. The optimizer of 81b4dbb ends at 114.48. */
const DEAREST = 114.35;

/** The microgrid as 81b4dbb shipped it. No peer sizes under a limit on LOLP, so that commit's time stands in. */
export const microgrid: Work = {
  name: 'microgrid',
  rows: [
    {
      label: 'Least-cost sizes under a limit on LOLP, whole process',
      time: 'process',
      target: 3,
      showMemory: true,
      recorded: { by: 'Plantwright at 81b4dbb', seconds: 71 },
    },
  ],
  data: () => ({ folder: resolve('test/released-examples/resilient-microgrid') }),
  runOurs(folder) {
    const out = scratchFolder();
    const measured = measureCli(['run', join(folder, 'study.yaml'), '--out', out]);
    const { outputs } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
    const { value, units } = outputs['finance_subgroup_electricity.LCOE'];
    const answers = {
      LCOE: convertUnits(value, units, 'USD/(MW*h)'),
      LOLP: outputs['resiliency.LOLP'].value,
    };
    if (!(answers.LCOE <= DEAREST && answers.LOLP <= 0.01))
      throw new Error(
        `The microgrid ends at ${answers.LCOE} USD/MWh with an LOLP of ${answers.LOLP}, but must reach ${DEAREST} within 0.01.`,
      );
    return { ...measured, answers };
  },
};
