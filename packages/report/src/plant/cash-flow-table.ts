import { columnHeading, csvRow } from '#core';
import type { Appraisal } from '#plant';

type Column = readonly [name: string, amounts: readonly number[]];

export function runningTotal(amounts: readonly number[]): number[] {
  let total = 0;
  return amounts.map((amount) => (total += amount));
}

/** The plant's net flow, and against a baseline that one's and the savings. */
export function totalColumns({ cashFlow: { net, baseline, savings } }: Appraisal): Column[] {
  if (!baseline || !savings) return [['net', net]];
  return [
    ['net', net],
    ['baseline', baseline],
    ['savings', savings],
    ['cumulative_savings', runningTotal(savings)],
  ];
}

/** `cash_flow.csv`: a row for each year from 0, and a column for each asset's each kind of payment. */
export function cashFlowCsv(appraisal: Appraisal): string {
  const { lines, net } = appraisal.cashFlow;
  const columns = [
    ...lines.map(({ asset, category, amounts }): Column => [
      asset === undefined ? category : `${asset}.${category}`,
      amounts,
    ]),
    ...totalColumns(appraisal),
  ];
  const heading = csvRow(['year', ...columns.map(([name]) => columnHeading(name, 'USD'))]);
  return (
    heading + net.map((_, year) => csvRow([year, ...columns.map(([, amounts]) => amounts[year])])).join('')
  );
}
