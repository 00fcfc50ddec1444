// The parts of a report that only a plant file has.
import { sum } from '#core';
import type { Appraisal, RunResults } from '#plant';
import type { BarPart } from '../page/charts.js';
import type { Block, Section } from '../page/document.js';
import { assetTable } from '../text/appraisal-summary.js';
import { curtailmentLines, loadTable } from '../text/books-summary.js';
import { readableUnits } from '../text/format.js';
import { capitalized, words } from '../text/labels.js';
import { runningTotal, totalColumns } from './cash-flow-table.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const GROUPS: Readonly<Record<string, string>> = {
  capex: 'Capital',
  replacement: 'Replacement, less salvage',
  salvage: 'Replacement, less salvage',
  opex: 'Upkeep',
  variable_cost: 'Running',
  fuel: 'Running',
  bill: 'Running',
  capex_credit: 'Credits',
  output_credit: 'Credits',
};
const FINANCING = 'Tax and debt';

const whole = (amount: number): string =>
  Math.round(amount + 0)
    .toLocaleString('en-US')
    .replace(/^-0$/, '0');

function billBlocks({ outputs }: RunResults, { assets }: Appraisal): Block[] {
  return assets
    .filter(({ kind, unit }) => kind === 'supply' && unit === 'kWh')
    .map(({ name }) => {
      const row = (label: string, key: string): string[] => [
        label,
        ...[outputs[`${name}.${key}`].value].flat().map(whole),
      ];
      return {
        title: `${name}: the first year's bills`,
        table: [['', ...MONTHS], row('Bill (USD)', 'monthly_bill'), row('Peak (kW)', 'monthly_peak')],
      };
    });
}

export function assetSection(results: RunResults, appraisal: Appraisal): Section {
  const loads = loadTable(results.balances);
  return {
    title: 'Plant',
    intro: `Dispatch: ${appraisal.dispatch}`,
    blocks: [
      { table: assetTable(results, appraisal), caption: curtailmentLines(results.balances).join(' ') },
      ...(loads.length > 0 ? [{ table: loads }] : []),
      ...billBlocks(results, appraisal),
    ],
  };
}

function costBars({ cashFlow: { lines } }: Appraisal): Block {
  const { units, divisor } = readableUnits(sum(lines.map(({ annual }) => Math.abs(annual))), 'USD/year');
  const parts = new Map<string, BarPart>();
  for (const { asset: row = FINANCING, category, annual } of lines) {
    const group = GROUPS[category] ?? FINANCING;
    parts.set(`${row}.${group}`, {
      row,
      group,
      value: (parts.get(`${row}.${group}`)?.value ?? 0) - annual / divisor,
    });
  }
  const groups = [...new Set([...Object.values(GROUPS), FINANCING])];
  return {
    title: 'The annual cost',
    half: true,
    chart: { kind: 'bars', label: units, groups, parts: [...parts.values()] },
  };
}

function cashChart({ cashFlow: { net, savings } }: Appraisal): Block {
  const totals = runningTotal(savings ?? net);
  const { units, divisor } = readableUnits(Math.max(...totals.map(Math.abs)), 'USD');
  const title = savings ? 'Savings to date, against the baseline' : 'Cash flow to date';
  const points = totals.map((total, year) => [year, total / divisor] as const);
  return {
    title,
    half: true,
    chart: { kind: 'points', x: 'Year', y: units, layers: [{ label: title, mark: 'line', points }] },
  };
}

export function moneySection(appraisal: Appraisal): Section {
  const columns = totalColumns(appraisal);
  const heading = ['Year', ...columns.map(([name]) => `${capitalized(words(name))} (USD)`)];
  const rows = appraisal.cashFlow.net.map((_, year) => [
    String(year),
    ...columns.map(([, amounts]) => whole(amounts[year])),
  ]);
  const table = {
    title: 'Cash flow',
    caption: 'What is paid is negative. cash_flow.csv has each asset.',
    table: [heading, ...rows],
    folded: true,
  };
  return {
    title: 'Money',
    blocks: appraisal.cashFlow.lines.length > 0 ? [costBars(appraisal), cashChart(appraisal), table] : [],
  };
}

export function assumptionSection({ dispatch, notes, defaults }: Appraisal): Section {
  const rows = defaults.map(({ key, value, source }) => [key, value, source]);
  const used =
    rows.length > 0
      ? [{ title: 'Defaults that were used', table: [['Key', 'Value', 'Source'], ...rows] }]
      : [];
  return {
    title: 'Assumptions',
    blocks: [
      { table: [['How the figures came about'], [`Dispatch: ${dispatch}`], ...notes.map((note) => [note])] },
      ...used,
    ],
  };
}
