import { field, type Reject } from '#core';
import { readText } from '../tables/read-text.js';
import { readShortTariff, shortTariffSchema, type ShortTariff } from './short-tariff.js';
import type { Tariff } from './tariff.js';
import { parseUrdb } from './urdb.js';

export type TariffConfig = string | ShortTariff;

export const tariffField = field.anyOf(
  'A URDB JSON file, or a time-of-use tariff written out',
  [field.text('A URDB JSON file'), shortTariffSchema],
  { optional: true },
);

export interface TariffReading {
  /** Gives the path of the file that the config names. */
  readonly findFile: () => string;
  /** Takes paths that start within the tariff. */
  readonly reject: Reject;
  readonly warn: (message: string) => void;
}

/** The tariff that a `tariffField` gives. */
export function readTariff(config: TariffConfig, { findFile, reject, warn }: TariffReading): Tariff {
  if (typeof config !== 'string') return readShortTariff(config, reject);
  const path = findFile();
  return parseUrdb(readText(path), path, warn);
}
