// What a levelized cost, a present cost or an annual cost is made of.
import { sum } from '#core';
import type { RunResults } from '#plant';
import type { BarChart } from '../page/charts.js';
import { WASTE } from '../text/colours.js';
import { readableUnits } from '../text/format.js';
import { keyWords } from '../text/key-words.js';
import { capitalized, titled } from '../text/labels.js';
import type { PlantView } from './buses.js';

export interface CostPart {
  readonly category: string;
  /** Absent for what belongs to the whole project. */
  readonly technology?: string;
  readonly value: number;
}

const CATEGORIES: Readonly<Record<string, string>> = {
  capex: 'Capital',
  replacement: 'Replacements',
  salvage: 'Value left at the end',
  opex: 'Upkeep',
  fixed_opex: 'Upkeep',
  variable_opex: 'Running, less sales',
  variable_cost: 'Running',
  bill: 'Bills, less sales',
  capex_credit: 'Credits',
  output_credit: 'Credits',
  sales_charges: 'Sales tax and fees',
  working_capital: 'Cash held in reserve',
  land_and_salvage: 'Land, less value left at the end',
  other_opex: 'Other running costs',
  other_revenue: 'Other income',
  plant: 'Capital',
  owners_costs: "Owner's costs",
  oxygen: 'Oxygen sold',
  meoh_capex: 'Capital',
  meoh_fopex: 'Upkeep',
  meoh_vopex: 'Running',
  meoh_syn_cat: 'Synthesis catalyst',
  meoh_atr_cat: 'Reformer catalyst',
  ng: 'Natural gas',
  elec: 'Electricity',
  h2: 'Hydrogen',
};
const PROJECT = 'Whole project';
/** Parts of the whole project below this share of the cost are drawn as one. */
const MINOR_SHARE = 0.005;

/** The parts of a levelized cost, which its finance model has as outputs. */
export function levelizedParts(name: string, { outputs }: RunResults): CostPart[] {
  const prefix = `${name}_breakdown:`;
  const parts = Object.entries(outputs).flatMap(([key, { value }]) => {
    if (!key.startsWith(prefix)) return [];
    const [category, ...rest] = key.slice(prefix.length).split(':');
    return { category, technology: rest.join(':') || undefined, value: Number(value) };
  });
  if (parts.length > 0) return parts;
  // A technology's own finance model names them `<whole>_<part>`. They count if the finest sum to the whole.
  const keys = Object.keys(outputs).filter((key) => key.startsWith(`${name}_`));
  const own = keys
    .filter((key) => !keys.some((finer) => finer.startsWith(`${key}_`)))
    .map((key) => ({ category: key.slice(name.length + 1), value: Number(outputs[key].value) }));
  const isWhole = Math.abs(sum(own.map(({ value }) => value)) / Number(outputs[name].value) - 1) < 1e-6;
  return isWhole && own.length > 1 ? own : [];
}

/** A bar for each kind of cost, the dearest first, in the colours of the technologies. */
export function costChart(all: readonly CostPart[], units: string, { colourOf }: PlantView): BarChart {
  const parts = all.filter(({ value }) => value !== 0);
  const whole = sum(parts.map(({ value }) => Math.abs(value)));
  const { units: label, divisor } = readableUnits(whole / 10, units);
  const minor = parts.filter(({ technology, value }) => !technology && Math.abs(value) < MINOR_SHARE * whole);
  const bars = parts.map((part) => ({
    row:
      minor.length > 1 && minor.includes(part)
        ? 'All else'
        : (CATEGORIES[part.category] ?? capitalized(keyWords(part.category))),
    group: part.technology ? titled(part.technology) : PROJECT,
    value: part.value / divisor,
  }));
  const totalOf = (row: string): number => sum(bars.map((bar) => (bar.row === row ? bar.value : 0)));
  const technologies = [...new Set(parts.flatMap(({ technology }) => technology ?? []))];
  return {
    kind: 'bars',
    label,
    groups: [...technologies.map(titled), PROJECT],
    colours: [...technologies.map(colourOf), WASTE],
    parts: bars.sort((a, b) => totalOf(b.row) - totalOf(a.row)),
  };
}
