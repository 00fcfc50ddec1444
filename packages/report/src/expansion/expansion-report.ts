import { HOURS_PER_YEAR, maxOf, minOf } from '#core';
import { totalOf, type ExpansionResults, type ZoneFlows } from '#resiliency/expansion';
import type { Panel, Trace } from '../page/charts.js';
import type { Block, KeyFigure, Report } from '../page/document.js';
import { packed } from '../page/packed-values.js';
import { SPARE, USUAL } from '../text/colours.js';
import { recordSection, type RunRecord } from '../page/record-section.js';
import { configText } from '../text/config-text.js';
import { formatNumber, formatPercent, formatQuantity, readableUnits } from '../text/format.js';
import { stemOf, words } from '../text/labels.js';
import { cleanShare, plantTable, power, proofOf, storeTable } from './expansion-text.js';
import { costsOf, energyOf } from './summary-rows.js';

export interface ExpansionRun {
  readonly file: string;
  /** The study, with its defaults. */
  readonly config: object;
  readonly results: ExpansionResults;
  readonly warnings: readonly string[];
}

const COLOURS = new Map<string, string>([
  ['Nuclear and other', SPARE[0]],
  ['Hydro', USUAL.source],
  ['Wind', USUAL.wind],
  ['Solar PV', USUAL.solar],
  ['Thermal', USUAL.converter],
  ['Stores, net', USUAL.store],
  ['Imports, net', USUAL.supply],
]);

type Series = readonly [label: string, mark: Trace['mark'], values: Float64Array];

const MOST_UNFOLDED = 12;
/** With more zones than this, they share one panel. */
const MOST_ZONE_PANELS = 4;
const COST_GROUPS = [
  ['Capital', 'capital'],
  ['Fixed O&M', 'fom'],
  ['Variable O&M', 'vom'],
  ['Fuel', 'fuel'],
] as const;

function keyFigures(results: ExpansionResults): KeyFigure[] {
  const { totalCost, system } = results;
  const energy = (flow: Exclude<keyof ZoneFlows, 'id'>): number => energyOf(results, flow);
  const curtailed = energy('solarCurtailed') + energy('windCurtailed');
  const offered = curtailed + energy('solar') + energy('wind');
  const isYear = Math.abs(system.hours - HOURS_PER_YEAR) <= 24 && energy('load') > 0;
  return [
    {
      label: 'Total cost',
      value: formatQuantity(totalCost, 'USD'),
      note: isYear ? 'for one year' : `with ${formatNumber(system.hours)} hours of running costs`,
    },
    ...(isYear
      ? [
          {
            label: 'Cost of the load',
            value: `${formatNumber(totalCost / energy('load'))} USD/MWh`,
            note: 'hydro and must-run count as free',
          },
        ]
      : []),
    {
      label: 'Clean share',
      value: formatPercent(cleanShare(results)),
      note: `the target is ${formatPercent(system.scalars.GenMix_Target)}`,
    },
    {
      label: 'Curtailed',
      value: formatPercent(offered && curtailed / offered),
      note: 'of what wind and PV offer',
    },
  ];
}

function designBlocks(results: ExpansionResults): Block[] {
  const { sites, units, lines, atMax } = results;
  const stores = storeTable(results);
  const rows = [...sites, ...units]
    .filter(({ sizeMW }) => sizeMW > 0)
    .map(({ id, technology, zone, sizeMW, maxMW }) => {
      const saving = atMax.find(({ name }) => name === `${technology} ${id}`)?.saving;
      return [
        id,
        technology,
        ...(lines ? [zone] : []),
        power(sizeMW),
        power(maxMW),
        saving ? formatQuantity(saving, 'USD') : '',
      ];
    });
  const heading = [
    'Plant',
    'Technology',
    ...(lines ? ['Area'] : []),
    'Size',
    'At most',
    'One more MW would save',
  ];
  return [
    { table: plantTable(results) },
    ...(stores.length > 0 ? [{ table: stores }] : []),
    ...(rows.length > 0
      ? [
          {
            title: 'The plants that are built',
            table: [heading, ...rows],
            folded: rows.length > MOST_UNFOLDED,
          },
        ]
      : []),
  ];
}

