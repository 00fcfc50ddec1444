import { clamp } from '#core';
import type { OceanCaptureDesign } from './design.js';
import { CO2_MOLAR_MASS } from './ph-swing.js';

// Every figure here is a default of marine-carbon-management 0.1.1.
const PUMP: Pump = { pressure: [0.1, 0.5], efficiency: 0.9 };
/** In bar, at the least and the most flow. */
const VACUUM_PRESSURE: Range = [0.4, 0.8];
const VACUUM_STAGES = 25;
/** The least work of separation over the real work. */
const SEPARATION_EFFICIENCY = 0.2;
/** To a supercritical pressure, in Wh/kg. */
const COMPRESSION = 90;
/** At 298 K, in J/mol. */
const RT = 8.314 * 298;
const PASCALS_PER_BAR = 1e5;

export type Range = readonly [least: number, most: number];

export interface Pump {
  /** In bar, at the least and the most flow. */
  readonly pressure: Range;
  readonly efficiency: number;
}

/** Pressure rises in a line over a machine's range of flow. A machine with one flow has the highest. */
function pressureAt(flow: number, [least, most]: Range, [low, high]: Range): number {
  return most > least ? low + (high - low) * clamp((flow - least) / (most - least), 0, 1) : high;
}

/** The power in W of a pump that moves `units` times `flowPerUnit` m³/s. */
export function pumpPower(units: number, range: Range, flowPerUnit: number, pump = PUMP): number {
  return (units * flowPerUnit * pressureAt(units, range, pump.pressure) * PASCALS_PER_BAR) / pump.efficiency;
}

/** The power in W to draw off, purify and compress `capture` kg/h of CO2. */
export function gasPower(
  capture: number,
  range: Range,
  { purity, vacuumEfficiency }: OceanCaptureDesign,
): number {
  const gas = capture / 3600 / CO2_MOLAR_MASS / purity;
  const drop = pressureAt(capture, range, VACUUM_PRESSURE);
  let expansion = 0;
  for (let stage = 0; stage < VACUUM_STAGES; stage++)
    expansion += 1 / (1 - (drop * stage) / (VACUUM_STAGES - 1)) / VACUUM_STAGES;
  const mixing = purity < 1 ? -purity * Math.log(purity) - (1 - purity) * Math.log(1 - purity) : 0;
  return (
    gas * RT * ((expansion * drop) / vacuumEfficiency + mixing / SEPARATION_EFFICIENCY) +
    capture * COMPRESSION
  );
}
