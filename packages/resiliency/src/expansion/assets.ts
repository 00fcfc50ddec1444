// An expansion's system as assets on buses: one bus for each zone. rows.ts adds what assets cannot say.
import type { ChosenSize, LinearAsset, LinearPlant, Size } from '#converters/assets';
import { maxOf, sum } from '#core';
import type {
  CandidateSite,
  CandidateStore,
  CandidateUnit,
  ExpansionSystem,
  Line,
  Zone,
} from './inputs/system.js';

/** The names of the assets. The user's own names need be unique only within their kind. */
export const nameOf = {
  load: ({ id }: Zone): string => `load of ${id}`,
  hydro: ({ id }: Zone): string => `hydro of ${id}`,
  mustRun: ({ id }: Zone): string => `must-run of ${id}`,
  plant: ({ technology, id }: CandidateSite | CandidateUnit): string => `${technology} ${id}`,
  store: ({ id }: CandidateStore): string => `store ${id}`,
  line: ({ id }: Line, way: 'forward' | 'backward'): string => `${way} line ${id}`,
};

/** A site's size is counted in units of `scale` MW, such that a unit offers at most 1 MW. */
export interface SiteSize {
  readonly site: CandidateSite;
  readonly size: ChosenSize;
  readonly scale: number;
}

/** A zone's sites of one technology. Curtailment is free, so they are one source with one flow in each hour. */
export interface Pool {
  readonly name: string;
  readonly zone: string;
  readonly technology: CandidateSite['technology'];
  readonly sites: readonly SiteSize[];
}

export interface StoreSizes {
  readonly store: CandidateStore;
  readonly chargeRate: ChosenSize;
  readonly dischargeRate: ChosenSize;
  readonly capacity: ChosenSize;
}

export interface ExpansionModel {
  readonly system: ExpansionSystem;
  readonly plant: LinearPlant;
  readonly pools: readonly Pool[];
  readonly units: readonly { readonly unit: CandidateUnit; readonly size: Size }[];
  readonly stores: readonly StoreSizes[];
  /** That of the thermal units whose sizes are given. */
  readonly fixedCost: number;
}

/** What a zone makes whatever is chosen. */
export function mustRunOf({ nuclear, otherRenewables, hydro, hydroBudget }: Zone): Float64Array {
  return nuclear.map((value, hour) => value + otherRenewables[hour] + (hydroBudget ? 0 : hydro[hour]));
}

function zoneAssets(zone: Zone): LinearAsset[] {
  const { id: bus, hydroBudget } = zone;
  const assets: LinearAsset[] = [
    { kind: 'load', name: nameOf.load(zone), bus, demand: zone.load },
    { kind: 'source', name: nameOf.mustRun(zone), bus, size: 1, profile: mustRunOf(zone), mustTake: true },
  ];
  if (hydroBudget === undefined) return assets;
  const size = maxOf(hydroBudget.most) || 1;
  const [mustRun, availability] = [hydroBudget.least, hydroBudget.most].map((limit) =>
    limit.map((value) => value / size),
  );
  return [
    ...assets,
    { kind: 'converter', name: nameOf.hydro(zone), bus, size, feeds: [], mustRun, availability },
  ];
}

function siteSize(site: CandidateSite): SiteSize {
  // A fleet may be given as a site of size 1 whose factors are its MW. The solver does best with like magnitudes.
  const scale = 1 / Math.max(1, maxOf(site.factors));
  const size = {
    cost: (site.capitalCost + site.fom) * scale,
    min: site.minMW / scale,
    max: site.maxMW / scale,
  };
  return { site, size, scale };
}

function poolsOf({ zones, sites }: ExpansionSystem): Pool[] {
  return zones.flatMap(({ id: zone }) =>
    (['Solar PV', 'Wind'] as const).flatMap((technology) => {
      const own = sites.filter((site) => site.zone === zone && site.technology === technology);
      return own.length > 0
        ? { name: `all ${technology} of ${zone}`, zone, technology, sites: own.map(siteSize) }
        : [];
    }),
  );
}

function storeSizes(store: CandidateStore): StoreSizes {
  const { maxMW: max, costRatio, coupled } = store;
  const cost = store.powerCapitalCost + store.fom;
  const dischargeRate = { cost: coupled ? cost : (1 - costRatio) * cost, max };
  return {
    store,
    chargeRate: coupled ? dischargeRate : { cost: costRatio * cost, max },
    dischargeRate,
    capacity: { cost: store.energyCapitalCost, max: (max * store.maxHours) / store.efficiency },
  };
}

function lineAssets(line: Line): LinearAsset[] {
  return (['forward', 'backward'] as const).map((way) => {
    const [from, bus] = way === 'forward' ? [line.from, line.to] : [line.to, line.from];
    const feeds = [{ bus: from, rate: 1 }];
    return { kind: 'converter', name: nameOf.line(line, way), bus, size: 1, availability: line[way], feeds };
  });
}

/** Imports and exports are two assets, since an hour's export price may be above its import price. */
function tradeAssets({
  imports,
  exports,
  zones: [{ id: bus, load }],
  scalars,
}: ExpansionSystem): LinearAsset[] {
  const assets: LinearAsset[] = [];
  if (imports) {
    const limit = imports.limit.map((most, hour) =>
      imports.followsNetLoad ? Math.min(most, load[hour]) : most,
    );
    const importLimit = scalars.GenMix_Target === 1 ? 0 : limit;
    assets.push({ kind: 'supply', name: 'imports', bus, importLimit, buyPrice: imports.price });
  }
  if (exports)
    assets.push({
      kind: 'supply',
      name: 'exports',
      bus,
      exportLimit: exports.limit,
      sellPrice: exports.price,
    });
  return assets;
}

export function modelOf(system: ExpansionSystem): ExpansionModel {
  const pools = poolsOf(system);
  const stores = system.stores.map(storeSizes);
  const units = system.units.map((unit) => {
    const { minMW: min, maxMW: max } = unit;
    return { unit, size: min === max ? max : { cost: unit.capitalCost + unit.fom, min, max } };
  });
  const availability = system.scalars.GenMix_Target === 1 ? 0 : 1;
  const assets: LinearAsset[] = [
    ...system.zones.flatMap(zoneAssets),
    ...pools.map(({ name, zone: bus }): LinearAsset => ({
      kind: 'source',
      name,
      bus,
      size: Infinity,
      profile: 1,
    })),
    ...units.map(({ unit, size }): LinearAsset => {
      const [name, variableCost] = [nameOf.plant(unit), unit.fuelCost + unit.vom];
      return { kind: 'converter', name, bus: unit.zone, size, feeds: [], availability, variableCost };
    }),
    ...stores.map(({ store, ...sizes }): LinearAsset => ({
      kind: 'store',
      name: nameOf.store(store),
      bus: store.zone,
      ...sizes,
      chargeEfficiency: store.efficiency,
      dischargeEfficiency: store.efficiency,
      dischargeCost: store.vom,
    })),
    ...(system.lines ?? []).flatMap(lineAssets),
    ...tradeAssets(system),
  ];
  const fixedCost = sum(
    units.map(({ unit, size }) => (typeof size === 'number' ? size * (unit.capitalCost + unit.fom) : 0)),
  );
  return { system, plant: { steps: system.hours, stepHours: 1, assets }, pools, units, stores, fixedCost };
}
