import type { CaseColumn } from '#core/recorders';
import { constraintsOf, type BaseCase, type RunResults, type Study } from '#plant';
import { driverHeadline, formatCaseValue } from '../text/driver-summary.js';
import { formatNumber } from '../text/format.js';
import { HEADLINE } from '#plant';
import type { PointChart } from '../page/charts.js';
import type { Block, Finding, Section } from '../page/document.js';
import { labelsOf } from '../text/labels.js';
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

function caseTable(sample: CaseSample, shown: readonly CaseColumn[], study: Study): Block {
  const rows = sample.cases.map(({ number, values, feasible, failed, checks = [] }) => [
    String(number),
    ...shown.map((column) =>
      formatCaseValue(values[sample.columns.indexOf(column)], column.units ?? 'unitless', column.name),
    ),
    [...(failed ? ['failed'] : feasible ? [] : ['infeasible']), ...checks].join(', '),
  ]);
  return {
    title: 'Every case',
    table: [
      [
        'Case',
        ...labelsOf(
          shown.map(({ name }) => name),
          study,
        ),
        '',
      ],
      ...rows,
    ],
  };
}

function valueText(value: unknown, { name, units = 'unitless' }: CaseColumn): string {
  return formatCaseValue(value, units, name);
}

/** Such as `at least 30 MW`. A constraint on an array has a column for each element, and may have a bound for each. */
function limitText(column: CaseColumn, { plant, driver }: RunResults): string {
  const variable = ({ name }: CaseColumn): string => name.replace(/\[\d+\](?= in |$)/, '');
  // On several weather years, a constraint has columns for each: `NAME in 2019`.
  const limits = constraintsOf(plant).get(variable(column).replace(/ in .*/, '')) ?? {};
  const place = driver!.columns
    .filter((other) => other.role !== 'design' && variable(other) === variable(column))
    .findIndex(({ name }) => name === column.name);
  const bounds = { 'at least': limits.lower, 'at most': limits.upper, exactly: limits.equals };
  return Object.entries(bounds)
    .flatMap(([word, bound]) =>
      bound === undefined
        ? []
        : `${word} ${valueText(typeof bound === 'number' ? bound : bound[place], column)}`,
    )
    .join(', ');
}

/** The variables, the objective and the constraints of the best case, beside those of the base case. */
function outcomeTable(results: RunResults, base: BaseCase | undefined): Block {
  const { columns, values, bestCase } = results.driver!;
  const { study } = results.plant;
  const all = columns.filter(({ role }) => role !== 'recorded');
  const shown = all.slice(0, MOST.rows);
  const labels = labelsOf(
    shown.map(({ name }) => name),
    study,
  );
  const hasObjective = all.some(({ role }) => role === 'objective');
  const rows = shown.map((column, i) => [
    labels[i],
    base ? valueText(base.values[column.name], column) : '',
    hasObjective || !base ? valueText(values[column.name], column) : '',
    column.role === 'design' ? 'Varied' : column.role === 'objective' ? 'Objective' : 'Constraint',
    column.role === 'design' ? '' : limitText(column, results),
  ]);
  return {
    table: [
      ['Quantity', 'Base case', hasObjective ? 'Best case' : `Case ${bestCase}`, 'Role', 'Limit'],
      ...rows,
    ],
    caption: all.length > shown.length ? 'The rest are in cases.csv.' : undefined,
  };
}

/** Which case the report describes, and for a sweep, how far its chief figure ranges. */
export function driverFinding(
  { driver, plant, uncertainty }: RunResults,
  sample: CaseSample,
  base: BaseCase | undefined,
): Finding {
  const { total, evaluations, converged, feasible, bestCase } = driver!;
  const doubt = feasible ? '' : ' No case meets the constraints.';
  if (total === undefined) {
    const end = converged ? '' : ' The search stopped at its limit, so a better one may exist.';
    const years =
      plant.study.config.uncertain?.size_on === 'every_year'
        ? ` It is best on average over the weather years, and keeps its limits in each. These figures are for the site's own weather${uncertainty ? ", and each year's are under Uncertainty" : ''}.`
        : '';
    return {
      topic: 'Search',
      text: `This design is the best of ${formatNumber(evaluations)} that were tried.${years}${end}${doubt}`,
    };
  }
  const lead = base
    ? 'These figures are for the base case, which is the study as it is written.'
    : `These figures are for case ${bestCase}, and not for the study as it is written.`;
  const [chief] = responsesOf(sample);
  const found = sample.cases
    .map(({ values }) => Number(values[sample.columns.indexOf(chief)]))
    .filter(Number.isFinite);
  if (found.length === 0) return { topic: 'Sweep', text: lead + doubt };
  const [least, most] = [Math.min(...found), Math.max(...found)].map((value) => valueText(value, chief));
  const among =
    sample.cases.length < evaluations
      ? `a sample of the ${formatNumber(total)}`
      : `the ${formatNumber(total)}`;
  return {
    topic: 'Sweep',
    text: `${lead} ${labelsOf([chief.name])[0]} ranges from ${least} to ${most} over ${among} cases.${doubt}`,
  };
}

/** An optimizer's history, or a sweep's responses against its variables. */
export function driverSection(results: RunResults, sample: CaseSample, base: BaseCase | undefined): Section {
  const result = results.driver!;
  const isSweep = result.total !== undefined;
  const charts = new CaseCharts(sample, result, base?.values, results.plant.study);
  const variables = sample.columns.filter(({ role }) => role === 'design');
  const responses = responsesOf(sample);
  const [across, up] = [variables, responses].map((columns) => columns.map((column) => charts.axis(column)));
  const drawn = up
    .slice(0, Math.max(1, Math.floor(MOST.charts / across.length)))
    .flatMap((y) => across.map((x) => charts.scatter(x, y)));
  if (
    across.length === 2 &&
    up.length > 0 &&
    sample.cases.every((one) => typeof across[1].read(one) === 'number')
  )
    drawn.unshift(charts.scatter(across[0], across[1], up[0]));
  if (!isSweep && responses.length > 0)
    drawn.unshift(historyChart(charts, sample, responses[0], result.evaluations));
  const blocks: Block[] = [
    outcomeTable(results, base),
    ...drawn.map((chart, i) => ({ chart, half: i >= drawn.length % 2 })),
  ];
  if (isSweep && result.evaluations <= MOST.rows)
    blocks.push(
      caseTable(
        sample,
        [...variables.slice(0, MOST.tableColumns - 1), ...responses].slice(0, MOST.tableColumns),
        results.plant.study,
      ),
    );
  const share =
    sample.cases.length < (isSweep ? result.evaluations : sample.recorded)
      ? `The plots show an even sample of ${formatNumber(sample.cases.length)} cases; all are in cases.csv. `
      : '';
  const headline = driverHeadline(result)
    .replace(/ The one shown.*/, '')
    .replace(/:$/, '.');
  return { title: isSweep ? 'Sweep' : 'Optimization', intro: share + headline, blocks };
}
