// What a plant file's run says, in the summary and in the report.
import type { Appraisal, AppraisedAsset, PlantResults } from '#plant';
import { formatNumber, formatQuantity } from './format.js';
import { words } from './labels.js';

export interface Headline {
  readonly label: string;
  readonly value: string;
  /** The output that holds it. */
  readonly name: string;
}

const LABELS: Readonly<Record<string, string>> = {
  'plant.CapEx': 'Capital cost',
  'plant.annual_cost': 'Annual cost',
  'baseline.annual_cost': "Baseline's annual cost",
  'plant.NPV': 'Net present value',
  'plant.IRR': 'Rate of return',
  'plant.payback': 'Payback',
  'plant.LCOE': 'Cost of electricity',
  'plant.LCOH': 'Cost of hydrogen',
  'plant.LCOA': 'Cost of ammonia',
  'plant.LCOM': 'Cost of methanol',
  'plant.LCOS': 'Cost of steel',
  'plant.renewable_share': 'Renewable share',
  'plant.CO2': 'CO2',
  'baseline.CO2': "Baseline's CO2",
};

function show(value: number, units: string): string {
  if (units === 'year') return value === Infinity ? 'never' : `${value.toFixed(1)} years`;
  return units === 'unitless' ? `${(100 * value).toFixed(1)}%` : formatQuantity(value, units);
}

/** The figures that a client asks for, without those that a plant does not have. */
export function headlinesOf({ outputs }: PlantResults, { cashFlow }: Appraisal): Headline[] {
  const others = Object.keys(outputs).filter(
    (name) => name.startsWith('plant.LCO') && !Object.hasOwn(LABELS, name),
  );
  const changesNothing = cashFlow.savings?.every((amount) => amount === 0);
  return [...Object.keys(LABELS), ...others]
    .filter((name) => name in outputs && !(changesNothing && /^baseline|NPV|payback/.test(name)))
    .map((name) => ({
      name,
      label: LABELS[name] ?? words(name.slice('plant.'.length).replace(/^LCO_/, 'Cost_of_')),
      value: show(Number(outputs[name].value), outputs[name].units),
    }));
}

function assetRow(
  { name, kind, sizes, output, input, unit }: AppraisedAsset,
  { outputs }: PlantResults,
): string[] {
  const own = (key: string, as: (value: number, units: string) => string): string[] => {
    const found = outputs[`${name}.${key}`];
    return found ? [as(Number(found.value), found.units)] : [];
  };
  const yearly = (amount: number): string => formatQuantity(amount, `${unit}/year`);
  const remarks = [
    ...own('bill', (value, units) => `bill ${formatQuantity(value, units)}`),
    ...(kind === 'supply' && input > 0 ? [`exports ${yearly(input)}`] : []),
    ...own('capacity_factor', (value) => `${(100 * value).toFixed(1)}% capacity factor`),
    ...own('cycles', (value) => `${Math.round(value)} cycles`),
    ...own('fuel_used', (value, units) => `burns ${formatQuantity(value, units)}`),
    ...own('run_hours', (value) => `runs ${formatNumber(Math.round(value))} h`),
    ...own('mean_consumption', (value) => `${value.toFixed(1)} kWh/kg`),
  ];
  const size = sizes.map((one) => `${formatQuantity(one.value, one.unit)}${one.isChosen ? ' (chosen)' : ''}`);
  return [name, size.join(', '), own('CapEx', formatQuantity).join(), yearly(output), remarks.join(', ')];
}

/** The heading and a row for each asset but the loads. */
export function assetTable(results: PlantResults, { assets }: Appraisal): string[][] {
  const rows = assets.filter(({ kind }) => kind !== 'load').map((asset) => assetRow(asset, results));
  return [['Asset', 'Size', 'CapEx', 'Delivers', 'In the first year'], ...rows];
}
