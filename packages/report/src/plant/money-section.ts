import { maxOf, sum } from '#core';
import type { CashAccount } from '#finance';
import { paybackYears } from '#finance/life-cycle';
import { booksOf, type Appraisal, type RunResults } from '#plant';
import type { PointLayer } from '../page/charts.js';
import type { Block, Section } from '../page/document.js';
import { formatColumn, formatQuantity, readableUnits } from '../text/format.js';
import { inSentence, titled } from '../text/labels.js';
import type { PlantView } from './buses.js';
import { runningTotal, totalColumns } from './cash-flow-table.js';
import { costChart, levelizedParts } from './cost-parts.js';
import { headlineLabel, rankedHeadlines } from './key-figures.js';

/** The cash flow behind a levelized cost or a net present value, if its finance model gives one. */
export function accountOf(name: string, { plant }: RunResults): CashAccount | undefined {
  const { port } = plant.problem.access(name).source;
  return booksOf(plant)
    .accounts.find(({ model }) => Object.values(model).includes(port))
    ?.model.cashAccount?.();
}

function cashChart(title: string, amounts: readonly number[], basis: string): Block {
  const totals = runningTotal(amounts);
  const { units, divisor } = readableUnits(maxOf(totals.map(Math.abs)), 'USD');
  const byYear = (values: readonly number[]): PointLayer['points'] =>
    values.map((value, year) => [year, value / divisor]);
  const payback = paybackYears(amounts);
  const layers: PointLayer[] = [
    { label: 'In the year', mark: 'columns', points: byYear(amounts) },
    { label: 'To date', mark: 'line', points: byYear(totals) },
    ...(payback
      ? [
          {
            label: `Paid back after ${payback.toFixed(1)} years`,
            mark: 'ring',
            points: [[payback, 0]],
          } as const,
        ]
      : []),
  ];
  return {
    title,
    half: true,
    chart: { kind: 'points', x: 'Year', y: units, layers },
    caption: `${basis} Nothing is discounted.`,
  };
}

function netColumns(net: readonly number[]): [string, readonly number[]][] {
  return [
    ['In the year', net],
    ['To date', runningTotal(net)],
  ];
}

function cashTable(columns: readonly (readonly [string, readonly number[]])[]): Block {
  const cells = columns.map(([, amounts]) => formatColumn(amounts, Infinity));
  const rows = cells[0].map((_, year) => [String(year), ...cells.map((column) => column[year])]);
  return {
    title: 'The cash flow, year by year (USD)',
    table: [['Year', ...columns.map(([name]) => name)], ...rows],
    caption: 'What is paid is below zero.',
    folded: 'on screen',
  };
}

function appraisalBlocks(appraisal: Appraisal, view: PlantView): Block[] {
  const { lines, net, savings } = appraisal.cashFlow;
  if (lines.length === 0) return [];
  const parts = lines.map(({ asset, category, annual }) => ({ category, technology: asset, value: -annual }));
  const total = formatQuantity(sum(parts.map(({ value }) => value)), 'USD/year');
  return [
    {
      title: `Annual cost: ${total}`,
      half: true,
      chart: costChart(parts, 'USD/year', view),
      caption: 'Each cost is spread as a level payment over the life.',
    },
    savings?.some(Boolean)
      ? cashChart('Savings against the baseline', savings, "It is the baseline's spending less the plant's.")
      : cashChart('Cash flow', net, 'It is all that the plant pays and earns.'),
    cashTable(
      savings
        ? totalColumns(appraisal).map(([name, amounts]) => [
            name === 'net' ? 'This plant' : titled(name),
            amounts,
          ])
        : netColumns(net),
    ),
  ];
}

/** The parts of each levelized cost and net present value, and the cash flow of the chief one. */
function financeBlocks(results: RunResults, view: PlantView): Block[] {
  const names = rankedHeadlines(results);
  const isValue = (name: string): boolean => results.outputs[name].units === 'USD';
  const accounts = new Map(names.map((name) => [name, accountOf(name, results)]));
  const [chief] = [...names.filter(isValue), ...names].filter((name) => accounts.get(name));
  const [first, ...others] = names.flatMap((name): Block[] => {
    const { value, units } = results.outputs[name];
    const costs = accounts.get(name)?.costs;
    const parts = costs ?? levelizedParts(name, results);
    if (!parts.some((part) => part.value !== 0)) return [];
    const spent = sum(parts.map((part) => part.value));
    const [label, amount] = [headlineLabel(name, results), formatQuantity(Number(value), units)];
    return [
      {
        title: costs ? `Present value of the costs: ${formatQuantity(spent, units)}` : `${label}: ${amount}`,
        caption:
          costs && `Sales are worth ${formatQuantity(Number(value) + spent, units)}. ${label}: ${amount}.`,
        half: true,
        chart: costChart(parts, units, view),
      },
    ];
  });
  const cash = accounts.get(chief);
  return [
    ...(first ? [first] : []),
    ...(cash
      ? [
          cashChart(
            names.length > 1
              ? `Cash flow behind the ${inSentence(headlineLabel(chief, results))}`
              : 'Cash flow',
            cash.net,
            cash.basis,
          ),
        ]
      : []),
    ...others,
    ...(cash ? [cashTable(netColumns(cash.net))] : []),
  ];
}

export function moneySection(results: RunResults, view: PlantView): Section {
  const { appraisal } = results;
  return {
    title: 'Costs',
    blocks: appraisal ? appraisalBlocks(appraisal, view) : financeBlocks(results, view),
  };
}
