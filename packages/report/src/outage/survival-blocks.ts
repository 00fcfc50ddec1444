import type { OperatorFindings } from '#resiliency';
import { comparisonTable, type LossFigures } from '../text/comparison-table.js';
import { words } from '../text/labels.js';
import type { PointLayer } from '../page/charts.js';
import type { Block } from '../page/document.js';

function line(label: string, curve: Float64Array): PointLayer {
  return { label, mark: 'line', points: [1, ...curve].map((share, hours) => [hours, 100 * share]) };
}

/** The LP beside the rule-based operator, and the survival curve. */
export function survivalBlocks(
  heading: string,
  foresight: LossFigures,
  durationHours: number,
  findings: OperatorFindings,
): Block[] {
  const { survival, failures } = findings;
  const layers: PointLayer[] = [
    line('By rule', survival.curve),
    ...(failures ? [line('By rule, with failures', failures.curve)] : []),
    { label: 'With foresight', mark: 'ring', points: [[durationHours, 100 * (1 - foresight.LOLP)]] },
  ];
  const caption =
    'With foresight, the dispatch knows the weather, the load and when the outage ends. The rule knows none of them.' +
    (failures ? ` After ± is the standard error of ${failures.samples} samples for each start.` : '');
  return [
    { table: comparisonTable(heading, foresight, findings).map((row) => row.map(words)), caption },
    {
      title: 'Survival',
      chart: { kind: 'points', x: 'Length of the outage (h)', y: 'Starts with no loss (%)', layers },
    },
  ];
}
