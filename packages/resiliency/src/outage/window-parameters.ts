import type { LinearModel, Parameter } from '#control/modelling';
import { InputError } from '#core';
import { mapValues } from '../support/checks.js';
import { GRID } from '../system/components.js';
import type { DesignedSystem } from '../system/designed-system.js';
import { sourcesOf, type SystemAsset } from '../system/sources.js';
import { stepsIn } from '../system/steps.js';
import type { OutageSpec } from './outage-spec.js';

/** A quantity over the whole year, and the asset whose derating scales it. */
interface Feed {
  readonly values: Float64Array | number;
  readonly asset?: SystemAsset;
  /** What stands in for `values` until the outage ends. */
  readonly inOutage?: number;
}

function feedsOf(system: DesignedSystem, spec: OutageSpec): Record<string, Feed> {
  const feeds: Record<string, Feed> = {
    demand: { values: system.load },
    import_limit: { values: system.importCap, asset: { component: 'imports', id: GRID } },
    export_limit: { values: system.exportCap, asset: { component: 'exports', id: GRID } },
    import_price: { values: system.importPrice },
    export_price: { values: system.exportPrice },
  };
  const limited = Object.values(spec.fuelLimits).flatMap(({ generators }) => generators);
  for (const source of sourcesOf(system)) {
    const { component, id, available } = source;
    // A fuel limit takes the place of the usual supply.
    const inOutage =
      component === 'balancing_units' && limited.includes(id) ? system.thermalCaps[id].capacityMW : undefined;
    feeds[`available.${component}.${id}`] = { values: available, asset: source, inOutage };
  }
  for (const [id, { capPch, capPdis }] of Object.entries(system.storageCaps)) {
    feeds[`charge_limit.${id}`] = { values: capPch, asset: { component: 'storage', id } };
    feeds[`discharge_limit.${id}`] = { values: capPdis, asset: { component: 'storage', id } };
  }
  return feeds;
}

/** What is compiled into an outage LP and so cannot change between solves. */
export function compiledPartsOf(system: DesignedSystem, spec: OutageSpec): string {
  const stores = Object.entries(system.storageCaps).map(([id, { etaCh, etaDis, vom }]) => [
    id,
    etaCh,
    etaDis,
    vom,
  ]);
  return JSON.stringify([
    stores,
    Object.entries(system.thermalCaps).map(([id, { varCost, heatRate }]) => [id, varCost, heatRate]),
    Object.values(spec.fuelLimits).map(({ generators, supplyRate }) => [generators, supplyRate > 0]),
  ]);
}

/** The hourly parameters of an outage LP, which `slideTo` fills from the year's data, derated. */
export class WindowParameters {
  readonly named: Readonly<Record<string, Parameter>>;
  private readonly fixedParts: string;
  private readonly slots: {
    readonly window: Float64Array;
    readonly factors: Float64Array;
    feed: Feed;
  }[];
  private readonly outageSteps: number;

  constructor(
    model: LinearModel,
    system: DesignedSystem,
    spec: OutageSpec,
    private readonly nHours: number,
  ) {
    this.outageSteps = stepsIn(system, spec.durationHours);
    const feeds = feedsOf(system, spec);
    this.fixedParts = compiledPartsOf(system, spec);
    this.named = mapValues(feeds, (_, name) => model.addParameter(name));
    this.slots = Object.entries(feeds).map(([name, feed]) => {
      const factors = new Float64Array(model.steps).fill(1);
      if (feed.asset !== undefined) {
        const { component, id } = feed.asset;
        factors.fill(
          spec.resolveDerating(component, id),
          0,
          stepsIn(system, spec.resolveDuration(component, id)),
        );
      }
      return { window: this.named[name].values, factors, feed };
    });
  }

  /** Takes the sizes and series of another system with the same assets. */
  resize(system: DesignedSystem, spec: OutageSpec): void {
    const feeds = feedsOf(system, spec);
    if (
      Object.keys(feeds).join() !== Object.keys(this.named).join() ||
      compiledPartsOf(system, spec) !== this.fixedParts
    ) {
      throw new InputError('A resized system must keep its assets, efficiencies and running costs.');
    }
    Object.values(feeds).forEach((feed, i) => (this.slots[i].feed = feed));
  }

  /** Fills the first `hours` steps from an hour on. The rest are zero, so nothing happens in them. */
  slideTo(startHour: number, hours: number): void {
    const { nHours, outageSteps } = this;
    for (const { window, factors, feed } of this.slots) {
      const { values: year, inOutage } = feed;
      if (typeof year === 'number') for (let i = 0; i < hours; i++) window[i] = year * factors[i];
      else
        for (let i = 0, t = startHour - 1; i < hours; i++, t = t + 1 < nHours ? t + 1 : 0)
          window[i] = year[t] * factors[i];
      if (inOutage !== undefined)
        for (let i = 0; i < Math.min(hours, outageSteps); i++) window[i] = inOutage * factors[i];
      if (hours < window.length) window.fill(0, hours);
    }
  }
}
