import { PerformanceModel, type LinkedTechnology } from '#converters';
import { mean } from '#core';
import { headlineNames, type Plant, type PlantResults, type RunResults } from '#plant';
import { assetTable, headlinesOf } from './appraisal-summary.js';
import { curtailmentLines, loadTable, summarizeChecks } from './books-summary.js';
import { summarizeDesign } from './design-summary.js';
import { summarizeDriver } from './driver-summary.js';
import { formatQuantity, formatTable } from './format.js';
import { summarizeUncertainty } from './uncertainty-summary.js';

const COLUMNS = ['Technology', 'Size', 'Production', 'Capacity factor', 'CapEx', 'OpEx'];

function technologyRow(
  technology: LinkedTechnology,
  { outputs, balances }: RunResults,
  plant: Plant,
): string[] {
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
  // The output of a store of H2Integrate 0.7 holds the supply that passes it, and a load's is what it is served.
  const discharged = balances.discharged[technology.name];
  const isStore = technology.performance?.role === 'storage';
  const isLoad =
    balances.loads.some((load) => load.technology === technology.name) &&
    technology.performance?.role === 'router';
  const amount = discharged
    ? formatQuantity(discharged.value, discharged.units)
    : show(`annual_${commodity}_produced`);
  const production = isLoad || !commodity ? '' : amount;
  // A net flow's own factor is below zero, by the store's losses.
  const factor =
    isStore && technology.output('standard_capacity_factor') ? 'standard_capacity_factor' : 'capacity_factor';
  const what = !isStore ? commodity : discharged ? 'discharged' : 'passed on';
  return [
    technology.name,
    sizes.join(', '),
    production && `${production} ${what}`,
    production && `${(100 * valueOf(factor)).toFixed(1)}%`,
    show('CapEx'),
    technology.output('OpEx') ? formatQuantity(valueOf('OpEx') + valueOf('VarOpEx'), 'USD/year') : '',
  ];
}

/** The heading and a row for each technology that has a size or a cost. OpEx is fixed plus variable. */
export function technologyTable(plant: Plant, results: RunResults): string[][] {
  const rows = [...plant.technologies.values()].map((technology) =>
    technologyRow(technology, results, plant),
  );
  return [COLUMNS, ...rows.filter((row) => row.slice(1).some(Boolean))];
}

/** The name and value of each headline figure. */
function headlineFigures(results: PlantResults): string[][] {
  return headlineNames(results).map((name) => {
    const { value, units } = results.outputs[name];
    return [name, formatQuantity(Number(value), units)];
  });
}

/** What `plantwright run` prints: the driver's best case, the technologies, the loads, the headline figures, outages and checks. */
export function summarizeRun(results: RunResults): string {
  const { plant, driver, resiliency, balances, checks, appraisal } = results;
  const table = (rows: string[][]): string[] => (rows.length > 0 ? [formatTable(rows)] : []);
  const service = [...table(loadTable(balances)), ...curtailmentLines(balances)];
  return [
    ...(driver ? [summarizeDriver(driver)] : []),
    ...table(appraisal ? assetTable(results, appraisal) : technologyTable(plant, results)),
    ...(service.length > 0 ? [service.join('\n')] : []),
    ...table(
      appraisal
        ? headlinesOf(results, appraisal).map(({ label, value, name }) => [label, value, name])
        : headlineFigures(results),
    ),
    ...(appraisal ? [[`Dispatch: ${appraisal.dispatch}`, ...appraisal.notes].join('\n')] : []),
    ...(resiliency ? [summarizeDesign(results, resiliency)] : []),
    ...(results.uncertainty ? [summarizeUncertainty(results.uncertainty)] : []),
    summarizeChecks(checks),
  ].join('\n\n');
}
