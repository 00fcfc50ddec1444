import type { TimeGrid } from '#converters';
import { addInto, dot, maxOf, sum } from '#core';
import type { Block } from '../page/document.js';
import { MONTHS } from '../text/dates.js';
import { formatColumn, readableUnits } from '../text/format.js';
import { titled } from '../text/labels.js';
import { discharge, flowLabel, type Bus, type NamedFlow } from './buses.js';
import { clockOf, monthsOf } from './clock.js';

type Values = Readonly<Float64Array>;

/** A value for each calendar month. */
interface Column {
  readonly heading: string;
  readonly values: readonly number[];
}

/** Sums and peaks by calendar month. Over several years, a sum is the mean of theirs. */
class Months {
  readonly #spans;
  /** Those that the period has, in its order. */
  readonly shown: readonly number[];

  constructor(private readonly time: TimeGrid) {
    this.#spans = monthsOf(clockOf(time));
    this.shown = [...new Set(this.#spans.map(({ month }) => month))];
  }

  /** @param price Multiplies each step. */
  amounts(values: Values, price: number | Values = 1): number[] {
    const scale = this.time.stepHours / Math.max(1, Math.round(this.time.years));
    const totals = MONTHS.map(() => 0);
    for (const { from, to, month } of this.#spans) {
      const own = values.subarray(from, to);
      totals[month] +=
        scale * (typeof price === 'number' ? price * sum(own) : dot(own, price.subarray(from, to)));
    }
    return totals;
  }

  peaks(flows: readonly NamedFlow[]): number[] {
    const total = new Float64Array(this.time.steps);
    for (const { values } of flows) addInto(total, values);
    const peaks = MONTHS.map(() => 0);
    for (const { from, to, month } of this.#spans)
      peaks[month] = Math.max(peaks[month], maxOf(total.subarray(from, to)));
    return peaks;
  }
}

function added(columns: readonly (readonly number[])[]): number[] {
  return MONTHS.map((_, month) => sum(columns.map((values) => values[month])));
}

function amountColumns({ flows }: Bus, months: Months): Column[] {
  const own = ['made', 'bought', 'stored', 'used', 'sold', 'served']
    .flatMap((role) => flows.filter((flow) => flow.role === role))
    .flatMap((flow) => {
      const { name, role, values } = flow;
      if (role !== 'stored') return { heading: flowLabel(flow), values: months.amounts(values) };
      const [out, net] = [months.amounts(discharge(values)), months.amounts(values)];
      return [
        { heading: `${name} out`, values: out },
        { heading: `${name} in`, values: out.map((amount, month) => amount - net[month]) },
      ];
    });
  const together = Object.entries({ curtailed: 'Curtailed', unmet: 'Unserved' }).flatMap(
    ([role, heading]) => {
      const parts = flows.filter((flow) => flow.role === role).map(({ values }) => months.amounts(values));
      return parts.length > 0 ? { heading, values: added(parts) } : [];
    },
  );
  return [...own, ...together];
}

/** A tariff's own bills, or else purchases less sales at their prices. */
function billsOf({ flows }: Bus, months: Months): number[] | undefined {
  const parts = flows.flatMap(({ role, values, price, bills }) => {
    if (bills || price === undefined) return bills ? [bills] : [];
    return [months.amounts(values, price).map((amount) => (role === 'sold' ? -amount : amount))];
  });
  return parts.length > 0 ? added(parts) : undefined;
}

/** One commodity's amounts, peaks and bills in each month. @param baseline The bills without the plant. */
export function monthlyBlock(bus: Bus, time: TimeGrid, baseline?: readonly number[]): Block {
  const months = new Months(time);
  const cells = (
    { heading, values }: Column,
    whole: typeof sum,
    divisor: number,
    like?: number,
  ): string[] => {
    const shown = [...months.shown.map((month) => values[month]), whole(values)];
    return [
      heading,
      ...formatColumn(
        shown.map((value) => value / divisor),
        like,
      ),
    ];
  };
  const amounts = amountColumns(bus, months);
  const most = maxOf(amounts.flatMap(({ values }) => values));
  const { units, divisor } = readableUnits(most / 10, bus.amountUnits);
  const peaks = Object.entries({ 'Peak load': ['served', 'unmet'], 'Peak bought': ['bought'] }).flatMap(
    ([name, roles]) => {
      const own = bus.flows.filter(({ role }) => roles.includes(role));
      if (own.length === 0) return [];
      const values = months.peaks(own);
      const readable = readableUnits(maxOf(values) / 10, bus.units);
      return [cells({ heading: `${name} (${readable.units})`, values }, maxOf, readable.divisor)];
    },
  );
  const bills = billsOf(bus, months);
  const money = Object.entries({ 'Bill (USD)': bills, 'Baseline bill (USD)': bills && baseline }).flatMap(
    ([heading, values]) => (values ? [cells({ heading, values }, sum, 1)] : []),
  );
  const columns = [
    ['Month', ...months.shown.map((month) => MONTHS[month]), months.shown.length === 12 ? 'Year' : 'All'],
    ...amounts.map((column) => cells(column, sum, divisor, most / divisor)),
    ...peaks,
    ...money,
  ];
  return {
    title: `${titled(bus.commodity)} by month (${units})`,
    table: columns[0].map((_, row) => columns.map((column) => column[row])),
    hasTotal: true,
    caption: [
      bus.flows.some(({ role }) => role === 'curtailed') && "A source's column leaves out what is curtailed.",
      bills && 'A bill is net of sales, so one below zero is income.',
    ]
      .filter(Boolean)
      .join(' '),
  };
}
