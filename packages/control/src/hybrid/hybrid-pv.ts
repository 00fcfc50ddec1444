import {
  arrayDesign,
  PRESETS,
  PvField,
  tiltFromLatitude,
  type PvWeather,
} from '#converters/generation/solar';
import type { HoppPv } from './hybrid-schema.js';

/**
 * The array's output in kW AC, for a capacity in kW DC.
 * @param latitude The site's, in degrees north.
 */
export function pvGeneration(
  pv: HoppPv,
  latitude: number,
  weather: PvWeather,
): (capacity: number) => Float64Array {
  const { dc_ac_ratio, inv_eff, losses, panel_tilt_angle: angle } = pv;
  const { SystemDesign: nested, ...flat } = pv.panel_system_design;
  const tilt = typeof angle === 'number' ? angle : tiltFromLatitude(latitude, angle);
  const system = { ...PRESETS.PVWattsSingleOwner, dc_ac_ratio, inv_eff, losses, ...flat, ...nested, tilt };
  // HOPP leaves the weather's albedo out, so PVWatts' default holds.
  const field = new PvField({ ...weather, albedo: undefined }, arrayDesign(system, weather.stepSeconds));
  return (capacity) => field.power(capacity, system.dc_ac_ratio);
}
