import { host, InputError, messageOf } from '#core';
import { TABLE_LIMITS } from './limits.js';

/** What Windows-1252 has at 0x80 to 0x9F, where it differs from Latin-1. Node's decoder omits these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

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
  const text = decode(bytes);
  if (text.startsWith('PK\x03\x04'))
    throw new InputError(`${file} is a workbook or a zip archive, not text. Save the sheet as CSV.`);
  if (text.includes('\0')) throw new InputError(`${file} is not text in UTF-8, UTF-16 or Windows-1252.`);
  const body = text.replace(/^(\ufeff|ï»¿)/, '');
  return body.includes('\r') ? body.replace(/\r\r?\n|\r/g, '\n') : body;
}

/** A user's text file, decoded by `decodeText`. */
export function readText(path: string, maxBytes: number = TABLE_LIMITS.bytes): string {
  let bytes: Uint8Array;
  try {
    const { files } = host();
    const info = files.info(path);
    if (info && info.kind !== 'file') throw new Error('it is not a file.');
    if (info && info.bytes > maxBytes)
      throw new Error(`it has ${Math.ceil(info.bytes / 1e6)} MB, and the limit is ${maxBytes / 1e6} MB.`);
    bytes = files.read(path);
  } catch (error) {
    throw new InputError(`${path} cannot be read: ${messageOf(error)}`);
  }
  return decodeText(bytes, path);
}
