import { InputError } from '#core';
import type { SolarResourceData } from '#data/weather';
import type { PvProfile, PvDesign } from './pv-design.js';

/** The weather that PV needs. `readSolarFile` gives it. */
export type PvWeather = Omit<SolarResourceData, 'file'>;

/** Milliseconds since 1970 in UTC. */
export function instantOf({ year, month, day, hour, minute, timezone }: PvWeather, step: number): number {
  const midnight = Date.UTC(year[step], month[step] - 1, day[step]);
  return midnight + ((hour[step] - timezone) * 60 + minute[step]) * 60_000;
}

/** A profile's value in each step. */
export function perStep(profile: PvProfile, weather: PvWeather, name: string): Float64Array {
  const values = new Float64Array(weather.dni.length);
  if (typeof profile === 'number') return values.fill(profile);
  if (profile.length === 1) return values.fill(profile[0]);
  if (profile.length === 12) return values.map((_, step) => profile[weather.month[step] - 1]);
  if (profile.length === values.length) return Float64Array.from(profile);
  throw new InputError(`${name} has ${profile.length} values, but must have 1, 12 or ${values.length}.`);
}

/** The snow depth in each step, in cm, with gaps taken as no snow. */
export function snowDepths({ snowDepth }: PvWeather): Float64Array {
  if (!snowDepth?.some((depth) => depth >= 0))
    throw new InputError('Snow loss is turned on, but the solar weather has no snow depth.');
  return snowDepth.map((depth) => (depth >= 0 ? depth : 0));
}

/** The ground's reflectance in each step. */
export function albedos(design: PvDesign, weather: PvWeather): Float64Array {
  const values = perStep(design.albedo ?? weather.albedo ?? NaN, weather, 'albedo');
  const snow = design.snowLoss ? snowDepths(weather) : undefined;
  for (let step = 0; step < values.length; step++) {
    if (values[step] > 0 && values[step] < 1) continue;
    values[step] = snow && snow[step] > 0.5 ? design.snowAlbedo : design.defaultAlbedo;
  }
  return values;
}
