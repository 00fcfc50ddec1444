import { booksOf, type RunResults } from '#plant';
import type { Block, Section } from '../page/document.js';
import { assetTable } from '../text/appraisal-summary.js';
import { INK } from '../text/colours.js';
import { formatPercent, formatQuantity } from '../text/format.js';
import { titled, words } from '../text/labels.js';
import { technologyTable } from '../text/summary.js';
import type { PlantView } from './buses.js';

const HEADINGS: Readonly<Record<string, string>> = {
  CapEx: 'Capital cost',
  OpEx: 'Running cost',
  Asset: 'Technology',
};

/** What follows a quantity in the summary's cells, as a client would say it. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/ output\b/g, ' rated output'],
  [/(?<!gas) input\b/g, ' rated input'],
  [/ capacity(?=,|$)/g, ' of storage'],
  [/ charging\b/g, ' charging rate'],
  [/ connection\b/g, ' grid connection'],
  [/ passed on$/g, ' sent on, stored or not'],
  [/(?<=\/year) (?!discharged|sent on|rated)(?=[a-zA-Z])/g, ' of '],
];

function inWords(cell: string): string {
  return PHRASES.reduce((text, [pattern, phrase]) => text.replace(pattern, phrase), words(cell));
}

/** The heading and a row for each technology, but not for loads, nor for combiners, cables and feedstocks that cost nothing. */
export function equipmentTable(results: RunResults): string[][] {
  const { plant, appraisal } = results;
  if (appraisal) {
    // What is there already is not paid for again.
    const isThere = (name: string): boolean =>
      appraisal.assets.some((one) => one.name === name && one.isExisting);
    return assetTable(results, appraisal).map((row, i) =>
      i > 0 && row[2] && isThere(row[0]) ? row.with(2, '0 USD (existing)') : row,
    );
  }
  const { parts } = booksOf(plant);
  const [heading, ...rows] = technologyTable(plant, results);
  const shown = rows.flatMap((row) => {
    const own = parts.filter(({ technology }) => technology === row[0]);
    if (row.slice(1, -2).every((cell) => cell === '') && !row.slice(-2).some((cost) => parseFloat(cost)))
      return [];
    if (own.length === 0 || own.some(({ asset }) => asset.kind !== 'junction' && asset.kind !== 'load'))
      return [row];
    const costs = row.slice(-2);
    return costs.some((cost) => parseFloat(cost)) ? [[row[0], '', '', '', ...costs]] : [];
  });
  return [heading, ...shown];
}

function loadBlocks({ balances }: RunResults, view: PlantView): Block[] {
  const flows = view.buses.flatMap((bus) => bus.flows);
  // The demand of a store that only feeds a converter or a sale is a set point, and has no flows of its own.
  const rows = balances.loads
    .filter(({ technology }) => flows.some((flow) => flow.kind === 'load' && flow.technology === technology))
    .map(({ technology, commodity, demand, served, unmet }) => [
      view.loadName(technology, commodity),
      `${formatQuantity(demand.value, demand.units)} of ${words(commodity)}`,
      formatPercent(served),
      formatPercent(unmet),
    ]);
  const table = [['Load', 'Demand', 'Served', 'Unserved'], ...rows];
  return rows.length > 0 ? [{ table, stacks: true, colours: rows.map(() => INK) }] : [];
}

export function designSection(results: RunResults, view: PlantView): Section {
  const [heading, ...rows] = equipmentTable(results);
  const equipment: Block = {
    table: [
      heading.map((name) => HEADINGS[name] ?? name),
      ...rows.map(([name, ...rest]) => [titled(name), ...rest.map(results.appraisal ? words : inWords)]),
    ],
    stacks: true,
    colours: rows.map(([name]) => view.colourOf(name)),
    caption: results.appraisal
      ? undefined
      : "Production and running costs are means over the plant's life. Costs are in each technology's own dollar year.",
  };
  return { title: 'Design', blocks: [...(rows.length > 0 ? [equipment] : []), ...loadBlocks(results, view)] };
}
