import { measureJob } from '../measure.js';
import type { Work } from './work.js';

/** The dispatch of one of the project's examples, which no peer can run. */
function dispatchOf(name: string, label: string): Work {
  return {
    name,
    rows: [{ label, time: 'technology' }],
    data: () => ({ folder: `test/released-examples/${name}` }),
    runOurs: (folder) =>
      measureJob('study', { study: `${folder}/study.yaml`, technology: 'battery', answers: {} }),
  };
}

export const examples: readonly Work[] = [
  dispatchOf('price-arbitrage', 'A year of dispatch with grid prices'),
  dispatchOf('off-grid-data-centre', 'A year of dispatch with gas and a reserve'),
];
