import { basename } from '#core';
import { recordMismatch } from './input-log.js';
import type { TimeGrid } from '../time/time-grid.js';
import { showZone } from '../time/calendar.js';

// A plant's models share one time grid, so it stands for the plant.
const firstClocks = new WeakMap<TimeGrid, { readonly file: string; readonly zone: number }>();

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
  if (first.zone === zone) return undefined;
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