function costBlock(results: ExpansionResults): Block {
  const { plants, stores, imports, exports } = costsOf(results);
  const parts = [
    ...[...plants, ...stores].flatMap((costs) =>
      COST_GROUPS.map(([group, key]) => ({ row: costs.name, group, value: costs[key] })),
    ),
    { row: 'Imports', group: 'Trade', value: imports },
    { row: 'Exports', group: 'Trade', value: -exports },
  ].filter(({ value }) => value !== 0);
  const { units, divisor } = readableUnits(maxOf([0, ...parts.map(({ value }) => Math.abs(value))]), 'USD');
  const groups = [...COST_GROUPS.map(([group]) => group), 'Trade'];
  return {
    chart: {
      kind: 'bars',
      label: units,
      groups,
      parts: parts.map((part) => ({ ...part, value: part.value / divisor })),
    },
  };
}

/** Series that stay at zero are left out, and so is a panel without any. */
function panelOf(title: string, units: string, series: readonly Series[]): Panel[] {
  const traces = series
    .filter(([, , values]) => maxOf(values) > 1e-6 || minOf(values) < -1e-6)
    .map(([label, mark, values]) => ({
      label,
      mark,
      colour: COLOURS.get(label),
      values: packed(values, 1, 1),
    }));
  return traces.length > 0 ? [{ title, units, traces }] : [];
}

function balancePanel(title: string, hours: number, zones: readonly ZoneFlows[]): Panel[] {
  const total = (...flows: Exclude<keyof ZoneFlows, 'id'>[]): Float64Array =>
    totalOf(
      hours,
      zones.flatMap((zone) => flows.map((flow) => zone[flow])),
    );
  const negative = (values: Float64Array): Float64Array => values.map((value) => -value);
  return panelOf(title, 'MW', [
    ['Nuclear and other', 'area', total('nuclear', 'otherRenewables')],
    ['Hydro', 'area', total('hydro')],
    ['Wind', 'area', total('wind')],
    ['Solar PV', 'area', total('solar')],
    ['Thermal', 'area', total('thermal')],
    ['Stores, net', 'area', negative(total('netCharge'))],
    ['Imports, net', 'area', totalOf(hours, [total('imports'), negative(total('exports'))])],
    ['Load', 'target', total('load')],
  ]);
}

function operationBlock({ zones, stores, lines = [], system: { hours } }: ExpansionResults): Block {
  const isByZone = zones.length > 1 && zones.length <= MOST_ZONE_PANELS;
  const charges = stores
    .filter(({ energyMWh }) => energyMWh > 0)
    .map(({ id, stock, energyMWh }): Series => [
      id,
      'range',
      stock.map((amount) => (100 * amount) / energyMWh),
    ]);
  const panels = [
    ...(isByZone
      ? zones.flatMap((zone) => balancePanel(`Power in ${zone.id}`, hours, [zone]))
      : balancePanel('Power', hours, zones)),
    ...panelOf(
      'Lines',
      'MW',
      lines.map(({ id, from, to, flow }) => [`${id}: ${from} to ${to}`, 'range', flow]),
    ),
    ...panelOf('State of charge', '%', charges),
    ...panelOf(
      'Marginal price',
      'USD/MWh',
      zones.map(({ id, price }) => [zones.length > 1 ? id : 'Price', 'range', price]),
    ),
  ];
  const clock = {
    start: Date.UTC(hours === HOURS_PER_YEAR + 24 ? 2000 : 2001, 0, 1),
    step: 3_600_000,
    count: hours,
  };
  return { chart: { kind: 'time', clock, panels }, caption: 'Hour 1 is drawn as the start of 1 January.' };
}

export function expansionReport(
  { file, config, results, warnings }: ExpansionRun,
  record: RunRecord,
): Report {
  const { system, sites, units, stores, zones, checks } = results;
  const scalars = Object.entries(system.scalars).map(([name, value]) => [name, String(value)]);
  return {
    title: stemOf(file) === 'study' ? 'Capacity expansion' : `Capacity expansion: ${words(stemOf(file))}`,
    summary: proofOf(results),
    facts: [
      `${formatNumber(system.hours)} hours`,
      ...(zones.length > 1 ? [`${zones.length} areas`] : []),
      `${formatNumber(sites.length + units.length + stores.length)} candidate sites, units and stores`,
    ],
    figures: keyFigures(results),
    checks,
    warnings,
    sections: [
      { title: 'Design', blocks: designBlocks(results) },
      {
        title: 'Costs',
        intro: 'The parts sum to the total cost. Revenue is below zero.',
        blocks: [costBlock(results)],
      },
      { title: 'Operation', blocks: [operationBlock(results)] },
      recordSection(record, [
        { title: 'The scalars that were used', table: [['Parameter', 'Value'], ...scalars], folded: true },
        { title: 'The study, with its defaults', code: configText(config), folded: true },
      ]),
    ],
  };
}
