import { host, InputError } from '#core';
import { typicalKind, type WeatherRequest } from './dataset.js';

export interface ServiceCall {
  /** The service's name, for messages. The address is never shown, since it may hold a key. */
  readonly service: string;
  readonly url: string;
  /** The pause after a request that keeps within the service's shortest limit. */
  readonly spacingSeconds: number;
  /** What must not appear in a message. */
  readonly secrets: readonly string[];
}

const AIR = ['temperature_2m', 'surface_pressure', 'wind_speed_10m'];
/** The `_instant` irradiance is at its stamp. The plain one is the mean of the hour before. */
const OPEN_METEO_COLUMNS = {
  wind: [...AIR, 'wind_speed_100m', 'wind_direction_10m', 'wind_direction_100m'],
  solar: [
    ...AIR,
    'shortwave_radiation_instant',
    'direct_normal_irradiance_instant',
    'diffuse_radiation_instant',
    'dew_point_2m',
  ],
};

export const OPEN_METEO_FIRST_YEAR = 1940;
/** Open-Meteo counts 14 days of 10 variables as one call, and allows 600 a minute (open-meteo.com/en/pricing). */
const openMeteoSpacing = (variables: number): number => ((368 / 14) * (variables / 10) * 60) / 600;
/** The NLR allows one download of a CSV file a second. */
const NLR_SPACING_SECONDS = 1;

/** A day on each side of the year leaves room to shift the clock. */
function openMeteoCall({ dataset, latitude, longitude, year }: WeatherRequest, baseUrl: string): ServiceCall {
  if (typeof year !== 'number')
    throw new InputError(`Open-Meteo has no typical years, so it cannot give ${year}.`);
  if (year < OPEN_METEO_FIRST_YEAR)
    throw new InputError(
      `Open-Meteo's archive begins in ${OPEN_METEO_FIRST_YEAR}, so it cannot give ${year}.`,
    );
  const columns = OPEN_METEO_COLUMNS[dataset.kind];
  const query = new URLSearchParams({
    latitude: String(latitude),
    longitude: String(longitude),
    start_date: year === OPEN_METEO_FIRST_YEAR ? `${year}-01-01` : `${year - 1}-12-31`,
    end_date: `${year + 1}-01-01`,
    hourly: columns.join(','),
    wind_speed_unit: 'ms',
    timezone: 'GMT',
    format: 'csv',
  });
  return {
    service: 'Open-Meteo',
    url: `${baseUrl}/v1/archive?${query}`,
    secrets: [],
    spacingSeconds: openMeteoSpacing(columns.length),
  };
}

function credential(name: 'KEY' | 'EMAIL'): string {
  const value = (host().variable(`NLR_API_${name}`) || host().variable(`NREL_API_${name}`))?.trim();
  if (value) return value;
  throw new InputError(
    `Downloading from the NLR Developer Network needs NLR_API_${name} (or NREL_API_${name}) in the environment. Open-Meteo's resource models need no key.`,
  );
}

function nlrCall(
  { latitude, longitude, year, interval }: WeatherRequest,
  endpoint: string,
  baseUrl: string,
): ServiceCall {
  const [key, email] = [credential('KEY'), credential('EMAIL')];
  const kind = typicalKind(year);
  const query = new URLSearchParams({
    wkt: `POINT(${longitude} ${latitude})`,
    names: String(year),
    interval: String(interval),
    utc: 'true',
    leap_day: String(!kind),
    api_key: key,
    email,
  });
  const url = `${baseUrl}/api/${endpoint.replace('{kind}', kind ?? 'tmy')}?${query}`;
  return {
    service: 'The NLR Developer Network',
    url,
    secrets: [key, email],
    spacingSeconds: NLR_SPACING_SECONDS,
  };
}

/** The call that gets a year of weather in UTC. */
export function serviceCall(request: WeatherRequest, baseUrl: string | undefined): ServiceCall {
  const mirror = baseUrl?.replace(/\/$/, '');
  if (mirror !== undefined && !(URL.canParse(mirror) && /^https?:/.test(mirror)))
    throw new InputError('The address of the weather mirror must start with http:// or https://.');
  const { endpoint } = request.dataset;
  return endpoint
    ? nlrCall(request, endpoint, mirror ?? 'https://developer.nlr.gov')
    : openMeteoCall(request, mirror ?? 'https://archive-api.open-meteo.com');
}

/** Text without the call's key and email, however they are encoded. */
export function redact(text: string, { secrets }: ServiceCall): string {
  const spellings = secrets.flatMap((secret) => [secret, encodeURIComponent(secret)]);
  return spellings.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}
