import { maxOf } from '#core';
import { failed, LOSS_THRESHOLD, type HourRecord, type ResiliencyResults } from '#resiliency';
import { stepDate } from '../text/dates.js';
import { drawFigure, type FigureOptions } from './figure.js';

/** From ColorBrewer's yellow-orange-red scheme. */
const LOSS_COLOURS = ['#fed976', '#fd8d3c', '#f03b20', '#bd0026', '#67001f'];
const [SERVED, FAILED] = ['#dfe8f0', '#000000'];

/** The least round width, such as 200 or 500, of which the loss colours cover a range. */
function bandWidth(most: number): number {
  const least = most / LOSS_COLOURS.length;
  const unit = 10 ** Math.floor(Math.log10(least));
  return unit * ([1, 2, 2.5, 4, 5].find((factor) => factor * unit >= least) ?? 10);
}

/** Such as `4 Jun`, or in a study of several years `4 Jun, year 2`. Days count from 1. */
function dateOfDay(day: number, days: number): string {
  const date = stepDate(day, 24).replace(' 00:00', '');
  return days > 366 ? `${date}, year ${Math.ceil(day / 365)}` : date;
}

/** The days that get a label: the first of some months, or in a short period evenly spaced ones. */
function datedDays(days: number): number[] {
  const all = Array.from({ length: days }, (_, i) => i + 1);
  const marks = days < 90 ? all : all.filter((day) => stepDate(day, 24).startsWith('1 '));
  const most = days > 366 ? 6 : 12;
  return marks.filter((_, i) => i % Math.ceil(marks.length / most) === 0);
}

/** The unserved energy of the outage that starts at each hour of each day, as the text of an SVG file. */
export async function plotEueHeatMap(
  results: ResiliencyResults,
  options: FigureOptions = {},
): Promise<string> {
  const { perHour } = results;
  const { step_hours: step = 1 } = results.metadata;
  const most = maxOf(perHour.filter((record) => !failed(record)).map(({ EUE }) => EUE));
  const width = bandWidth(most);
  const edge = (band: number): number => Number((band * width).toPrecision(3));
  const bands = most > LOSS_THRESHOLD ? LOSS_COLOURS.slice(0, Math.ceil(most / width)) : [];
  const colourOf = (record: HourRecord): string => {
    if (failed(record)) return FAILED;
    return record.EUE > LOSS_THRESHOLD ? bands[Math.ceil(record.EUE / width) - 1] : SERVED;
  };
  const legend: [string, string][] = [
    ['No loss', SERVED],
    ...bands.map((colour, band): [string, string] => [`${edge(band)} to ${edge(band + 1)}`, colour]),
  ];
  if (perHour.some(failed)) legend.push(['Failed', FAILED]);
  // Neighbouring hours of one day and colour are drawn as one cell, which keeps the file small.
  const cells: { day: number; from: number; to: number; colour: string }[] = [];
  for (const record of perHour) {
    const begins = (record.hour - 1) * step;
    const [day, from, colour] = [Math.floor(begins / 24) + 1, begins % 24, colourOf(record)];
    const last = cells.at(-1);
    if (last?.day === day && last.to === from && last.colour === colour) last.to += step;
    else cells.push({ day, from, to: from + step, colour });
  }
  const days = Math.ceil((Math.max(results.metadata.n_hours ?? 1, perHour.at(-1)?.hour ?? 1) * step) / 24);
  const cell = { x1: ({ day }: { day: number }) => day - 0.5, x2: ({ day }: { day: number }) => day + 0.5 };
  return drawFigure(
    {
      title: 'Unserved energy (MWh) by the start of the outage',
      legend,
      panels: (plot) => [
        {
          x: {
            label: 'Date',
            domain: [0.5, days + 0.5],
            ticks: datedDays(days),
            tickFormat: (day: number) => dateOfDay(day, days),
          },
          y: { label: 'Time of day (h)', domain: [0, 24], ticks: [0, 6, 12, 18, 24] },
          color: { type: 'identity' },
          marks: [
            plot.rect(cells, { ...cell, y1: 'from', y2: 'to', fill: 'colour', shapeRendering: 'crispEdges' }),
            plot.frame(),
          ],
        },
      ],
    },
    options,
  );
}
