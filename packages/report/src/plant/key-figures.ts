import { PerformanceModel } from '#converters';
import { mean } from '#core';
import type { RunResults } from '#plant';
import { formatQuantity } from '../text/format.js';
import { headlineNames } from '#plant';
import type { KeyFigure } from '../page/document.js';
import { capitalized, labelOf, shortName, words } from '../text/labels.js';

type Outputs = RunResults['outputs'];

function groupOf(name: string): string {
  return name.slice(0, name.lastIndexOf('.'));
}

/** What a finance subgroup sells, and the output that holds its yearly amount. */
function productOf(group: string, outputs: Outputs): { commodity: string; name: string } | undefined {
  for (const name of Object.keys(outputs)) {
    const commodity = name.startsWith(`${group}.`) && /_sum\.total_(.+)_produced$/.exec(name)?.[1];
    if (commodity) return { commodity: words(commodity), name };
  }
  return undefined;
}

function plainLabel(name: string, outputs: Outputs): string {
  if (/\.NPV[^.]*$/.test(name)) return 'Net present value';
  return `Levelized cost of ${productOf(groupOf(name), outputs)?.commodity ?? words(shortName(groupOf(name)))}`;
}

/** `Levelized cost of hydrogen` for `finance_subgroup_hydrogen.LCOH`. Those that would be alike name their subgroups. */
export function headlineLabel(name: string, results: RunResults): string {
  const label = plainLabel(name, results.outputs);
  const rivals = headlineNames(results).filter(
    (other) => other !== name && plainLabel(other, results.outputs) === label,
  );
  if (rivals.length === 0) return label;
  const own = rivals.some((other) => groupOf(other) === groupOf(name)) ? name : groupOf(name);
  if (label.endsWith(` ${words(shortName(own))}`)) return label;
  return `${label} (${words(shortName(own)).replaceAll('.', ', ')})`;
}

/** The output that a driver follows. On several weather years, its column is a mean. */
function objectiveOf(driver: RunResults['driver']): string | undefined {
  return driver?.columns.find(({ role }) => role === 'objective')?.name.replace(/^mean\((.*)\)$/, '$1');
}

/** The levelized costs and net present values: the objective first, then those that cover the most capital. */
export function rankedHeadlines(results: RunResults): string[] {
  const { outputs, driver } = results;
  const objective = objectiveOf(driver);
  const capital = (name: string): number =>
    Number(outputs[`${groupOf(name)}.total_capex_adjusted`]?.value ?? Infinity);
  return headlineNames(results).sort(
    (a, b) => +(b === objective) - +(a === objective) || capital(b) - capital(a) || 0,
  );
}

/** What the plant's producers make in a year, by commodity. */
function productFigures({ plant }: RunResults): KeyFigure[] {
  const products = new Map<string, { total: number; units: string }>();
  for (const technology of plant.technologies.values()) {
    const model = technology.performance;
    if (!(model instanceof PerformanceModel) || model.role !== 'producer') continue;
    // What only passes through was made upstream.
    if (technology.input(`${model.commodity}_in`)) continue;
    const name = technology.output(`annual_${model.commodity}_produced`)!;
    const { total = 0, units = plant.problem.describe(name).units! } = products.get(model.commodity) ?? {};
    products.set(model.commodity, { total: total + mean(plant.problem.getArray(name, { units })), units });
  }
  return [...products].map(([commodity, { total, units }]) => ({
    label: `${capitalized(words(commodity))} produced`,
    value: formatQuantity(total, units),
  }));
}

/** The figures at the top of a plant's report. Without finance they are what the plant makes. */
export function keyFigures(results: RunResults): KeyFigure[] {
  const { outputs, driver } = results;
  const figure = (label: string, name: string | undefined, note?: string): KeyFigure[] => {
    const output = outputs[name ?? ''];
    return output ? [{ label, value: formatQuantity(mean([output.value].flat()), output.units), note }] : [];
  };
  const names = rankedHeadlines(results);
  const objective = [objectiveOf(driver)].find((name) => name && !names.includes(name));
  const leading = [
    ...figure(labelOf(objective ?? ''), objective, 'the objective'),
    ...names.flatMap((name) => figure(headlineLabel(name, results), name)),
  ];
  if (names.length === 0) return [...leading, ...productFigures(results)];
  const group = groupOf(names[0]);
  const product = productOf(group, outputs);
  const note = names.some((name) => groupOf(name) !== group) ? `for ${words(shortName(group))}` : undefined;
  return [
    ...leading,
    ...figure('Capital cost', `${group}.total_capex_adjusted`, note),
    ...figure(
      `${capitalized(product?.commodity ?? '')} delivered`,
      product?.name,
      [note, 'mean over the life'].filter(Boolean).join(', '),
    ),
  ];
}
