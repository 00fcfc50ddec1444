import type { Zone } from './zones.js';

/** What an abbreviation or an offset says of a clock. */
export interface Offset {
  /** The hours ahead of UTC. */
  readonly zone: number;
  /** Whether that includes an hour of daylight saving. */
  readonly daylight?: boolean;
}

/** Hours ahead of UTC, then the names of standard and of daylight time. `CST` is North America's, and `IST` is left out as ambiguous. */
const ABBREVIATIONS: readonly (readonly [hours: number, standard: string, daylight?: string])[] = [
  [0, 'UTC'], [0, 'Z'], [0, 'GMT', 'BST'], [0, 'WET', 'WEST'], [1, 'CET', 'CEST'], [1, 'MEZ', 'MESZ'], [2, 'EET', 'EEST'],
  [2, 'SAST'], [3, 'EAT'], [3, 'MSK'], [8, 'AWST'], [8, 'SGT'], [9, 'JST'], [9, 'KST'], [9.5, 'ACST', 'ACDT'],
  [10, 'AEST', 'AEDT'], [10, 'CHST'], [10, 'GST'], [12, 'NZST', 'NZDT'], [-3, 'BRT'], [-3.5, 'NST', 'NDT'], [-4, 'AST', 'ADT'],
  [-5, 'EST', 'EDT'], [-6, 'CST', 'CDT'], [-7, 'MST', 'MDT'], [-8, 'PST', 'PDT'], [-9, 'AKST', 'AKDT'], [-10, 'HST', 'HDT'], [-11, 'SST'],
]; // prettier-ignore

/** How markets name a clock that follows daylight saving. `EPT` is Eastern Prevailing Time. */
const PREVAILING: readonly (readonly [RegExp, string])[] = [
  [/\b(CET ?\/ ?CEST|MEZ ?\/ ?MESZ)\b/i, 'Europe/Berlin'],
  [/\bEET ?\/ ?EEST\b/i, 'Europe/Helsinki'],
  [/\b(WET ?\/ ?WEST|GMT ?\/ ?BST)\b/i, 'Europe/London'],
  [/\b(EPT|EST ?\/ ?EDT|Eastern Time)\b/i, 'America/New_York'],
  [/\b(CPT|CST ?\/ ?CDT|Central Time)\b/i, 'America/Chicago'],
  [/\b(MPT|MST ?\/ ?MDT)\b/i, 'America/Denver'],
  [/\b(PPT|PST ?\/ ?PDT|Pacific Time)\b/i, 'America/Los_Angeles'],
];
const PLACE = /\b(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)(\/[A-Z][\w-]+)+/;

/** Reads `CDT`, `Z`, `-06:00`, `+0530` or `UTC+1`. */
export function parseOffset(text: string): Offset | undefined {
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt|z)? ?([+-])(\d\d?):?(\d\d)?$/i.exec(text) ?? [];
  if (sign) return { zone: (sign === '-' ? -1 : 1) * (Number(hours) + Number(minutes) / 60) + 0 };
  const name = text.toUpperCase();
  const found = ABBREVIATIONS.find(([, standard, daylight]) => name === standard || name === daylight);
  return found && (name === found[1] ? { zone: found[0] } : { zone: found[0] + 1, daylight: true });
}

/** The zone that a text names by its place, or as a pair such as `CET/CEST`. */
export function namedZoneIn(text: string): string | undefined {
  const words = text.replaceAll('_', ' ');
  return PLACE.exec(text)?.[0] ?? PREVAILING.find(([pattern]) => pattern.test(words))?.[1];
}

/** The clock that a heading names, as in `time_utc`, `HourUTC`, `Time (MST)` or `MTU (CET/CEST)`. */
export function zoneInHeading(heading: string): Zone | undefined {
  const named = namedZoneIn(heading);
  if (named) return named;
  const words =
    heading.replace(/([a-z])([A-Z])/g, '$1 $2').match(/[a-z]{3,}(?:[+-]\d\d?(?::?\d\d)?)?/gi) ?? [];
  return words.map(parseOffset).findLast((offset) => offset && !offset.daylight)?.zone;
}
