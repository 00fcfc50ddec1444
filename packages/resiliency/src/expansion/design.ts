import type { LeastCostPlan } from '#control/sizing';
import type { FlowsOfKind, Size } from '#converters/assets';
import { addInto } from '#core';
import { nameOf, type ExpansionModel, type Pool } from './assets.js';
import type { CandidateSite, CandidateStore, CandidateUnit, Line, Zone } from './inputs/system.js';

/** A site or a thermal unit, and how much of it is built. */
export type BuiltSite = CandidateSite & { readonly sizeMW: number };
export type BuiltUnit = CandidateUnit & { readonly sizeMW: number; readonly output: Float64Array };

export interface BuiltStore extends CandidateStore {
  readonly chargeMW: number;
  readonly dischargeMW: number;
  readonly energyMWh: number;
  readonly charge: Float64Array;
  readonly discharge: Float64Array;
  /** In MWh, at the end of each hour. */
  readonly stock: Float64Array;
}

/** A zone's flows in each hour, in MW. */
export interface ZoneFlows {
  readonly id: string;
  readonly load: Float64Array;
  readonly solar: Float64Array;
  readonly solarCurtailed: Float64Array;
  readonly wind: Float64Array;
  readonly windCurtailed: Float64Array;
  readonly thermal: Float64Array;
  readonly hydro: Float64Array;
  readonly nuclear: Float64Array;
  readonly otherRenewables: Float64Array;
  /** Trade with the world outside. Lines between zones are not in it. */
  readonly imports: Float64Array;
  readonly exports: Float64Array;
  /** The stores' charge less their discharge. */
  readonly netCharge: Float64Array;
  /** The load, less all that wind and PV offer, hydro, nuclear and other renewables. */
  readonly netLoad: Float64Array;
  /** What one more MWh of load would cost, in USD. */
  readonly price: Float64Array;
}

/** The sizes, and how everything runs. */
export interface ExpansionDesign {
  readonly sites: readonly BuiltSite[];
  readonly units: readonly BuiltUnit[];
  readonly stores: readonly BuiltStore[];
  readonly zones: readonly ZoneFlows[];
  /** The flow is in MW, from `from` to `to`. Absent without a network. */
  readonly lines?: readonly (Line & { readonly flow: Float64Array })[];
}

/** The LP's plan as a design, and in each zone and hour the surplus that only a store's losses took. */
export interface Reading {
  readonly design: ExpansionDesign;
  /** By zone: what the LP burned by charging and discharging at once. */
  readonly burned: ReadonlyMap<string, Float64Array>;
  /** By zone: the part of that which curtailment could not replace. */
  readonly stranded: ReadonlyMap<string, Float64Array>;
}

export function totalOf(hours: number, series: readonly Float64Array[]): Float64Array {
  const total = new Float64Array(hours);
  for (const values of series) addInto(total, values);
  return total;
}

/** Where the LP burns free energy in a store's losses, wind and PV are curtailed instead, at the same cost. */
export function readDesign(model: ExpansionModel, plan: LeastCostPlan): Reading {
  const { system } = model;
  const total = (series: readonly Float64Array[]): Float64Array => totalOf(system.hours, series);
  const valueOf = (size: Size): number => (typeof size === 'number' ? size : plan.sizes.get(size)!);
  const flowsOf = <K extends keyof FlowsOfKind>(_: K, name: string): FlowsOfKind[K] =>
    plan.flows.assets.get(name) as FlowsOfKind[K];
  const sitesOf = ({ sites }: Pool): BuiltSite[] =>
    sites.map(({ site, size, scale }) => ({
      ...site,
      sizeMW: valueOf(size) === size.max ? site.maxMW : scale * valueOf(size),
    }));
  const units = model.units.map(({ unit, size }) => ({
    ...unit,
    sizeMW: valueOf(size),
    output: flowsOf('converter', nameOf.plant(unit)).output,
  }));
  const stores = model.stores.map(({ store, chargeRate, dischargeRate, capacity }) => {
    const { output, soc } = flowsOf('store', nameOf.store(store));
    const [chargeMW, dischargeMW, energyMWh] = [chargeRate, dischargeRate, capacity].map(valueOf);
    const [charge, discharge] = [-1, 1].map((sign) => output.map((net) => Math.max(0, sign * net)));
    return {
      ...store,
      chargeMW,
      dischargeMW,
      energyMWh,
      charge,
      discharge,
      stock: soc.map((share) => share * energyMWh),
    };
  });
  const stranded = new Map([...plan.flows.spilled].map(([zone, spill]) => [zone, spill.slice()]));

  function renewable(
    zone: string,
    technology: Pool['technology'],
  ): [used: Float64Array, curtailed: Float64Array] {
    const pool = model.pools.find((other) => other.zone === zone && other.technology === technology);
    if (pool === undefined) return [total([]), total([])];
    const spill = stranded.get(zone) ?? total([]);
    const used = flowsOf('source', pool.name).output.map((output, hour) => {
      const cut = Math.min(output, spill[hour]);
      spill[hour] -= cut;
      return output - cut;
    });
    const offer = total([]);
    for (const { factors, sizeMW } of sitesOf(pool)) addInto(offer, factors, sizeMW);
    return [used, offer.map((offered, hour) => Math.max(0, offered - used[hour]))];
  }

  function zoneFlows(zone: Zone): ZoneFlows {
    const { id, load, nuclear, otherRenewables } = zone;
    const [[solar, solarCurtailed], [wind, windCurtailed]] = [
      renewable(id, 'Solar PV'),
      renewable(id, 'Wind'),
    ];
    const hydro = zone.hydroBudget ? flowsOf('converter', nameOf.hydro(zone)).output : zone.hydro;
    const offered = total([solar, solarCurtailed, wind, windCurtailed, hydro, nuclear, otherRenewables]);
    const own = stores.filter((store) => store.zone === id);
    return {
      ...{ id, load, solar, solarCurtailed, wind, windCurtailed, hydro, nuclear, otherRenewables },
      thermal: total(units.flatMap((unit) => (unit.zone === id ? [unit.output] : []))),
      imports: system.imports ? flowsOf('supply', 'imports').bought : total([]),
      exports: system.exports ? flowsOf('supply', 'exports').sold : total([]),
      netCharge: total(
        own.map(({ charge, discharge }) => charge.map((rate, hour) => rate - discharge[hour])),
      ),
      netLoad: load.map((demand, hour) => demand - offered[hour]),
      price: plan.prices[id],
    };
  }

  const lines = system.lines?.map((line) => {
    const [forward, backward] = (['forward', 'backward'] as const).map(
      (way) => flowsOf('converter', nameOf.line(line, way)).output,
    );
    return { ...line, flow: forward.map((rate, hour) => rate - backward[hour]) };
  });
  const sites = model.pools
    .toSorted((a, b) => Number(a.technology === 'Wind') - Number(b.technology === 'Wind'))
    .flatMap(sitesOf);
  const design = { sites, units, stores, zones: system.zones.map(zoneFlows), lines };
  return { design, burned: plan.flows.spilled, stranded };
}
