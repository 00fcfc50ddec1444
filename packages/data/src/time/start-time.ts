import { InputError } from '#core';

/** @deprecated Internal. Use `TimeGrid['start']`. */
export interface StartTime {
  readonly year?: number;
  /** From 1 to 12. */
  readonly month: number;
  readonly day: number;
  /** Since midnight. */
  readonly seconds: number;
}

const DATE =
  /(?:(?<month>\d\d?)\/(?<day>\d\d?)(?:\/(?<year>\d{4}))?|(?<y>\d{4})[-/](?<m>\d\d)[-/](?<d>\d\d))/;
const START = new RegExp(
  `^${DATE.source}(?:[ T]+(?<hour>\\d\\d?):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d))?)?$`,
);
const ANY_LEAP_YEAR = 2000;

/** The beginning of the step that holds a time. Steps are counted from midnight. */
export function parseStartTime(text: string, stepSeconds: number): StartTime {
  const parts = START.exec(text.trim())?.groups ?? {};
  const written = parts.year ?? parts.y;
  const year = written === undefined ? undefined : Number(written);
  const [month, day] = [Number(parts.month ?? parts.m), Number(parts.day ?? parts.d)];
  const seconds = Number(parts.hour ?? 0) * 3600 + Number(parts.minute ?? 0) * 60 + Number(parts.second ?? 0);
  if (
    new Date(Date.UTC(year ?? ANY_LEAP_YEAR, month - 1, day)).getUTCMonth() !== month - 1 ||
    seconds >= 86_400
  ) {
    throw new InputError(
      `start_time is '${text}', but must be a time written MM/DD hh:mm:ss, MM/DD/YYYY hh:mm:ss or YYYY-MM-DD hh:mm:ss.`,
    );
  }
  return { year, month, day, seconds: seconds - (seconds % stepSeconds) };
}
