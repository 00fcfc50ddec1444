import type { TimeGrid } from '#converters';
import { maxOf, minOf, unitConversion, unitsAreCompatible } from '#core';
import type { RunResults } from '#plant';
import { formatQuantity, readableUnits } from '../text/format.js';
import type { Clock, Panel } from '../page/charts.js';
import type { Block, Section } from '../page/document.js';
import { packed } from '../page/packed-values.js';
import { assetSeries } from './asset-series.js';
import { plantSeries, type PlantSeries } from './plant-series.js';

/** About 8 MB in the file. Beyond it, neighbouring steps are averaged. */
const MOST_VALUES = 1_500_000;

/** Weather files of 8,760 hours have no 29 February, whatever their year. */
function clockOf({ start, hours, steps, stepSeconds }: TimeGrid, stride: number): Clock {
  const { year = 1, month, day, seconds } = start;
  const isLeap = hours === 8784 || (month === 2 && day === 29) || (year % 4 === 0 && hours % 8760 !== 0);
  return {
    start: Date.UTC(isLeap ? 2000 : 2001, month - 1, day, 0, 0, seconds),
    step: 1000 * stepSeconds * stride,
    count: Math.ceil(steps / stride),
  };
}

function panelOf(series: readonly PlantSeries[], stride: number): Panel {
  const [{ panel: title, units: common }] = series;
  const factors = series.map(({ units }) => unitConversion(units, common).factor);
  const peak = maxOf(series.map(({ values }, i) => maxOf(values) * factors[i]).filter(Number.isFinite));
  const { units, divisor } =
    title === 'State of charge'
      ? { units: '%', divisor: unitConversion('percent', common).factor }
      : readableUnits(peak, common);
  const traces = series.map(({ label, mark, values }, i) => ({
    label,
    mark,
    values: packed(values, factors[i] / divisor, stride),
  }));
  return { title, units, traces };
}

function isSteady({ values }: PlantSeries): boolean {
  return maxOf(values) - minOf(values) <= 1e-9 * Math.abs(values[0]);
}

function timeBlock(groups: readonly PlantSeries[][], time: TimeGrid): Block {
  const stride = Math.ceil((groups.flat().length * time.steps) / MOST_VALUES);
  const panels = groups.map((group) => panelOf(group, stride));
  const caption = `The finest values here are means of ${stride} steps. Every step is in timeseries.csv.`;
  return {
    chart: { kind: 'time', clock: clockOf(time, stride), panels },
    caption: stride > 1 ? caption : undefined,
  };
}

/** A panel for each commodity, for the stores and for headroom. One that would be flat becomes rows of a table. */
export function operationSection({ plant, appraisal }: RunResults): Section {
  const groups: PlantSeries[][] = [];
  for (const series of appraisal ? assetSeries(plant, appraisal.assets) : plantSeries(plant)) {
    const group = groups.find(
      ([{ panel, units }]) => panel === series.panel && unitsAreCompatible(units, series.units),
    );
    if (group) group.push(series);
    else groups.push([series]);
  }
  const varying = groups.filter((group) => !group.every(isSteady));
  const rows = groups
    .filter((group) => !varying.includes(group))
    .flat()
    .map(({ panel, label, values, units }) => [panel, label, formatQuantity(values[0], units)]);
  return {
    title: 'Operation',
    blocks: [
      ...(varying.length > 0 ? [timeBlock(varying, plant.time)] : []),
      ...(rows.length > 0
        ? [{ title: 'The same in every step', table: [['Quantity', 'Technology', 'Value'], ...rows] }]
        : []),
    ],
  };
}
