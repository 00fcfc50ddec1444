import type { ResiliencyStudy } from '#plant/dialects/sdom';
import type { DesignedSystem, OperatorFindings, OutageDispatchResults, ResiliencyResults } from '#resiliency';
import { plotEueHeatMap, plotMetricDistribution, plotOutageDispatch } from '../plots/index.js';
import { stepDate } from '../text/dates.js';
import { formatNumber, formatPercent } from '../text/format.js';
import { failureNotice, metricRows } from '../text/outage-summary.js';
import { configText } from '../text/config-text.js';
import type { Block, Finding, KeyFigure, Report } from '../page/document.js';
import { stemOf, words } from '../text/labels.js';
import { recordSection, type RunRecord } from '../page/record-section.js';
import { outageText, systemTable } from './study-text.js';
import { survivalBlocks } from './survival-blocks.js';

export interface OutageRun {
  readonly file: string;
  readonly study: ResiliencyStudy;
  readonly system: DesignedSystem;
  readonly results: ResiliencyResults;
  readonly findings: OperatorFindings;
  /** The one outage to draw. */
  readonly dispatch: OutageDispatchResults;
  readonly warnings: readonly string[];
}

/** Narrower than the page, so that their text is still legible when printing shrinks them. */
const [WHOLE, HALF] = [
  { width: 900, height: 260 },
  { width: 440, height: 250 },
];

function keyFigures(results: ResiliencyResults): KeyFigure[] {
  const { LOLP, LOLE, mean_EUE, max_EUE } = results.metrics();
  return [
    { label: 'Outages with a loss of load', value: formatPercent(LOLP, 4), note: 'LOLP' },
    { label: 'Mean hours short', value: `${formatNumber(LOLE)} h`, note: 'LOLE, for each outage' },
    { label: 'Mean unserved energy', value: `${formatNumber(mean_EUE)} MWh`, note: 'EUE, for each outage' },
    { label: 'Worst unserved energy', value: `${formatNumber(max_EUE)} MWh`, note: 'in one outage' },
  ];
}

function answerOf(results: ResiliencyResults, { operator }: OperatorFindings): Finding[] {
  const { LOLP, max_EUE } = results.metrics();
  const hour = results.perHour.find(({ EUE }) => EUE === max_EUE)?.hour ?? 1;
  const worst = `It begins on ${stepDate(hour, results.metadata.step_hours)}, and leaves ${formatNumber(max_EUE)} MWh unserved.`;
  const service = `With perfect foresight, the system serves its whole load in ${formatPercent(1 - LOLP)} of outages. Run by a simple rule, it does so in ${formatPercent(1 - operator.LOLP)}.`;
  return [{ topic: 'Service', text: service }, ...(LOLP > 0 ? [{ topic: 'The worst', text: worst }] : [])];
}

async function lossBlocks(results: ResiliencyResults): Promise<Block[]> {
  const table = { table: [['Metric', 'Value'], ...metricRows(results)] };
  const isSample = results.perHour.length < (results.metadata.n_hours ?? 0);
  const heatMap = {
    svg: await plotEueHeatMap(results, WHOLE),
    caption: isSample ? 'Blank hours were not evaluated.' : undefined,
  };
  if (results.lolp() === 0) return [heatMap, table];
  const distribution = async (kind: 'hist' | 'exceedance', title: string): Promise<Block> => ({
    svg: await plotMetricDistribution(results, { ...HALF, kind, title }),
    half: true,
  });
  return [
    heatMap,
    await distribution('hist', 'Outages that lose load, by how much'),
    await distribution('exceedance', 'The chance of a greater loss'),
    table,
  ];
}

export async function outageReport(run: OutageRun, record: RunRecord): Promise<Report> {
  const { file, study, system, results, findings, dispatch, warnings } = run;
  const shown = results.perHour.find(({ hour }) => hour === dispatch.window.startHour);
  const isWorst = results.lolp() > 0 && shown?.EUE === results.metrics().max_EUE;
  const config = { title: 'The study, with its defaults', code: configText(study.config), folded: true };
  return {
    title: stemOf(file) === 'study' ? 'Outage study' : `Outage study: ${words(stemOf(file))}`,
    summary: outageText(study.config),
    facts: [`${formatNumber(results.perHour.length)} start hours, each taken as equally likely`],
    answer: answerOf(results, findings),
    figures: keyFigures(results),
    warnings: [failureNotice(results), ...warnings].filter(Boolean),
    sections: [
      { title: 'Unserved load', blocks: await lossBlocks(results) },
      {
        title: isWorst ? 'Worst outage' : 'One outage',
        blocks: [{ svg: await plotOutageDispatch(dispatch, WHOLE) }],
      },
      {
        title: 'Without foresight',
        blocks: survivalBlocks('Metric', results.metrics(), dispatch.durationHours, findings),
      },
      { title: 'System', blocks: [{ table: systemTable(system) }] },
      recordSection(record, [config]),
    ],
  };
}
