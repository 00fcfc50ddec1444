import { host, InputError, messageOf } from '#core';
import { TABLE_LIMITS } from './limits.js';

/** What Windows-1252 has at 0x80 to 0x9F, where it differs from Latin-1. Node's decoder omits these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const ZIP_MARK = 'PK\x03\x04';
/** The first bytes of files that are mistaken for tables. */
const NOT_TEXT: readonly (readonly [mark: string, advice: string])[] = [
  [ZIP_MARK, 'a workbook or a zip archive, not text. Save the sheet as CSV.'],
  [
    '\xd0\xcf\x11\xe0',
    'an old .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV.',
  ],
  ['\x1f\x8b', 'packed with gzip. Unpack it first.'],
  ['%PDF-', 'a PDF, not a table. Download the data as CSV.'],
  ['PAR1\x15', 'a Parquet file. Save it as CSV.'],
  ['\x89HDF', 'an HDF5 or NetCDF file. Save it as CSV.'],
  ['CDF\x01', 'a NetCDF file. Save it as CSV.'],
];

export function startsWith(bytes: Uint8Array, mark: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, mark.length)) === mark;
}

function utf16Order(bytes: Uint8Array): 'le' | 'be' | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'be';
  return undefined;
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(`utf-16${order}`).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
  }
}

/** UTF-8, UTF-16 or Windows-1252 bytes as text, with no byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const known = NOT_TEXT.find(([mark]) => startsWith(bytes, mark));
  if (known) throw new InputError(`${file} is ${known[1]}`);
  const text = decode(bytes);
  if (text.includes('\0')) throw new InputError(`${file} is not text in UTF-8, UTF-16 or Windows-1252.`);
  const body = text.replace(/^(\ufeff|ï»¿)/, '');
  return body.includes('\r') ? body.replace(/\r\r?\n|\r/g, '\n') : body;
}

/** A user's file, unless it is past the limit. */
export function readBytes(path: string, maxBytes: number = TABLE_LIMITS.bytes): Uint8Array {
  try {
    const { files } = host();
    const info = files.info(path);
    if (info && info.kind !== 'file') throw new Error('it is not a file.');
    if (info && info.bytes > maxBytes)
      throw new Error(`it has ${Math.ceil(info.bytes / 1e6)} MB, and the limit is ${maxBytes / 1e6} MB.`);
    return files.read(path);
  } catch (error) {
    throw new InputError(`${path} cannot be read: ${messageOf(error)}`);
  }
}

/** A user's text file, decoded by `decodeText`. */
export function readText(path: string, maxBytes?: number): string {
  return decodeText(readBytes(path, maxBytes), path);
}
