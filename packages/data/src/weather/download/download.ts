import { EvaluationError, exists, host, join, messageOf, writeFileAtomically } from '#core';
import { TimeGrid } from '../../time/time-grid.js';
import { decodeText } from '../../tables/read-text.js';
import { align } from '../../time/align.js';
import { yearOf } from '../../time/calendar.js';
import { joinFiles } from '../files/join-files.js';
import { parseWeatherFile } from '../files/weather-file.js';
import { fileNameOf, type WeatherRequest } from './dataset.js';
import { fetchReply, reasonIn, type Wait } from './fetch-reply.js';
import { OPEN_METEO_FIRST_YEAR, redact, serviceCall, type ServiceCall } from './service-url.js';

export interface DownloadJob {
  readonly request: WeatherRequest;
  /** Where the file is kept. */
  readonly folder: string;
  readonly baseUrl?: string;
}

/** Throws unless the text is a whole year of the weather that was asked for. */
function checkWhole(text: string, { dataset, year }: WeatherRequest): void {
  const file = parseWeatherFile(text, 'the reply', { kind: dataset.kind });
  // ERA5's sunshine begins seven hours into its first year. The study's fill_gaps decides what to do about that.
  const { timeline, columns } = joinFiles(
    [file],
    undefined,
    undefined,
    year === OPEN_METEO_FIRST_YEAR ? 8 : 0,
  );
  for (const { read } of columns.values()) read();
  const { stamps } = align(timeline, new TimeGrid()).timeline;
  if (!text.endsWith('\n')) throw new Error('its last line is cut short.');
  if (typeof year === 'number' && yearOf(stamps[stamps.length >> 1]) !== year)
    throw new Error(`it is not for ${year}.`);
}

async function wholeYear(call: ServiceCall, request: WeatherRequest, wait?: Wait): Promise<string> {
  const body = await fetchReply(call, wait);
  let text: string;
  try {
    text = decodeText(body, 'the reply');
    checkWhole(text, request);
  } catch (error) {
    const isTable = !/^\s*[{<]/.test(new TextDecoder().decode(body.subarray(0, 100)));
    const reason = isTable ? redact(messageOf(error), call) : reasonIn(body, call);
    // oxlint-disable-next-line preserve-caught-error -- the cause may quote the key
    throw new EvaluationError(
      `${call.service} did not send a whole year of weather, so nothing was kept: ${reason}`,
    );
  }
  return text;
}

/**
 * Gets one year of weather in UTC and keeps it under its usual name, but only if it is whole.
 * All the threads of a run take turns, so together they keep the service's pace, and wait out its limits.
 */
export async function download({ request, folder, baseUrl }: DownloadJob, wait?: Wait): Promise<void> {
  const call = serviceCall(request, baseUrl);
  const path = join(folder, fileNameOf({ ...request, utc: true }));
  const work = async (): Promise<void> => {
    // Another thread may have got it meanwhile.
    if (!exists(path)) writeFileAtomically(path, await wholeYear(call, request, wait));
  };
  await (host().takeTurn?.(folder, work) ?? work());
}
