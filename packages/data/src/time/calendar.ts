// A stamp is a reading of some clock, held as the seconds since 1970 that it would be in UTC.

export const DAY = 86_400;
export const COMMON_YEAR = 365 * DAY;

/** The midnight that begins a day, or NaN if there is no such day. */
export function midnightOf(year: number, month: number, day: number): number {
  const valid =
    Number.isInteger(year + month + day) && year >= 1000 && year <= 9999 && month >= 1 && month <= 12;
  const midnight = Date.UTC(year, month - 1, day);
  return valid && day >= 1 && (day <= 28 || midnight < Date.UTC(year, month, 1)) ? midnight / 1000 : NaN;
}

export function dateOf(stamp: number): Date {
  return new Date(stamp * 1000);
}

export function yearOf(stamp: number): number {
  return dateOf(stamp).getUTCFullYear();
}

/** The remainder, never negative. */
export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** From 0 for Monday to 6 for Sunday. 1 January 1970 was a Thursday. */
export function weekdayOf(stamp: number): number {
  return modulo(Math.floor(stamp / DAY) + 3, 7);
}

/** The seconds since New Year in a year of 365 days. On 29 February it is NaN. */
export function timeOfYear(stamp: number): number {
  const date = dateOf(stamp);
  return midnightOf(1970, date.getUTCMonth() + 1, date.getUTCDate()) + modulo(stamp, DAY);
}

export function showStamp(stamp: number): string {
  return dateOf(stamp).toISOString().slice(0, 16).replace('T', ' ');
}

export function showZone(zone: number): string {
  return zone === 0 ? 'UTC' : `UTC${zone > 0 ? '+' : ''}${zone}`;
}
