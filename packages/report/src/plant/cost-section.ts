import { sum } from '#core';
import type { RunResults } from '#plant';
import { formatQuantity, readableUnits } from '../text/format.js';
import type { BarPart } from '../page/charts.js';
import type { Block, Section } from '../page/document.js';
import { capitalized, shortName, words } from '../text/labels.js';
import { headlineLabel, rankedHeadlines } from './key-figures.js';

const GROUPS: Readonly<Record<string, string>> = {
  capex: 'Capital',
  replacement: 'Replacement',
  fixed_opex: 'Fixed OpEx',
  variable_opex: 'Variable OpEx',
};
const OTHER = 'Taxes and other';
/** Parts below this share of the whole are drawn as one. */
const MINOR_SHARE = 0.005;

/** The parts of one levelized cost: technologies from the dearest, then what belongs to the whole project. */
function partsOf(name: string, { outputs }: RunResults): BarPart[] {
  const prefix = `${name}_breakdown:`;
  const [technologies, project] = [new Map<string, BarPart[]>(), [] as BarPart[]];
  for (const [key, { value }] of Object.entries(outputs)) {
    if (!key.startsWith(prefix) || typeof value !== 'number' || value === 0) continue;
    const [category, ...rest] = key.slice(prefix.length).split(':');
    const row = rest.join(':');
    const part = { row, group: GROUPS[category] ?? OTHER, value };
    if (row) technologies.set(row, [...(technologies.get(row) ?? []), part]);
    else project.push({ ...part, row: capitalized(words(category)) });
  }
  const total = (parts: readonly BarPart[]): number => sum(parts.map(({ value }) => value));
  const minor = project.filter(({ value }) => Math.abs(value / Number(outputs[name].value)) < MINOR_SHARE);
  return [
    ...[...technologies.values()].sort((a, b) => total(b) - total(a)).flat(),
    ...project
      .filter((part) => minor.length === 1 || !minor.includes(part))
      .sort((a, b) => b.value - a.value),
    ...(minor.length > 1 ? [{ row: 'All else', group: OTHER, value: total(minor) }] : []),
  ];
}

/** The parts that a technology's own finance model names `<whole>_<part>`, if the finest of them sum to the whole. */
function ownPartsOf(name: string, { outputs }: RunResults): BarPart[] {
  const keys = Object.keys(outputs).filter((key) => key.startsWith(`${name}_`) && !key.includes(':'));
  const parts = keys
    .filter((key) => !keys.some((finer) => finer.startsWith(`${key}_`)))
    .map((key) => ({ row: words(key.slice(name.length + 1)), group: '', value: Number(outputs[key].value) }));
  const isWhole = Math.abs(sum(parts.map(({ value }) => value)) / Number(outputs[name].value) - 1) < 1e-6;
  return isWhole && parts.length > 1 ? parts.sort((a, b) => b.value - a.value) : [];
}

export function costSection(results: RunResults): Section {
  const { outputs } = results;
  const costs = rankedHeadlines(results)
    .map((name) => ({ name, parts: [...partsOf(name, results), ...ownPartsOf(name, results)] }))
    .filter(({ parts }) => parts.length > 0);
  const blocks = costs.map(({ name, parts }, i): Block => {
    const { value, units } = outputs[name];
    const label = headlineLabel(name, outputs);
    return {
      title: `${label}: ${formatQuantity(Number(value), units)}`,
      caption: costs.some((other) => other.name !== name && headlineLabel(other.name, outputs) === label)
        ? shortName(name)
        : undefined,
      half: i >= costs.length % 2,
      chart: {
        kind: 'bars',
        label: readableUnits(0, units).units,
        groups: [...Object.values(GROUPS), OTHER],
        parts,
      },
    };
  });
  const intro = 'The parts sum to the levelized cost. Credits are below zero.';
  return { title: 'Costs', intro, blocks };
}
