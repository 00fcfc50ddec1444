import { join, messageOf, writeFileAtomically } from '#core';
import { TimeGrid } from '../../time/time-grid.js';
import { decodeText } from '../../tables/read-text.js';
import { align } from '../../time/align.js';
import { yearOf } from '../../time/calendar.js';
import { joinFiles } from '../files/join-files.js';
import { parseWeatherFile } from '../files/weather-file.js';
import { fileNameOf, type WeatherRequest } from './dataset.js';
import { fetchReply, reasonIn, type Wait } from './fetch-reply.js';
import { redact, serviceCall } from './service-url.js';

export interface DownloadJob {
  readonly request: WeatherRequest;
  /** Where the file is kept. */
  readonly folder: string;
  readonly baseUrl?: string;
}

/** Throws unless the text is a whole year of the weather that was asked for. */
function checkWhole(text: string, { dataset, year }: WeatherRequest): void {
  const file = parseWeatherFile(text, 'the reply', { kind: dataset.kind });
  const { timeline, columns } = joinFiles([file], undefined, undefined);
  for (const { read } of columns.values()) read();
  const { stamps } = align(timeline, new TimeGrid()).timeline;
  if (!text.endsWith('\n')) throw new Error('its last line is cut short.');
  if (typeof year === 'number' && yearOf(stamps[stamps.length >> 1]) !== year)
    throw new Error(`it is not for ${year}.`);
}

/** Gets one year of weather in UTC and keeps it under its usual name, but only if it is whole. */
export async function download({ request, folder, baseUrl }: DownloadJob, wait?: Wait): Promise<void> {
  const call = serviceCall(request, baseUrl);
  const body = await fetchReply(call, wait);
  let text: string;
  try {
    text = decodeText(body, 'the reply');
    checkWhole(text, request);
  } catch (error) {
    const isTable = !/^\s*[{<]/.test(new TextDecoder().decode(body.subarray(0, 100)));
    const reason = isTable ? redact(messageOf(error), call) : reasonIn(body, call);
    // oxlint-disable-next-line preserve-caught-error -- the cause may quote the key
    throw new Error(`${call.service} did not send a whole year of weather, so nothing was kept: ${reason}`);
  }
  writeFileAtomically(join(folder, fileNameOf({ ...request, utc: true })), text);
}
