import { basename } from '#core';
import { Sun } from '../sun/sun-position.js';
import type { Site } from './site.js';
import { COMMON_YEAR, DAY, modulo, showZone } from '../time/calendar.js';
import type { Timeline } from '../time/timeline.js';

const RADIANS = Math.PI / 180;
const EARTH_RADIUS_KM = 6371;
/** The coarsest supported grid, ERA5's quarter degree, has its nearest point within 20 km. */
const FAR_KM = 50;
/** In W/m², well above twilight and the offset of a sensor. */
const SUNSHINE = 50;
/** Covers refraction and the equation of time, which the estimate below leaves out. */
const MARGIN_DEGREES = 6;

/** The great-circle distance, by the haversine formula. */
function distanceKm(from: Site, to: Site): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const cosines = Math.cos(from.latitude * RADIANS) * Math.cos(to.latitude * RADIANS);
  const share = haversine(to.latitude - from.latitude) + cosines * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(share));
}

export function distanceWarning(file: string, place: Site, site: Site | undefined): string | undefined {
  const distance = site ? distanceKm(place, site) : 0;
  if (!site || distance <= FAR_KM) return undefined;
  return `${basename(file)} is for ${place.latitude}, ${place.longitude}, which is ${Math.round(distance)} km from the site at ${site.latitude}, ${site.longitude}.`;
}

/** A warning if more than 1 in 100 of the sunny rows are at night, which points to a wrong clock or longitude. */
export function nightSunWarning(
  { file, stamps, step, zone = 0 }: Timeline,
  place: Site,
  dni: Float64Array,
  dhi: Float64Array,
): string | undefined {
  const latitude = place.latitude * RADIANS;
  const darkness = -Math.sin(Math.min(MARGIN_DEGREES + (180 * step) / DAY, 90) * RADIANS);
  let [sunny, atNight] = [0, 0];
  for (let row = 0; row < stamps.length; row++) {
    if (dni[row] + dhi[row] < SUNSHINE) continue;
    const utc = stamps[row] - zone * 3600;
    // The December solstice is 10 days before New Year.
    const declination =
      -23.44 * RADIANS * Math.cos((2 * Math.PI * (utc + 10 * DAY)) / (COMMON_YEAR + 0.2425 * DAY));
    const hourAngle = ((360 * modulo(utc, DAY)) / DAY + place.longitude - 180) * RADIANS;
    const height =
      Math.sin(latitude) * Math.sin(declination) +
      Math.cos(latitude) * Math.cos(declination) * Math.cos(hourAngle);
    sunny++;
    if (height < darkness) atNight++;
  }
  if (atNight * 100 <= sunny) return undefined;
  return `${basename(file)} has sunshine at night in ${atNight} rows. Check that its times are on ${showZone(zone)} and that its longitude is ${place.longitude}.`;
}

/** In minutes. Mornings or afternoons that are cloudier move the middle of a real day by up to half of this. */
const OFF_NOON = 40;
/** The fewest days over which the weather's own unevenness averages out. */
const DAYS_TO_JUDGE = 28;

/** A warning if the day's sunshine is not centred on the sun's noon, which points to a wrong clock or stamps. */
export function noonWarning(
  { file, stamps, step, zone = 0 }: Timeline,
  place: Site,
  light: Float64Array,
): string | undefined {
  if (stamps.length * step < DAYS_TO_JUDGE * DAY) return undefined;
  const sun = new Sun(0, place.longitude);
  let [east, up] = [0, 0];
  for (let row = 0; row < stamps.length; row++) {
    // From the equator, the sun's height and its lean to the east give the hour angle.
    if (!(light[row] > 0) || !sun.moveTo((stamps[row] - zone * 3600) * 1000, 0, 0)) continue;
    east += light[row] * sun.east;
    up += light[row] * sun.up;
  }
  const late = Math.round((4 * Math.atan2(-east, up)) / RADIANS);
  if (Math.abs(late) <= OFF_NOON) return undefined;
  return `${basename(file)} has its sunshine about ${Math.abs(late)} min ${late > 0 ? 'after' : 'before'} the sun at longitude ${place.longitude} on ${showZone(zone)}. Check its 'timezone', and whether its 'stamps' are the start or the end of each step.`;
}
