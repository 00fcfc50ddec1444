/** A published set of weather, as H2Integrate 0.7 names its files and endpoints. */
export interface Dataset {
  readonly kind: 'wind' | 'solar';
  /** Its part of a file's name. In a typical year, `tmy` stands for the year's own `tmy`, `tdy` or `tgy`. */
  readonly label: string;
  /** The steps on offer, in minutes, from the shortest. */
  readonly intervals: readonly number[];
  /** Its path on the NLR Developer Network, where `{kind}` is that too. Without one it is Open-Meteo's. */
  readonly endpoint?: string;
}

/** A year such as 2012, or a typical year such as `tmy-2022`. */
export type ResourceYear = number | string;

/** One file's worth of a dataset. */
export interface WeatherRequest {
  readonly dataset: Dataset;
  readonly latitude: number;
  readonly longitude: number;
  readonly year: ResourceYear;
  /** In minutes. */
  readonly interval: number;
  readonly utc: boolean;
}

/** The plant's step if it is on offer, or else the longest one below it, or else the shortest. */
export function intervalFor(intervals: readonly number[], stepSeconds: number): number {
  const sorted = intervals.toSorted((a, b) => a - b);
  return sorted.findLast((minutes) => minutes * 60 <= stepSeconds) ?? sorted[0];
}

/** The kind of typical year: meteorological, direct or global. */
export function typicalKind(year: ResourceYear): string | undefined {
  return /^t[mdg]y/.exec(String(year))?.[0];
}

export function labelOf({ dataset, year }: WeatherRequest): string {
  return dataset.label.replace('tmy', typicalKind(year) ?? 'tmy');
}

export function fileNameOf(request: WeatherRequest): string {
  const { latitude, longitude, year, interval, utc } = request;
  // Python writes a whole float as 35.0.
  const place = [latitude, longitude].map((degrees) =>
    Number.isInteger(degrees) ? `${degrees}.0` : degrees,
  );
  return `${place.join('_')}_${year}_${labelOf(request)}_${interval}min_${utc ? 'utc' : 'local'}_tz.csv`;
}
