// From SAM's names and percentages to a `PvDesign`.
import type { ModelContext } from '../../base/context.js';
import type { Config } from '#core';
import { MODULE_TYPES } from './modules.js';
import { MOUNTINGS, type PvDesign } from './pv-design.js';
import type { PvWeather } from './pv-weather.js';
import type { SystemDesign } from './pvwatts-presets.js';
import type { pvwattsSchema } from './pvwatts-schema.js';

export type PvwattsOptions = Config<typeof pvwattsSchema>;

/** A one-minute gust over the mean of a step of at least so many seconds: WMO 2008, as given in PVWatts. */
const GUST_FACTORS = [
  [600, 1.28],
  [180, 1.21],
  [120, 1.15],
  [60, 1.13],
];

function fraction(percent: number | undefined): number | undefined {
  return percent === undefined ? undefined : percent / 100;
}

export function arrayDesign(system: SystemDesign, stepSeconds: number): Partial<PvDesign> {
  const gust = system.gust_factor ?? GUST_FACTORS.find(([seconds]) => stepSeconds >= seconds)?.[1] ?? 1;
  return {
    mounting: MOUNTINGS[system.array_type ?? 0],
    module: MODULE_TYPES[system.module_type ?? 0],
    tilt: system.tilt,
    azimuth: system.azimuth,
    groundCoverage: system.gcr,
    rotationLimit: system.rotlim,
    bifaciality: system.bifaciality,
    snowLoss: Boolean(system.en_snowloss),
    soiling: system.soiling?.map((percent) => percent / 100),
    stowWindSpeed: system.enable_wind_stow ? (system.stow_wspd ?? 10) / gust : undefined,
    stowAngle: system.wind_stow_angle && Math.abs(system.wind_stow_angle),
    dcLoss: fraction(system.losses),
    inverterEfficiency: fraction(system.inv_eff),
    transformerIdleLoss: fraction(system.xfmr_nll),
    transformerLoadLoss: fraction(system.xfmr_ll),
  };
}

function beamShading({ Shading: given }: PvwattsOptions, { month, hour }: PvWeather): Float64Array {
  const byHour = given.shading_en_mxh ? given.shading_mxh : undefined;
  const byStep = given.shading_en_timestep ? given.shading_timestep : undefined;
  return month.map((_, step) => {
    const lost = byHour?.[month[step] - 1][hour[step]] ?? 0;
    return 1 - (1 - lost / 100) * (1 - (byStep?.[step][0] ?? 0) / 100);
  });
}

/** What the groups other than `SystemDesign` say of the array's surroundings. */
export function siteDesign(options: PvwattsOptions, weather: PvWeather): Partial<PvDesign> {
  const { SolarResource: ground, Shading: shading } = options;
  return {
    albedo: (ground.use_wf_albedo ?? 1) ? undefined : (ground.albedo ?? NaN),
    defaultAlbedo: ground.albedo_default,
    snowAlbedo: ground.albedo_default_snow,
    skyShading: shading.shading_en_diff ? fraction(shading.shading_diff) : undefined,
    beamShading: beamShading(options, weather),
  };
}

/** The share of their first power that the modules give in each year, if they age. */
export function yearlyHealth(
  { Lifetime: given }: PvwattsOptions,
  { plantLife: years, corrected }: Pick<ModelContext, 'plantLife' | 'corrected'>,
): number[] | undefined {
  const losses = given.dc_degradation;
  if (!(given.system_use_lifetime_output || corrected) || !losses) return undefined;
  const lossIn = (year: number): number => (losses.length === 1 ? losses[0] * year : losses[year]);
  return Array.from({ length: years }, (_, year) => Math.max(0, 1 - lossIn(year) / 100));
}
