import type { RunResults, Study, UncertainFigure } from '#plant';
import type { Block, Finding, Section } from '../page/document.js';
import { labelOf, labelsOf, withUnits } from '../text/labels.js';
import {
  asKnown,
  methodOf,
  P90_MEANING,
  percentileTable,
  scaleOf,
  showFigure,
  weatherYearTable,
} from '../text/uncertainty-summary.js';

/** The first figures are the cost and NPV, or the levelized costs. */
const MOST_CHARTED = 2;
const MOST_ROWS = 12;

/** Words for some names, which tell them apart. */
function namingOf(named: readonly { readonly name: string }[], study?: Study): (name: string) => string {
  const names = named.map(({ name }) => name);
  const labels = labelsOf(names, study);
  return (name) => labels[names.indexOf(name)];
}

function tornadoBlock(figure: UncertainFigure, title: string, naming: (name: string) => string): Block {
  const { units, divisor } = scaleOf(figure);
  const rows = figure.tornado.slice(0, MOST_ROWS).map(({ name, least, greatest }) => ({
    label: naming(name),
    least: { at: least.at, value: least.value / divisor },
    greatest: { at: greatest.at, value: greatest.value / divisor },
  }));
  const more = figure.tornado.length > MOST_ROWS ? ` These are the ${MOST_ROWS} that move it most.` : '';
  return {
    title: `${title}: what moves it`,
    caption: `Each value changes alone, from the base case of ${showFigure(figure, figure.base)}. A range goes to its ends, and a normal or lognormal value to its own P10 and P90.${more}`,
    chart: { kind: 'tornado', label: withUnits(title, units), base: figure.base / divisor, rows },
  };
}

function curveBlock(figure: UncertainFigure, title: string): Block[] {
  if (!figure.percentiles) return [];
  const { units, divisor } = scaleOf(figure);
  const points = figure.percentiles.curve.map((value, percent) => [value / divisor, percent] as const);
  const layers = [
    { label: 'All samples', mark: 'line', points },
    { label: 'P10, P50 and P90', mark: 'ring', points: [points[10], points[50], points[90]] },
  ] as const;
  const chart = { kind: 'points', x: withUnits(title, units), y: 'Samples below it (%)', layers } as const;
  return [{ title: `${title}: how likely`, half: true, chart }];
}

export function uncertaintySection({ uncertainty, plant }: RunResults): Section {
  const title = 'Uncertainty';
  if (!uncertainty) return { title, blocks: [] };
  const { figures, varied, notes } = uncertainty;
  const [naming, variedNaming] = [namingOf(figures), namingOf(varied, plant.study)];
  const charted = figures.slice(0, MOST_CHARTED).filter(({ tornado }) => tornado.length > 0);
  const tableBlock = (heading: string, table: string[][], caption?: string): Block[] =>
    table.length > 1 ? [{ title: heading, caption, table, stacks: table[0].length > 2 }] : [];
  const assumed = varied.map(({ name, distribution }) => [variedNaming(name), distribution]);
  return {
    title,
    intro: [methodOf(uncertainty), ...notes].join(' '),
    blocks: [
      ...tableBlock(
        'The likely range',
        percentileTable(uncertainty, naming),
        `${P90_MEANING} After ± comes the standard error of the sampling, which more samples make smaller.`,
      ),
      ...charted.map((figure) => tornadoBlock(figure, naming(figure.name), variedNaming)),
      ...charted.flatMap((figure) => curveBlock(figure, naming(figure.name))),
      ...tableBlock(
        'Each weather year',
        weatherYearTable(uncertainty, naming),
        "Each row is the plant's whole life, with that year's weather in every year.",
      ),
      ...tableBlock(
        'What is uncertain',
        [['Value', 'Taken to be'], ...assumed],
        'Each is drawn independently of the others.',
      ),
    ],
  };
}

/** For the top of the report: the range of the first figure, and what moves it most. */
export function uncertaintyFindings({ uncertainty, plant }: RunResults): Finding[] {
  const figure = uncertainty?.figures[0];
  const widest = figure?.tornado[0];
  if (!widest) return [];
  const { percentiles } = figure;
  const show = (estimate: { readonly value: number; readonly standardError?: number }): string =>
    showFigure(figure, asKnown(estimate));
  const sentences = [
    percentiles &&
      `${labelOf(figure.name)} is between ${show(percentiles.p10)} (P10) and ${show(percentiles.p90)} (P90) in 8 of 10 samples.`,
    `${percentiles ? 'It' : labelOf(figure.name)} depends most on “${namingOf(uncertainty!.varied, plant.study)(widest.name)}”, which alone takes it from ${show(widest.least)} to ${show(widest.greatest)}.`,
    uncertainty!.notes.length > 0 && 'Read the notes under Uncertainty before relying on this.',
  ];
  return [{ topic: 'Range', text: sentences.filter(Boolean).join(' ') }];
}
