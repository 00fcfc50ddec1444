import { maxOf } from '#core';
import type { ResiliencyStudy } from '#plant/dialects/sdom';
import type { DesignedSystem } from '#resiliency';
import { formatNumber, formatPercent } from '../text/format.js';
import { words } from '../text/labels.js';

/** The outage in a sentence or two. */
export function outageText({
  outage_spec: spec,
  critical_load_MW: criticalLoad,
  critical_load_share: criticalShare,
}: ResiliencyStudy['config']): string {
  const assets = Object.entries(spec.outaged_assets).map(([component, ids]) =>
    ids === 'all' ? words(component) : `${words(component)} (${ids.join(', ')})`,
  );
  const isPartial = Object.keys({ ...spec.derating_factors, ...spec.per_asset_durations }).length > 0;
  return [
    `A ${spec.duration_hours}-hour outage of ${assets.join(', ') || 'nothing'}.`,
    isPartial && 'Some assets are only derated, or are out for a time of their own: see Record.',
    criticalShare !== undefined && `The load during it is ${formatPercent(criticalShare)} of the usual one.`,
    criticalLoad !== undefined && `The load during it is ${formatNumber(criticalLoad)} MW.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The load and the size of each asset. Those given as series are shown by their peaks. */
export function systemTable(system: DesignedSystem): string[][] {
  const { load, importCap, nuclear, hydro, otherRenewables } = system;
  const power = (megawatts: number): string => `${formatNumber(megawatts)} MW`;
  const series = {
    Load: load,
    Imports: importCap,
    Nuclear: nuclear,
    Hydro: hydro,
    'Other renewables': otherRenewables,
  };
  const plants = { Wind: system.windCaps, Solar: system.solarCaps };
  return [
    ['Kind', 'Name', 'Power', 'Charging power', 'Energy'],
    ...Object.entries(series).flatMap(([kind, values]) =>
      maxOf(values) > 0 ? [[`${kind}, at its peak`, '', power(maxOf(values)), '', '']] : [],
    ),
    ...Object.entries(plants).flatMap(([kind, sizes]) =>
      Object.entries(sizes).map(([id, size]) => [kind, id, power(size), '', '']),
    ),
    ...Object.entries(system.thermalCaps).map(([id, { capacityMW }]) => [
      'Thermal',
      id,
      power(capacityMW),
      '',
      '',
    ]),
    ...Object.entries(system.storageCaps).map(([id, { capPdis, capPch, capE }]) => [
      'Storage',
      id,
      power(capPdis),
      power(capPch),
      `${formatNumber(capE)} MWh`,
    ]),
  ];
}
