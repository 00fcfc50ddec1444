import { InputError } from '#core';

/** Far above real use: ten years of 5-minute WIND Toolkit weather have 1.1 million rows and 250 MB. */
export const TABLE_LIMITS = {
  bytes: 400e6,
  /** Every cell of a file with quotes is held in memory. */
  quotedCharacters: 50e6,
  lines: 6e6,
  columns: 20_000,
  /** A year of 5-minute rows in ten columns is 40 MB. The library holds every cell as an object. */
  unpackedWorkbookBytes: 100e6,
  /** A year of 5-minute Green Button readings is 25 MB. */
  xmlCharacters: 100e6,
  xmlDepth: 50,
};

/** Refuses text that would fill the memory once it is split. */
export function checkTableSize(text: string, file: string): void {
  const { quotedCharacters, lines } = TABLE_LIMITS;
  if (text.length > quotedCharacters && text.includes('"'))
    throw new InputError(
      `${file} has more than ${quotedCharacters / 1e6} MB, the limit for a table with quotation marks.`,
    );
  if (text.length <= lines) return;
  for (let at = text.indexOf('\n'), count = 1; at >= 0; at = text.indexOf('\n', at + 1), count++)
    if (count > lines) throw new InputError(`${file} has more than the limit of ${lines} lines.`);
}
