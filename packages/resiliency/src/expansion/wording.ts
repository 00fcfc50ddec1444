import type { SizeAtMax, Wording } from '#control/sizing';
import { formatQuantity } from '#core';
import { nameOf, type ExpansionModel } from './assets.js';

/** The sizer's messages, in the words of SDOM's files. */
export function wordingOf({ system }: ExpansionModel): Partial<Wording> {
  const limits = new Map<string, string>([
    ['imports', 'Import_Cap'],
    ['exports', 'Export_Cap'],
    ...system.sites.map((site) => [nameOf.plant(site), `the capacity of ${nameOf.plant(site)}`] as const),
    ...system.units.map((unit) => [nameOf.plant(unit), `the MaxCapacity of ${unit.id}`] as const),
    ...system.stores.map(
      (store) => [nameOf.store(store), `the Max_P or Max_Duration of ${store.id}`] as const,
    ),
    ...system.zones.flatMap((zone) => [
      [nameOf.hydro(zone), "hydro's hourly limits"] as const,
      [nameOf.mustRun(zone), 'the nuclear, hydro and other renewables that must run'] as const,
    ]),
    ...(system.lines ?? []).flatMap((line) => [
      [nameOf.line(line, 'forward'), `the LineCap_FT of ${line.id}`] as const,
      [nameOf.line(line, 'backward'), `the LineCap_TF of ${line.id}`] as const,
    ]),
  ]);
  const place = (id: string): string => (system.lines ? `the area ${id}` : 'the system');
  const names = new Map(
    system.zones.flatMap(
      (zone) =>
        [
          [nameOf.load(zone), `of ${place(zone.id)}`],
          [zone.id, `the power of ${place(zone.id)}`],
        ] as const,
    ),
  );
  return {
    name: (name) => names.get(name) ?? name,
    amount: (value) => formatQuantity(value, 'MW*h'),
    limit: (name) =>
      limits.get(name.replace(/\.\w+(\.max)?$/, '').replace(/\.(size|capacity|power|\w+_rate)$/, '')) ?? name,
  };
}

/** The sizes at their limits by the user's names, with what one more MW would save. */
export function savingsAtMax(
  { pools, units, stores }: ExpansionModel,
  atMax: readonly SizeAtMax[],
): { name: string; saving: number }[] {
  const savingOf = (size: unknown): number => atMax.find((other) => other.size === size)?.saving ?? 0;
  return [
    ...pools.flatMap(({ sites }) =>
      sites.map(({ site, size, scale }) => ({ name: nameOf.plant(site), saving: savingOf(size) / scale })),
    ),
    ...units.map(({ unit, size }) => ({ name: nameOf.plant(unit), saving: savingOf(size) })),
    // Max_P limits both powers, and through the longest duration the capacity too.
    ...stores.map(({ store, chargeRate, dischargeRate, capacity }) => ({
      name: store.id,
      saving:
        savingOf(dischargeRate) +
        (store.coupled ? 0 : savingOf(chargeRate)) +
        (savingOf(capacity) * store.maxHours) / store.efficiency,
    })),
  ]
    .filter(({ saving }) => saving > 0)
    .toSorted((a, b) => b.saving - a.saving);
}
