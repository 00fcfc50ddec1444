import { basename } from '#core';
import { recordMismatch } from './input-log.js';
import type { TimeGrid } from '../time/time-grid.js';
import { showZone } from '../time/calendar.js';

// The first clock seen in each plant. A plant's models share one `TimeGrid`, so that serves as the plant's
// key.
const firstClocks = new WeakMap<TimeGrid, { readonly file: string; readonly zone: number }>();

const unknownClocks = new WeakMap<TimeGrid, string>();

/** Stamps that name no clock are nearly always local, so they do not go with a file in UTC. */
function utcBesideUnknown(time: TimeGrid): string | undefined {
  const [known, unknown] = [firstClocks.get(time), unknownClocks.get(time)];
  if (known?.zone !== 0 || unknown === undefined) return undefined;
  const message = `${basename(known.file)} is on UTC, and ${basename(unknown)} does not state its clock. If that is local time, give the plant its timezone.`;
  return recordMismatch(time, [known.file, unknown], message);
}

/** A warning if a dated file that states no clock meets one in UTC, in a plant that has no clock either. */
export function noteUnknownClock(time: TimeGrid, file: string): string | undefined {
  if (unknownClocks.has(time)) return undefined;
  unknownClocks.set(time, file);
  return utcBesideUnknown(time);
}

/** A warning if a file that could be shifted is not on the plant's clock, or an earlier file is on another. */
export function clockWarning(
  time: TimeGrid,
  file: string,
  zone: number | undefined,
  canShift = true,
): string | undefined {
  if (zone === undefined) return undefined;
  if (canShift && time.timezone !== undefined) {
    if (zone === time.timezone) return undefined;
    return recordMismatch(
      time,
      [file],
      `${basename(file)} is on ${showZone(zone)}, but the plant is on ${showZone(time.timezone)}. Set plant.simulation.shift_weather to true to shift it.`,
    );
  }
  const first = firstClocks.get(time) ?? { file, zone };
  firstClocks.set(time, first);
  if (first.zone === zone) return first.file === file ? utcBesideUnknown(time) : undefined;
  const advice =
    time.timezone === undefined
      ? " Set plant.simulation.timezone to the site's to put them on one clock."
      : '';
  return recordMismatch(
    time,
    [first.file, file],
    `${basename(first.file)} is on ${showZone(first.zone)} and ${basename(file)} is on ${showZone(zone)}, ` +
      `so their series are ${Math.abs(zone - first.zone)} h out of step.${advice}`,
  );
}
