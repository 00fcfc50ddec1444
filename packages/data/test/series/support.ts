import { join } from 'node:path';
import { host } from '#core';
import { tempFolder } from '../../../../test/support/harness.js';
import { inputsOf, noticesOf, readSeries, TimeGrid } from '../../src/internal.js';

const folder = tempFolder({});
let files = 0;

/** Saves text, lines or bytes, and gives the path. */
export function saved(content, name = 'f.csv') {
  const path = join(folder, String(files++), name);
  host().files.write(path, Array.isArray(content) ? `${content.flat().join('\n')}\n` : content);
  return path;
}

export function read(content, grid = {}, options = {}) {
  const time = grid instanceof TimeGrid ? grid : new TimeGrid(grid);
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const values = [...readSeries(saved(content, options.name), { time, toUnits: 'kW', warn, ...options })];
  return { values, warnings, notices: noticesOf(time), inputs: () => inputsOf(time) };
}

export const count = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
export const two = (number) => String(number).padStart(2, '0');

/** A reading of a clock, in the parts that files spell. */
export function parts(ms) {
  const [Y, M, D, h, m] = new Date(ms).toISOString().split(/[-T:]/);
  return {
    Y,
    M,
    D,
    h,
    m,
    ms,
    iso: `${Y}-${M}-${D} ${h}:${m}`,
    us: `${M}/${D}/${Y}`,
    weekday: (new Date(ms).getUTCDay() + 6) % 7,
  };
}

/** Even steps of standard time. Within `summer`, which is in standard time too, the wall clock is an hour ahead. */
export function steps(start, length, { minutes = 60, summer = [] } = {}) {
  const [from, to] = summer.map((text) => Date.parse(`${text}Z`));
  return count(length).map((index) => {
    const ms = Date.parse(`${start}Z`) + index * minutes * 6e4;
    const isSummer = ms >= from && ms < to;
    return {
      ...parts(ms + (isSummer ? 36e5 : 0)),
      index,
      isSummer,
      repeated: ms >= to && ms < to + 36e5,
      standard: parts(ms),
    };
  });
}

export const US_SUMMER = ['2023-03-12T02:00', '2023-11-05T01:00'];
export const EU_SUMMER = ['2023-03-26T02:00', '2023-10-29T02:00'];
