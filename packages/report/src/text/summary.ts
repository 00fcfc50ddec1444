import { PerformanceModel, type LinkedTechnology } from '#converters';
import { mean } from '#core';
import type { Plant, PlantResults, RunResults } from '#plant';
import { summarizeDesign } from './design-summary.js';
import { summarizeDriver } from './driver-summary.js';
import { formatQuantity, formatTable } from './format.js';

/** Levelized costs and net present values, which finance models name by convention. */
export const HEADLINE = /\.(LCO[A-Z]|NPV)\w*$/;
const COLUMNS = ['Technology', 'Size', 'Production', 'Capacity factor', 'CapEx', 'OpEx'];

function technologyRow(technology: LinkedTechnology, { outputs }: PlantResults, plant: Plant): string[] {
  const valueOf = (name: string): number => mean([outputs[technology.output(name) ?? '']?.value ?? 0].flat());
  const show = (name: string): string => {
    const variable = technology.output(name) ?? technology.input(name);
    if (!variable) return '';
    return formatQuantity(
      mean(plant.problem.getArray(variable)),
      plant.problem.describe(variable).units ?? 'unitless',
    );
  };
  const commodity =
    technology.performance instanceof PerformanceModel ? technology.performance.commodity : '';
  const sizes = technology.models
    .flatMap((model) => Object.entries(model.sizeVariables))
    .flatMap(([name, label]) => (show(name) ? [`${show(name)} ${label}`] : []));
  const production = show(`annual_${commodity}_produced`);
  return [
    technology.name,
    sizes.join(', '),
    production && `${production} ${commodity}`,
    production && `${(100 * valueOf('capacity_factor')).toFixed(1)}%`,
    show('CapEx'),
    technology.output('OpEx') ? formatQuantity(valueOf('OpEx') + valueOf('VarOpEx'), 'USD/year') : '',
  ];
}

/** The heading and a row for each technology that has a size or a cost. OpEx is fixed plus variable. */
export function technologyTable(plant: Plant, results: PlantResults): string[][] {
  const rows = [...plant.technologies.values()].map((technology) =>
    technologyRow(technology, results, plant),
  );
  return [COLUMNS, ...rows.filter((row) => row.slice(1).some(Boolean))];
}

/** The levelized costs and net present values, without the parts that a technology names `<whole>_<part>`. */
export function headlineNames({ outputs }: PlantResults): string[] {
  const names = Object.keys(outputs).filter(
    (name) => HEADLINE.test(name) && typeof outputs[name].value === 'number',
  );
  return names.filter(
    (name) => name.startsWith('finance_subgroup_') || !names.some((whole) => name.startsWith(`${whole}_`)),
  );
}

/** The name and value of each headline figure. */
function headlineFigures(results: PlantResults): string[][] {
  return headlineNames(results).map((name) => {
    const { value, units } = results.outputs[name];
    return [name, formatQuantity(Number(value), units)];
  });
}

/** What `plantwright run` prints: the driver's best case, the technologies, the headline figures and outages. */
export function summarizeRun(results: RunResults): string {
  const { plant, driver, resiliency } = results;
  const tables = [technologyTable(plant, results), headlineFigures(results)];
  return [
    ...(driver ? [summarizeDriver(driver)] : []),
    ...tables.filter((rows) => rows.length > 0).map(formatTable),
    ...(resiliency ? [summarizeDesign(results, resiliency)] : []),
  ].join('\n\n');
}
