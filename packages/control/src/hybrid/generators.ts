import type { OwnCheck, Reject } from '#core';
import type { TimeGrid } from '#data';
import { readSolarFile, readWindFile } from '#data/weather';
import { pvGeneration } from './hybrid-pv.js';
import type { HoppConfig } from './hybrid-schema.js';
import { DEFAULT_HUB_HEIGHT, turbineLayout, windGeneration } from './hybrid-wind.js';

/** Output in kW in each step, for a size. The array must not be written to. */
export type Generation = (size: number) => Float64Array;

export interface Generators {
  /** For a turbine's rating in kW. */
  readonly wind?: Generation;
  readonly windHabits?: (rating: number) => OwnCheck[];
  /** For a capacity in kW DC. */
  readonly pv?: Generation;
}

/** What the plant's model lends for reading its weather. */
export interface GeneratorHost {
  readonly time: TimeGrid;
  readonly corrected?: boolean;
  readonly reject: Reject;
  readonly warn: (message: string) => void;
  /** The path of the site's file of one kind. */
  readonly weatherFile: (kind: 'solar' | 'wind') => string;
}

/** Remembers the last result, so an optimizer that resizes the PV does not run the wind farm again. */
function keepingLast<T>(resultOf: (size: number) => T): (size: number) => T {
  let last: { size: number; result: T } | undefined;
  return (size) => (last = last?.size === size ? last : { size, result: resultOf(size) }).result;
}

/** Reads the weather and lays out the wind farm and the PV array. */
export function loadGenerators(
  { site, technologies: { wind, pv } }: HoppConfig,
  host: GeneratorHost,
): Generators {
  // As in HOPP, the schedule is on the weather's own clock.
  const options = { time: host.time, warn: host.warn, clock: 'file' } as const;
  const sunshine = pv && readSolarFile(host.weatherFile('solar'), options);
  const generators = { pv: pv && sunshine && keepingLast(pvGeneration(pv, site.data.lat, sunshine)) };
  if (!wind) return generators;

  if (wind.hub_height === undefined && (site.hub_height ?? DEFAULT_HUB_HEIGHT) !== DEFAULT_HUB_HEIGHT)
    host.warn(
      `As in HOPP, site.hub_height does not move the turbines from ${DEFAULT_HUB_HEIGHT} m. Set wind.hub_height.`,
    );
  if (wind.operational_losses !== undefined)
    host.warn('As in HOPP, operational_losses has no effect: the wind farm has SAM’s default losses.');
  const layout = turbineLayout(wind, site, host.reject);
  let winds = readWindFile(host.weatherFile('wind'), options);
  if (sunshine && (winds.timezone ?? sunshine.timezone) !== sunshine.timezone)
    winds = readWindFile(winds.file, { ...options, clock: sunshine.timezone });
  const elevation = site.data.elev ?? sunshine?.elevation ?? 0;
  const farm = windGeneration(wind, layout, winds, elevation, host.corrected);
  return { ...generators, wind: keepingLast(farm.power), windHabits: keepingLast(farm.habits) };
}
