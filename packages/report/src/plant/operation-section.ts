import { addInto, maxOf, minOf } from '#core';
import type { FlowRole, RunResults } from '#plant';
import type { Clock, Panel, Trace } from '../page/charts.js';
import type { Block, Section } from '../page/document.js';
import { packed } from '../page/packed-values.js';
import { dayText } from '../text/dates.js';
import { readableUnits } from '../text/format.js';
import { titled } from '../text/labels.js';
import { flowLabel, type Bus, type NamedFlow, type PlantView } from './buses.js';
import { clockOf, type Steps } from './clock.js';
import { hardestWeek, typicalDays } from './telling-days.js';

/** About 8 MB in the file. Beyond it, neighbouring steps are averaged. */
const MOST_VALUES = 1_500_000;

type Series = Omit<Trace, 'values'> & { readonly values: Readonly<Float64Array>; readonly factor: number };
type Plot = Omit<Panel, 'traces'> & { readonly series: readonly Series[] };

/** In the order of stacking, so that supply and shortfall together reach the load. */
const DRAWN: readonly FlowRole[] = ['made', 'stored', 'bought', 'sold', 'unmet', 'curtailed', 'used'];
/** These are drawn as one for the whole commodity. */
const POOLED: Partial<Record<FlowRole, string>> = { unmet: 'Unserved', curtailed: 'Curtailed' };

function total(flows: readonly NamedFlow[]): Readonly<Float64Array> {
  if (flows.length === 1) return flows[0].values;
  const values = new Float64Array(flows[0].values.length);
  for (const flow of flows) addInto(values, flow.values);
  return values;
}

function busPlot({ commodity, units: own, flows }: Bus): Plot {
  const { units, divisor } = readableUnits(maxOf(flows.map(({ values }) => maxOf(values))), own);
  const series = DRAWN.flatMap((role): Series[] => {
    const mark = role === 'used' ? 'line' : 'area';
    const found = flows.filter((flow) => flow.role === role && flow.yearly + flow.taken > 0);
    const factor = (role === 'sold' ? -1 : 1) / divisor;
    const pooled = POOLED[role];
    if (pooled && found.length > 0)
      return [{ label: pooled, mark, colour: found[0].colour, values: total(found), factor }];
    return found.map((flow) => ({
      label: flowLabel(flow),
      mark,
      colour: flow.colour,
      values: flow.values,
      factor,
    }));
  });
  const loads = flows.filter(({ kind }) => kind === 'load');
  if (loads.length > 0) {
    const label = loads.every(({ name }) => name === loads[0].name) ? loads[0].name : 'All loads';
    const { colour } = loads.find(({ role }) => role === 'served') ?? loads[0];
    series.push({ label, mark: 'target', colour, values: total(loads), factor: 1 / divisor });
  }
  return { title: titled(commodity), units, series };
}

function chargePlots({ charges }: PlantView): Plot[] {
  const series = charges.map(({ name: label, colour, values }): Series => ({
    label,
    colour,
    values,
    mark: 'range',
    factor: 100,
  }));
  return series.length > 0 ? [{ title: 'State of charge', units: '%', series }] : [];
}

/** Some steps of some plots, as means of `stride` steps. */
function excerpt(
  plots: readonly Plot[],
  clock: Clock,
  { from, to }: Steps,
  stride: number = 1,
): { clock: Clock; panels: Panel[] } {
  return {
    clock: {
      start: clock.start + from * clock.step,
      step: clock.step * stride,
      count: Math.ceil((to - from) / stride),
    },
    panels: plots.map(({ series, ...panel }) => ({
      ...panel,
      traces: series.map(({ values, factor, ...trace }) => ({
        ...trace,
        values: packed(values.subarray(from, to), factor, stride),
      })),
    })),
  };
}

function varies({ flows }: Bus): boolean {
  return flows.some(({ values }) => maxOf(values) - minOf(values) > 1e-9 * Math.abs(values[0]));
}

/** Typical days, the hardest week and the whole period. A commodity whose flows never change is not drawn. */
export function operationSection({ plant }: RunResults, view: PlantView): Section {
  const buses = view.buses.filter((bus) => !bus.isMinor && varies(bus));
  if (buses.length === 0) return { title: 'Operation', blocks: [] };
  const clock = clockOf(plant.time);
  const dateOf = (step: number): string => dayText(clock.start + step * clock.step);
  const plots = [...buses.map(busPlot), ...chargePlots(view)];
  const blocks: Block[] = [];
  const days = typicalDays(clock, buses[0]).map((day) => {
    const { clock: own, panels } = excerpt([plots[0]], clock, day);
    return { title: `${day.season}: ${dateOf(day.from)}`, clock: own, traces: panels[0].traces };
  });
  if (days.length > 0 && days[0].clock.count > 1)
    blocks.push({
      title: 'Typical days',
      chart: { kind: 'days', units: plots[0].units, days },
      caption: 'Each is the real day that is nearest to the mean day of its three months.',
    });
  const week = hardestWeek(clock, buses);
  if (week)
    blocks.push({
      title: `The hardest week: ${dateOf(week.from)} to ${dateOf(week.to - 1)}`,
      chart: { kind: 'time', isFixed: true, ...excerpt(plots, clock, week) },
      caption: `In these seven days ${week.reason}.`,
    });
  const stride = Math.ceil((plots.flatMap(({ series }) => series).length * clock.count) / MOST_VALUES);
  blocks.push({
    title: 'The whole period',
    chart: { kind: 'time', ...excerpt(plots, clock, { from: 0, to: clock.count }, stride) },
    caption:
      stride > 1
        ? `The finest values here are means of ${stride} steps. Every step is in timeseries.csv.`
        : undefined,
  });
  return {
    title: 'Operation',
    intro: 'Supply is stacked above zero. What is stored or sold is below it.',
    blocks,
  };
}
