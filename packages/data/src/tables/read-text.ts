import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { InputError, messageOf } from '#core';
import { TABLE_LIMITS } from './limits.js';

/** What Windows-1252 has at 0x80 to 0x9F, where it differs from Latin-1. Node's decoder omits these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Order(bytes: Buffer): 'le' | 'be' | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'be';
  return undefined;
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) return (order === 'be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
}

/** UTF-8, UTF-16 or Windows-1252 bytes as text, with no byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (text.startsWith('PK\x03\x04'))
    throw new InputError(`${file} is a workbook or a zip archive, not text. Save the sheet as CSV.`);
  if (text.includes('\0')) throw new InputError(`${file} is not text in UTF-8, UTF-16 or Windows-1252.`);
  const body = text.replace(/^(\ufeff|ï»¿)/, '');
  return body.includes('\r') ? body.replace(/\r\r?\n|\r/g, '\n') : body;
}

/** A user's text file, decoded by `decodeText`. */
export function readText(path: string, maxBytes: number = TABLE_LIMITS.bytes): string {
  let bytes: Buffer;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file.');
    if (stats.size > maxBytes)
      throw new Error(`it has ${Math.ceil(stats.size / 1e6)} MB, and the limit is ${maxBytes / 1e6} MB.`);
    bytes = readFileSync(path);
  } catch (error) {
    throw new InputError(`${path} cannot be read: ${messageOf(error)}`);
  }
  return decodeText(bytes, path);
}
