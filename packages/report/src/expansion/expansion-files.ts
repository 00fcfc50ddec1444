import { csvRow, sum } from '#core';
import type { ExpansionResults, ZoneFlows } from '#resiliency/expansion';
import type { OutputFile } from '../output-file.js';
import { resultsFile } from '../plant/result-files.js';
import { summaryRows } from './summary-rows.js';

type Row = readonly (string | number)[];

const GENERATION: readonly (readonly [heading: string, flow: Exclude<keyof ZoneFlows, 'id'>])[] = [
  ['Solar PV Generation', 'solar'],
  ['Solar PV Curtailment', 'solarCurtailed'],
  ['Wind Generation', 'wind'],
  ['Wind Curtailment', 'windCurtailed'],
  ['All Thermal Generation', 'thermal'],
  ['Hydro Generation', 'hydro'],
  ['Nuclear Generation', 'nuclear'],
  ['Other Renewables Generation', 'otherRenewables'],
  ['Imports', 'imports'],
  ['Storage Charge/Discharge', 'netCharge'],
  ['Exports', 'exports'],
  ['Load', 'load'],
  ['Net Load', 'netLoad'],
];
const PRICES = [
  ...['hour', 'area_id', 'marginal_price_USD_per_MWh', 'generation_component_USD_per_MWh'],
  ...['congestion_component_USD_per_MWh', 'supply_balance_dual', 'line_congestion_dual_sum'],
  ...['pricing_method', 'pricing_status'],
];
const HOURS_AT_ONCE = 200;

const table = (rows: readonly Row[]): string => rows.map((row) => csvRow(row)).join('');

/** @param rowsOf Takes the hour from 0, and as it is written, from 1. */
function* hourly(
  hours: number,
  headings: Row,
  rowsOf: (index: number, hour: number) => readonly Row[],
): Iterable<string> {
  let text = csvRow(headings);
  for (let index = 0; index < hours; index++) {
    text += table(rowsOf(index, index + 1));
    if ((index + 1) % HOURS_AT_ONCE > 0) continue;
    yield text;
    text = '';
  }
  yield text;
}

function summaryCsv(results: ExpansionResults): string {
  // The units are our own text, and SDOM's `-` must not be guarded as a formula is.
  const lines = summaryRows(results).map(
    ([metric, technology, value, unit]) => `${csvRow([metric, technology, 1, value]).trimEnd()},${unit}\n`,
  );
  return csvRow(['Metric', 'Technology', 'Run', 'Optimal Value', 'Unit']) + lines.join('');
}

/** The first area's price is the cost of generation. What another's differs by is congestion. */
function priceRows({ zones, status }: ExpansionResults, index: number): Row[] {
  const base = zones[0].price[index];
  return zones.map(({ id, price: { [index]: price } }) => [
    ...[index + 1, id, price, base, price - base, -price, price - base],
    ...['expansion_lp_duals', status === 'optimal' ? 'available' : 'approximate'],
  ]);
}

function outputsOf({
  totalCost,
  bound,
  gap,
  sites,
  units,
  stores,
}: ExpansionResults): Record<string, { value: number; units: string }> {
  const sizes = [
    ...[...sites, ...units].map(({ technology, id, sizeMW }) => {
      const kind = { 'Solar PV': 'solar', Wind: 'wind', Thermal: 'thermal' }[technology];
      return [`${kind}.${id}.size`, sizeMW, 'MW'] as const;
    }),
    ...stores.flatMap(({ id, chargeMW, dischargeMW, energyMWh }) => [
      [`storage.${id}.charge_power`, chargeMW, 'MW'] as const,
      [`storage.${id}.discharge_power`, dischargeMW, 'MW'] as const,
      [`storage.${id}.capacity`, energyMWh, 'MW*h'] as const,
    ]),
  ];
  return {
    'plant.total_cost': { value: totalCost, units: 'USD' },
    'plant.total_cost_bound': { value: bound, units: 'USD' },
    'plant.gap': { value: gap, units: 'unitless' },
    ...Object.fromEntries(sizes.map(([name, value, unit]) => [name, { value, units: unit }])),
  };
}

/**
 * SDOM's output files, and `results.json`. Written into a folder, they are a design for `loadDesignedSystem`.
 * @param name The case's name, as in `OutputSummary_NAME.csv`.
 *
 * @example
 * ```ts
 * for (const { name, content } of expansionFiles(results, 'base'))
 *   if (content !== undefined) await writeFile(join('out', name), content);
 * ```
 */
export function expansionFiles(results: ExpansionResults, name: string): OutputFile[] {
  const { sites, units, stores, zones, lines, system } = results;
  const file = (kind: string, content: OutputFile['content']): OutputFile => ({
    name: `Output${kind}_${name}.csv`,
    content,
  });
  const flows = GENERATION.map(([heading]) => `${heading} (MW)`);
  const flowsAt = (some: readonly ZoneFlows[], index: number): number[] =>
    GENERATION.map(([, flow]) => sum(some.map((zone) => zone[flow][index])));
  const area = (zone: string): string[] => (lines ? [zone] : []);
  const { hours } = system;
  return [
    file('Summary', summaryCsv(results)),
    file(
      'InstalledPowerPlants',
      table([
        [
          'Plant ID',
          'Technology',
          'Installed Capacity (MW)',
          'Max Capacity (MW)',
          'Capacity Fraction',
          ...area('Area'),
        ],
        ...[...sites, ...units].map(({ id, technology, sizeMW, maxMW, zone }) => [
          id,
          technology,
          sizeMW,
          maxMW,
          maxMW && sizeMW / maxMW,
          ...area(zone),
        ]),
      ]),
    ),
    // A study may replace scalars, and an outage study of the design needs those that it ran with.
    file('Scalars', table([['Parameter', 'Value'], ...Object.entries(system.scalars)])),
    file(
      'Generation',
      hourly(hours, ['Scenario', 'Hour', ...flows], (i, hour) => [[name, hour, ...flowsAt(zones, i)]]),
    ),
    file(
      'Storage',
      hourly(
        hours,
        ['Hour', 'Technology', 'Charging power (MW)', 'Discharging power (MW)', 'State of charge (MWh)'],
        (i, hour) =>
          stores.map(({ id, charge, discharge, stock }) => [hour, id, charge[i], discharge[i], stock[i]]),
      ),
    ),
    file(
      'ThermalGeneration',
      hourly(hours, ['Hour', ...units.map(({ id }) => id)], (i, hour) => [
        [hour, ...units.map(({ output }) => output[i])],
      ]),
    ),
    file(
      'GenerationPerArea',
      lines &&
        hourly(hours, ['Scenario', 'Area', 'Hour', ...flows], (i, hour) =>
          zones.map((zone) => [name, zone.id, hour, ...flowsAt([zone], i)]),
        ),
    ),
    file(
      'InterregionalExchanges',
      lines &&
        hourly(
          hours,
          ['line_id', 'from_area', 'to_area', 'Hour', 'Flow (MW)', 'LineCap_FT (MW)', 'LineCap_TF (MW)'],
          (i, hour) =>
            lines.map(({ id, from, to, flow, forward, backward }) => [
              id,
              from,
              to,
              hour,
              flow[i],
              forward[i],
              backward[i],
            ]),
        ),
    ),
    { name: 'marginal_prices.csv', content: hourly(hours, PRICES, (i) => priceRows(results, i)) },
    resultsFile({ outputs: outputsOf(results), checks: results.checks }),
  ];
}
