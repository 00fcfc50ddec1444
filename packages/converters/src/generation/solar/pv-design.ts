import { InputError } from '#core';
import { MODULE_TYPES, type ModuleType } from './modules.js';

/** In the order of PVWatts' `array_type`. */
export const MOUNTINGS = ['rack', 'roof', 'one-axis', 'backtracking', 'two-axis'] as const;
export type Mounting = (typeof MOUNTINGS)[number];

/** One value for all steps, one for each month, or one for each step. */
export type PvProfile = number | ArrayLike<number>;

/** A PV array apart from its size. Angles are in degrees, losses are fractions, and defaults are PVWatts v8's. */
export interface PvDesign {
  /** Default: `rack`. */
  readonly mounting: Mounting;
  /** Default: `standard`. */
  readonly module: ModuleType;
  /** Of the modules, or of a one-axis tracker's axis. Default: 0. */
  readonly tilt: number;
  /** Clockwise from north. Default: towards the equator. */
  readonly azimuth?: number;
  /** A row's width over the distance between rows. Default: 0.3. */
  readonly groundCoverage: number;
  /** How far a one-axis tracker turns each way. Default: 45. */
  readonly rotationLimit: number;
  /** The rear's efficiency over the front's. Default: 0. */
  readonly bifaciality: number;
  /** The ground's reflectance. A value of 0 or 1 counts as missing. Default: the weather's. */
  readonly albedo?: PvProfile;
  /** Stands in for a missing albedo. Default: 0.2. */
  readonly defaultAlbedo: number;
  /** Stands in for a missing albedo under snow, with `snowLoss`. Default: 0.6. */
  readonly snowAlbedo: number;
  /** Whether snow covers the modules. It needs the snow depth. Default: false. */
  readonly snowLoss: boolean;
  /** Default: 0. */
  readonly soiling: PvProfile;
  /** The share of the beam that the surroundings block. Default: 0. */
  readonly beamShading: PvProfile;
  /** The share of the sky that the surroundings block. Default: 0. */
  readonly skyShading: number;
  /** The mean wind speed, in m/s, above which trackers stow. Default: never. */
  readonly stowWindSpeed: number;
  /** Where a one-axis tracker stows. A two-axis tracker stows flat. Default: 30. */
  readonly stowAngle: number;
  /** Wiring, mismatch and other DC losses. Default: 0.140757. */
  readonly dcLoss: number;
  /** At rated power. Default: 0.96. */
  readonly inverterEfficiency: number;
  /** The transformer's constant loss, as a share of the AC rating. Default: 0. */
  readonly transformerIdleLoss: number;
  /** The transformer's resistive loss at the AC rating. Default: 0. */
  readonly transformerLoadLoss: number;
  /** The share of AC power lost to downtime. Default: 0. */
  readonly downtime: PvProfile;
}

const DEFAULT_DESIGN: PvDesign = {
  mounting: 'rack',
  module: 'standard',
  tilt: 0,
  groundCoverage: 0.3,
  rotationLimit: 45,
  bifaciality: 0,
  defaultAlbedo: 0.2,
  snowAlbedo: 0.6,
  snowLoss: false,
  soiling: 0,
  beamShading: 0,
  skyShading: 0,
  stowWindSpeed: Infinity,
  stowAngle: 30,
  dcLoss: 0.140757,
  inverterEfficiency: 0.96,
  transformerIdleLoss: 0,
  transformerLoadLoss: 0,
  downtime: 0,
};

const RANGES = {
  tilt: [0, 90],
  groundCoverage: [0.01, 0.99],
  rotationLimit: [0, 90],
  bifaciality: [0, 1],
  skyShading: [0, 1],
  stowAngle: [0, 90],
  dcLoss: [-0.05, 0.99],
  inverterEfficiency: [0.9, 0.995],
  transformerIdleLoss: [0, 1],
  transformerLoadLoss: [0, 1],
} as const;

/** Fills in the defaults and checks the result. The ranges catch a percentage given for a fraction. */
export function completeDesign(given: Partial<PvDesign>): PvDesign {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const design: PvDesign = { ...DEFAULT_DESIGN, ...Object.fromEntries(stated) };
  const fail = (key: keyof PvDesign, valid: string): never => {
    throw new InputError(`The PV ${key} is ${String(design[key])}, but must be ${valid}.`);
  };
  if (!MOUNTINGS.includes(design.mounting)) fail('mounting', `one of ${MOUNTINGS.join(', ')}`);
  if (!MODULE_TYPES.includes(design.module)) fail('module', `one of ${MODULE_TYPES.join(', ')}`);
  for (const key of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
    const [least, most] = RANGES[key];
    if (!(design[key] >= least && design[key] <= most)) fail(key, `from ${least} to ${most}`);
  }
  return design;
}

export function isOneAxis(mounting: Mounting): boolean {
  return mounting === 'one-axis' || mounting === 'backtracking';
}

export function equatorAzimuth(latitude: number): number {
  return latitude > 0 ? 180 : 0;
}

/** The tilt in degrees: the latitude itself, or the rule of thumb given in H2Integrate's solar_pysam.py. */
export function tiltFromLatitude(latitude: number, rule: 'lat' | 'lat-func'): number {
  const degrees = Math.abs(latitude);
  if (rule === 'lat' || degrees > 50) return degrees;
  return degrees > 25 ? 0.76 * degrees + 3.1 : 0.87 * degrees;
}
