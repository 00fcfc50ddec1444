import type { FileFinder } from '#converters';
import { faultsOf, HOURS_PER_YEAR, originOf } from '#core';
import { peekSeries, TimeGrid, type SeriesOutline } from '#data';
import { HOURS } from '#data/quantities';
import type { PlantFileConfig } from '../study/plant-file-schema.js';
import type { KeyReader } from './keys/key-reader.js';
import { isSeriesFile, listOf, stepOfList } from './keys/series.js';

const HOUR = 3600;

function outlineOf(value: unknown, files: FileFinder): Partial<SeriesOutline> {
  const list = listOf(value);
  if (list) return { stepSeconds: stepOfList(list.length) };
  if (!isSeriesFile(value)) return {};
  try {
    return peekSeries(files.find(value.file, { origin: originOf(value, 'file') }), value);
  } catch (error) {
    // The asset that reads the file reports this, with any other faults.
    faultsOf(error);
    return {};
  }
}

function statedStep(keys: KeyReader): number {
  const seconds = Math.round(HOUR * keys.any(['step'], [{ ...HOURS, example: '15 min', most: 1 }]).value);
  if (seconds >= 60 && HOUR % seconds === 0) return seconds;
  keys.fault(
    'step',
    `is '${keys.get('step')}', but must be at least 1 min and divide an hour, as 15 min does.`,
  );
  return HOUR;
}

/**
 * A plant file's year of 365 days, in the steps of its finest series. Its weekdays are those of `year`, or of the
 * first dated series, loads first. Only a dated series can follow daylight saving.
 */
export function timeOf(
  config: PlantFileConfig,
  keys: KeyReader,
  files: FileFinder,
): { time: TimeGrid; daylightSaving: boolean } {
  const entries = Object.values(config.assets).toSorted(
    (a, b) => Number(b.type === 'load') - Number(a.type === 'load'),
  );
  const outlines = entries.map((entry) => ({
    isLoad: entry.type === 'load',
    series: Object.entries(entry).flatMap(([key, value]) =>
      key === 'power_curve' ? [] : [outlineOf(value, files)],
    ),
  }));
  const all = outlines.flatMap(({ series }) => series);
  const steps = all.map(({ stepSeconds = HOUR }) =>
    stepSeconds >= 60 && HOUR % stepSeconds === 0 ? stepSeconds : HOUR,
  );
  const stepSeconds = keys.has('step') ? statedStep(keys) : Math.min(HOUR, ...steps);
  const year = config.year ?? all.find((outline) => outline.year !== undefined)?.year;
  const grid = { steps: (HOURS_PER_YEAR * HOUR) / stepSeconds, stepSeconds, year };
  const withZone = (): TimeGrid => {
    try {
      return new TimeGrid({ ...grid, timezone: config.site?.timezone });
    } catch (error) {
      return keys.reject(['site', 'timezone'], `is at fault: ${faultsOf(error).join(' ')}`);
    }
  };
  const isUndated = outlines.some(
    ({ isLoad, series }) =>
      isLoad && series.some(({ dated, stepSeconds: own }) => !dated && (own || dated === false)),
  );
  return { time: withZone(), daylightSaving: !isUndated && all.some(({ dated }) => dated) };
}
