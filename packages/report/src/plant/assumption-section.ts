import type { RunResults } from '#plant';
import type { Block, Section } from '../page/document.js';
import { formatPercent, formatQuantity } from '../text/format.js';
import { labelOf } from '../text/labels.js';

/** Advice for the analyst. The report's opening says that there is no baseline. */
const ON_NO_BASELINE = /^There is no baseline/;

/** How a plant file's figures came about: its dispatch, what sizing proves, and each default. */
export function assumptionSection({ appraisal, outputs }: RunResults): Section {
  if (!appraisal) return { title: 'Assumptions', blocks: [] };
  const { dispatch, notes, defaults } = appraisal;
  const [bound, gap] = [outputs['plant.annual_cost_bound'], outputs['plant.annual_cost_gap']];
  const proof =
    bound && gap
      ? [
          `Lower bound on the annual cost: ${formatQuantity(Number(bound.value), bound.units)}. Gap: ${formatPercent(Number(gap.value), 2)}.`,
        ]
      : [];
  const rows = defaults.map(({ key, value, source }) => [labelOf(key), value, source]);
  const blocks: Block[] = [
    {
      table: [
        ['How the figures came about'],
        ...[`Dispatch: ${dispatch}`, ...proof, ...notes.filter((note) => !ON_NO_BASELINE.test(note))].map(
          (note) => [note],
        ),
      ],
    },
  ];
  if (rows.length > 0)
    blocks.push({ title: 'Defaults that were used', table: [['Setting', 'Value', 'Source'], ...rows] });
  return { title: 'Assumptions', blocks };
}
