import { InputError } from '#core';
import { fuelOf, intakeOf, type FuelCycle, type OutageAsset } from '#resiliency';
import { handlesElectricity, outagePartOf, type Technologies } from './outage-parts.js';

/** The technologies from which a commodity reaches one, through any that only pass it on. */
function suppliersOf(technologies: Technologies, name: string, commodity: string): string[] {
  const [passers, suppliers] = [new Set([name]), new Set<string>()];
  for (const passer of passers) {
    for (const { source, commodity: carried } of technologies.get(passer)!.models[0].context.inflows) {
      if (carried !== commodity) continue;
      (outagePartOf(technologies.get(source)!).passes ? passers : suppliers).add(source);
    }
  }
  return [...suppliers];
}

/**
 * Finds each store that feeds a generator, and what fills it. Any other supply of fuel is taken to go
 * on in an outage as it does in normal running, so it must hold no stock and need no electricity.
 */
export function findFuelCycles(
  technologies: Technologies,
  excluded: readonly string[],
): Record<string, FuelCycle> {
  const cycles = new Map<string, FuelCycle>();
  const assetOf = (name: string): OutageAsset | undefined => outagePartOf(technologies.get(name)!).asset;
  const depends = (name: string, commodity: string): boolean =>
    excluded.includes(name) ||
    assetOf(name)?.kind === 'store' ||
    technologies.get(name)!.models.some(handlesElectricity) ||
    suppliersOf(technologies, name, commodity).length > 0;
  for (const generator of technologies.keys()) {
    const commodity = excluded.includes(generator) ? undefined : fuelOf(assetOf(generator))?.bus;
    if (commodity === undefined) continue;
    const fail = (problem: string): never => {
      throw new InputError(`'${generator}' cannot be represented in an outage: ${problem}`);
    };
    const suppliers = suppliersOf(technologies, generator, commodity);
    const store = suppliers.find((name) => depends(name, commodity));
    if (store === undefined) continue;
    if (suppliers.length > 1 || assetOf(store)?.kind !== 'store' || excluded.includes(store))
      fail(
        `its ${commodity} comes from '${store}', whose flow an outage would change. It must all come from one store, or all from steady supplies.`,
      );
    if (cycles.has(store))
      fail(
        `it shares the store '${store}' with '${cycles.get(store)!.generator}'. Make them one technology.`,
      );
    const [maker, ...others] = suppliersOf(technologies, store, commodity).filter(
      (name) => !excluded.includes(name),
    );
    const isShared = maker !== undefined && [...cycles.values()].some((cycle) => cycle.maker === maker);
    if (maker !== undefined && (others.length > 0 || isShared || !intakeOf(assetOf(maker))))
      fail(
        `only one technology of its own, such as an electrolyzer, can fill its store '${store}' in an outage. List '${others[0] ?? maker}' under excluded.`,
      );
    cycles.set(store, { maker, generator });
  }
  return Object.fromEntries(cycles);
}
