// Wilcox and Marion (2008), "Users Manual for TMY3 Data Sets", NREL/TP-581-43156.
// SolarAnywhere's two layouts have the same station line.
import { InputError } from '#core';
import { commonestStep } from '../../time/timeline.js';
import type { Layout, WeatherField, WeatherTable } from './layout.js';
import { cellsOf, datedTimes, headerNumber, movedTimes, tableFrom } from './parts.js';

const HEADINGS =
  /^[ "]*(Date \(MM\/DD\/YYYY\)[ "]*[,;\t][ "]*Time \(HH:MM\)|ObservationTime ?\(LST\))(?=.*\b(GHI|DNI)\b)/im;

/** By the start of the heading, since `GHI source` and `GHI uncert (%)` follow `GHI (W/m^2)`. */
const FIELDS: readonly (readonly [RegExp, Omit<WeatherField, 'place'>])[] = [
  [/^(GHI ?(\(|$)|Global Horizontal Irr)/i, { measure: 'ghi', units: 'W/m2' }],
  [/^(DNI ?(\(|$)|Direct Normal Irr)/i, { measure: 'dni', units: 'W/m2' }],
  [/^(DHI ?(\(|$)|Diffuse Horizontal Irr)/i, { measure: 'dhi', units: 'W/m2' }],
  [/^(Dry.bulb|(Ambient)?Temperature) ?(\(|$)/i, { measure: 'temperature', height: 2 }],
  [/^Dew.point ?(\(|$)/i, { measure: 'dewPoint' }],
  [/^Pressure ?(\(|$)/i, { measure: 'pressure', height: 0 }],
  [/^(Wspd|Wind ?Speed) ?(\(|$)/i, { measure: 'speed', height: 10 }],
  [/^Wdir ?(\(|$)/i, { measure: 'direction', height: 10 }],
  [/^Alb(edo)? ?(\(|$)/i, { measure: 'albedo' }],
  [/^Snow Depth ?(\(|$)/i, { measure: 'snowDepth' }],
];

/** How far the middle of a step is from its stamp, in steps. */
const TO_MIDDLE: Readonly<Record<string, number>> = { beginning: 0.5, middle: 0, end: -0.5 };

function read(text: string, file: string): WeatherTable {
  const headings = HEADINGS.exec(text)!;
  const stationLine =
    text
      .slice(0, headings.index)
      .split('\n')
      .findLast((line) => cellsOf(line).length >= 6) ?? '';
  const station = cellsOf(stationLine);
  // The station's number, name and state come first. A name may hold commas.
  const first = station.findIndex((cell, place) => place >= 3 && headerNumber(cell) !== undefined);
  const [zone, latitude, longitude, elevation] = first < 0 ? [] : station.slice(first).map(headerNumber);
  const table = tableFrom(text, file, headings.index);
  const times = datedTimes(table);
  const stamped = /Averaging Method: (\w+)/i.exec(stationLine)?.[1].toLowerCase() ?? 'end';
  if (!Object.hasOwn(TO_MIDDLE, stamped))
    throw new InputError(`${file} has the Averaging Method '${stamped}'. Download it with 'End of Period'.`);
  const fields = FIELDS.flatMap(([pattern, field]) => {
    const place = table.headings.findIndex((heading) => pattern.test(heading));
    return place < 0 ? [] : [{ ...field, place, missing: -9900 }];
  });
  return {
    layout: /^Date/i.test(headings[1]) ? 'TMY3' : 'SolarAnywhere',
    table,
    times: movedTimes(times, TO_MIDDLE[stamped] * (commonestStep(times.stamps) || 3600)),
    zone: times.zone ?? zone,
    latitude,
    longitude,
    elevation,
    fields,
    timing: `each row is the mean of a step, stamped at its ${stamped}`,
  };
}

export const TMY3: Layout = { signature: HEADINGS, read };
