import type { OutageFindings, RunResults } from '#plant';
import { foresightOf, frontierTable, proofInWords, roundsTable } from '../text/design-summary.js';
import { formatPercent, readableUnits } from '../text/format.js';
import type { Block, KeyFigure, Section } from '../page/document.js';
import { labelOf, titled, withUnits } from '../text/labels.js';
import { survivalBlocks } from '../outage/survival-blocks.js';

function frontierBlocks(frontier: NonNullable<OutageFindings['frontier']>): Block[] {
  const { name, units = 'unitless' } = frontier.objective;
  const points = frontier.points.flatMap(({ design }) =>
    design ? [[100 * design.LOLP, design.objective] as const] : [],
  );
  const layers = (['line', 'dots'] as const).map((mark) => ({
    label: mark === 'dots' ? 'Best design at a limit' : 'Frontier',
    mark,
    points,
  }));
  return [
    {
      chart: {
        kind: 'points',
        x: 'Starts that lose load (%)',
        y: withUnits(labelOf(name), readableUnits(1, units).units),
        layers,
      },
    },
    { table: frontierTable(frontier, labelOf), caption: 'Each design was checked on every start.' },
  ];
}

export function outageFigures({ resiliency, outputs }: RunResults): KeyFigure[] {
  const share = Number(outputs['resiliency.LOLP']?.value);
  return resiliency
    ? [
        {
          label: 'Outages with a loss of load',
          value: formatPercent(share, 4),
        },
      ]
    : [];
}

export function outageSections(results: RunResults): Section[] {
  if (!results.resiliency) return [];
  const { scenarios, rounds, frontier } = results.resiliency;
  const blocks = Object.entries(scenarios).flatMap(([name, findings]) => {
    const { durationHours } = findings.options.outageSpec;
    return survivalBlocks(
      `${titled(name)}, ${durationHours} h`,
      foresightOf(results, name),
      durationHours,
      findings,
    );
  });
  const caption = `Each search's result is checked on every start. ${proofInWords(results, results.resiliency, labelOf) ?? ''}`;
  return [
    {
      title: 'Outages',
      intro: "An outage may begin at any step, from the charges that the plant's own controllers then hold.",
      blocks: [
        ...blocks,
        ...(rounds ? [{ title: 'Checks of the optimum', table: roundsTable(rounds), caption }] : []),
      ],
    },
    { title: 'Cost against resiliency', blocks: frontier ? frontierBlocks(frontier) : [] },
  ];
}
