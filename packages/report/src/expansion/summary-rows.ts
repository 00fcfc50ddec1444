// The rows of SDOM's `OutputSummary`, in its order and with its names.
import { dot, sum } from '#core';
import type { BuiltStore, ExpansionResults, ZoneFlows } from '#resiliency/expansion';

export type SummaryRow = readonly [metric: string, technology: string, value: number, unit: string];
type Entry = readonly [technology: string, value: number];

const USD = '$US';
const ratio = (a: number, b: number): number => (b > 0 ? a / b : 0);

/** The hours for which a full store can give its whole power. */
export function durationOf({ efficiency, energyMWh, dischargeMW }: BuiltStore): number {
  return ratio(efficiency * energyMWh, dischargeMW);
}

export function cyclesOf({ discharge, energyMWh }: BuiltStore): number {
  return ratio(sum(discharge), energyMWh);
}

/** A flow's total over all zones and hours, in MWh. */
export function energyOf({ zones }: ExpansionResults, flow: Exclude<keyof ZoneFlows, 'id'>): number {
  return sum(zones.map((zone) => sum(zone[flow])));
}

/** What a technology or store costs, in USD. */
export interface Costs {
  readonly name: string;
  readonly capital: number;
  readonly fom: number;
  readonly vom: number;
  readonly fuel: number;
}

function paidPower({ costRatio, chargeMW, dischargeMW }: BuiltStore): number {
  return costRatio * chargeMW + (1 - costRatio) * dischargeMW;
}

/** With the imports' cost, less the exports' revenue, they add up to the total cost. */
export function costsOf({ sites, units, stores, zones, system }: ExpansionResults): {
  plants: Costs[];
  stores: Costs[];
  imports: number;
  exports: number;
} {
  const plants = ['Thermal', 'Solar PV', 'Wind'].map((name) => {
    const own = [...units, ...sites].filter(({ technology }) => technology === name);
    const running = (price: 'vom' | 'fuelCost'): number =>
      name === 'Thermal' ? sum(units.map((unit) => unit[price] * sum(unit.output))) : 0;
    const fixed = (price: 'capitalCost' | 'fom'): number =>
      sum(own.map((plant) => plant[price] * plant.sizeMW));
    return {
      name,
      capital: fixed('capitalCost'),
      fom: fixed('fom'),
      vom: running('vom'),
      fuel: running('fuelCost'),
    };
  });
  return {
    plants,
    stores: stores.map((store) => ({
      name: store.id,
      capital: store.powerCapitalCost * paidPower(store) + store.energyCapitalCost * store.energyMWh,
      fom: store.fom * paidPower(store),
      vom: store.vom * sum(store.discharge),
      fuel: 0,
    })),
    imports: system.imports ? dot(zones[0].imports, system.imports.price) : 0,
    exports: system.exports ? dot(zones[0].exports, system.exports.price) : 0,
  };
}

export function summaryRows(results: ExpansionResults): SummaryRow[] {
  const costs = costsOf(results);
  const [thermal, ...renewables] = costs.plants;
  const rows = (metric: string, unit: string, entries: readonly Entry[]): SummaryRow[] =>
    entries.map(([technology, value]) => [metric, technology, value, unit]);
  const totalled = (metric: string, unit: string, entries: readonly Entry[]): SummaryRow[] =>
    rows(metric, unit, [...entries, ['All', sum(entries.map(([, value]) => value))]]);
  const byStore = (value: (store: BuiltStore) => number): Entry[] =>
    results.stores.map((store) => [store.id, value(store)]);
  const byCost = (list: readonly Costs[], value: (item: Costs) => number): Entry[] =>
    list.map((item) => [item.name, value(item)]);
  const capacityOf = ({ name }: Costs): number =>
    sum(
      [...results.units, ...results.sites].map(({ technology, sizeMW }) =>
        technology === name ? sizeMW : 0,
      ),
    );
  const energy = (flow: Exclude<keyof ZoneFlows, 'id'>): number => energyOf(results, flow);
  const discharged = byStore(({ discharge }) => sum(discharge));
  const curtailed = energy('solarCurtailed') + energy('windCurtailed');
  const all = [...costs.plants, ...costs.stores];
  return [
    ['Total cost', '', results.totalCost, USD],
    ...totalled('Capacity', 'MW', byCost(costs.plants, capacityOf)),
    ...totalled(
      'Charge power capacity',
      'MW',
      byStore(({ chargeMW }) => chargeMW),
    ),
    ...totalled(
      'Discharge power capacity',
      'MW',
      byStore(({ dischargeMW }) => dischargeMW),
    ),
    ...totalled(
      'Average power capacity',
      'MW',
      byStore(({ chargeMW, dischargeMW }) => (chargeMW + dischargeMW) / 2),
    ),
    ...totalled(
      'Energy capacity',
      'MWh',
      byStore(({ energyMWh }) => energyMWh),
    ),
    ...rows('Duration', 'h', byStore(durationOf)),
    ...totalled('Total generation', 'MWh', [
      ['Thermal', energy('thermal')],
      ['Solar PV', energy('solar')],
      ['Wind', energy('wind')],
      ['Other renewables', energy('otherRenewables')],
      ['Hydro', energy('hydro')],
      ['Nuclear', energy('nuclear')],
      ...discharged,
    ]),
    ...rows('Total Imports/Exports', 'MWh', [
      ['Imports', energy('imports')],
      ['Exports', energy('exports')],
    ]),
    ...totalled('Storage energy discharging', 'MWh', discharged),
    ['Total demand', 'demand', energy('load'), 'MWh'],
    ...totalled(
      'Storage energy charging',
      'MWh',
      byStore(({ charge }) => sum(charge)),
    ),
    ...totalled(
      'CAPEX',
      USD,
      byCost([...renewables, thermal], ({ capital }) => capital),
    ),
    ...totalled(
      'Power-CAPEX',
      USD,
      byStore((store) => store.powerCapitalCost * paidPower(store)),
    ),
    ...totalled(
      'Energy-CAPEX',
      USD,
      byStore((store) => store.energyCapitalCost * store.energyMWh),
    ),
    ...totalled(
      'Total-CAPEX',
      USD,
      byCost(costs.stores, ({ capital }) => capital),
    ),
    ...totalled(
      'FOM',
      USD,
      byCost(all, ({ fom }) => fom),
    ),
    ...totalled(
      'VOM',
      USD,
      byCost([thermal, ...costs.stores], ({ vom }) => vom),
    ),
    ['Fuel-Cost', 'Thermal', thermal.fuel, USD],
    // SDOM leaves the fuel out of this.
    ...totalled(
      'OPEX',
      USD,
      byCost(all, ({ fom, vom, fuel }) => fom + vom + fuel),
    ),
    ['Cost', 'Imports Cost', costs.imports, USD],
    ['Revenue', 'Exports Revenue', costs.exports, USD],
    ...rows('Equivalent number of cycles', '-', byStore(cyclesOf)),
    ...totalled('Total VRE curtailment', 'MWh', [
      ['Solar PV', energy('solarCurtailed')],
      ['Wind', energy('windCurtailed')],
    ]),
    [
      'VRE curtailment percentage',
      'All',
      100 * ratio(curtailed, curtailed + energy('solar') + energy('wind')),
      '%',
    ],
  ];
}
