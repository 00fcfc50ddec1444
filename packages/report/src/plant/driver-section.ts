import type { DriverResult } from '#core/drivers';
import type { CaseColumn } from '#core/recorders';
import { bestCaseRows, driverHeadline, formatCaseValue } from '../text/driver-summary.js';
import { formatNumber } from '../text/format.js';
import { HEADLINE } from '../text/summary.js';
import type { PointChart } from '../page/charts.js';
import type { Block, Section } from '../page/document.js';
import { shortName } from '../text/labels.js';
import { CaseCharts, EVALUATION } from './case-charts.js';
import type { CaseSample } from './case-sample.js';

const MOST = { charts: 6, responses: 4, rows: 30, tableColumns: 7 };

/** The objective, constraints and headline figures that vary, or without any, other recorded values. */
function responsesOf({ columns, cases }: CaseSample): CaseColumn[] {
  const solved = cases.filter(({ failed }) => !failed);
  const varied = columns.filter(
    ({ role }, i) =>
      role === 'objective' ||
      (role !== 'design' && solved.some(({ values }) => values[i] !== solved[0].values[i])),
  );
  const chief = varied.filter(({ role, name }) => role !== 'recorded' || HEADLINE.test(name));
  return (chief.length > 0 ? chief : varied).slice(0, MOST.responses);
}

function historyChart(
  charts: CaseCharts,
  sample: CaseSample,
  objective: CaseColumn,
  evaluations: number,
): PointChart {
  const axis = charts.axis(objective);
  const chart = charts.scatter(EVALUATION, axis);
  const points = sample.improvements.map(
    ([evaluation, value]) => [evaluation, value / axis.divisor] as const,
  );
  if (points.length > 0) points.push([evaluations, points.at(-1)![1]]);
  // A case's number is its evaluation's only if all were recorded.
  const cases = sample.recorded < evaluations ? [] : chart.layers;
  return { ...chart, layers: [{ label: 'Best so far', mark: 'steps', points }, ...cases] };
}

function caseTable(sample: CaseSample, shown: readonly CaseColumn[]): Block {
  const rows = sample.cases.map(({ number, values, feasible, failed, checks = [] }) => [
    String(number),
    ...shown.map((column) =>
      formatCaseValue(values[sample.columns.indexOf(column)], column.units ?? 'unitless'),
    ),
    [...(failed ? ['failed'] : feasible ? [] : ['infeasible']), ...checks].join(', '),
  ]);
  return { title: 'Every case', table: [['Case', ...shown.map(({ name }) => shortName(name)), ''], ...rows] };
}

/** An optimizer's history, or a sweep's responses against its variables. */
export function driverSection(result: DriverResult, sample: CaseSample): Section {
  const isSweep = result.total !== undefined;
  const charts = new CaseCharts(sample, result);
  const variables = sample.columns.filter(({ role }) => role === 'design');
  const responses = responsesOf(sample);
  const [across, up] = [variables, responses].map((columns) => columns.map((column) => charts.axis(column)));
  const drawn = up
    .slice(0, Math.max(1, Math.floor(MOST.charts / across.length)))
    .flatMap((y) => across.map((x) => charts.scatter(x, y)));
  if (across.length === 2 && sample.cases.every(({ values }) => typeof values[1] === 'number'))
    drawn.unshift(charts.scatter(across[0], across[1], up[0]));
  if (!isSweep && responses.length > 0)
    drawn.unshift(historyChart(charts, sample, responses[0], result.evaluations));
  const best = bestCaseRows(result).map(([name, value, role]) => [name, value, role || 'design variable']);
  const blocks: Block[] = [
    {
      table: [['Variable', 'Value', 'Role'], ...best.slice(0, MOST.rows)],
      caption: best.length > MOST.rows ? 'The rest are in cases.csv.' : undefined,
    },
    ...drawn.map((chart, i) => ({ chart, half: i >= drawn.length % 2 })),
  ];
  if (isSweep && result.evaluations <= MOST.rows)
    blocks.push(
      caseTable(
        sample,
        [...variables.slice(0, MOST.tableColumns - 1), ...responses].slice(0, MOST.tableColumns),
      ),
    );
  const share =
    sample.cases.length < (isSweep ? result.evaluations : sample.recorded)
      ? `The plots show an even sample of ${formatNumber(sample.cases.length)} cases; all are in cases.csv. `
      : '';
  return { title: isSweep ? 'Sweep' : 'Optimization', intro: share + driverHeadline(result), blocks };
}
