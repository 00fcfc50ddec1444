import { host, join } from '#core';
import { labelOf, type WeatherRequest } from '#data/weather';

export interface FoundWeather {
  readonly path: string;
  /** Whether its name has the clock that was asked for. */
  readonly onClock: boolean;
}

const NAME = /^(-?[\d.]+)_(-?[\d.]+)_([^_]+)_(.+)_(\d+)min_(utc|local)_tz\.csv$/;
/** About 0.1 m, so that only rounding is forgiven. */
export const SAME_DEGREES = 1e-6;

function namesIn(folder: string): string[] {
  try {
    return host().files.list(folder).toSorted();
  } catch {
    return [];
  }
}

/** The file named for this place, year and dataset. One with another step or clock will do, as a second choice. */
export function findWeather(folders: readonly string[], request: WeatherRequest): FoundWeather | undefined {
  const candidates = folders.flatMap((folder) =>
    namesIn(folder).flatMap((name) => {
      const [, latitude, longitude, year, label, interval, clock] = NAME.exec(name) ?? [];
      const apart = Math.max(
        Math.abs(Number(latitude) - request.latitude),
        Math.abs(Number(longitude) - request.longitude),
      );
      if (!(apart <= SAME_DEGREES) || year !== String(request.year) || label !== labelOf(request)) return [];
      const onClock = (clock === 'utc') === request.utc;
      return [
        {
          path: join(folder, name),
          onClock,
          rank: 2 * Math.abs(Number(interval) - request.interval) + Number(!onClock),
        },
      ];
    }),
  );
  return candidates.toSorted((a, b) => a.rank - b.rank)[0];
}
