import { hexOf, host } from '../host/index.js';

/** The class's name, since `instanceof` fails on values from another realm, such as a test's. */
function kindOf(value: object): string {
  return Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
}

function entriesOf(value: object): [unknown, unknown][] {
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].map((item, index) => [index, item]);
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

/** Whether all of a value can be seen: numbers, text, lists, typed arrays and maps. Other objects may hide state. */
export function isPlainData(value: unknown): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return false;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return true;
  return (
    ['Object', 'Array', 'Map'].includes(kindOf(value)) &&
    entriesOf(value).every(([, item]) => isPlainData(item))
  );
}

/**
 * The SHA-256 of a value's content. Unlike JSON it tells NaN, the infinities and null apart. The order of
 * keys counts. Of what is not plain data it sees an object's public fields, and a function's text.
 */
export function digestValue(value: unknown): string {
  const hash = host().sha256();
  // Text is gathered, since a call for each number of a long list would be slow.
  let text = '';
  const add = (item: unknown): void => {
    if (typeof item !== 'object' || item === null) {
      const shown = String(item);
      text += `${typeof item} ${shown.length} ${shown}`;
    } else if (ArrayBuffer.isView(item)) {
      hash.update(`${text}${kindOf(item)} ${item.byteLength} `);
      hash.update(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
      text = '';
    } else if (kindOf(item) === 'Date') {
      text += `date ${Number(item)} `;
    } else {
      const entries = entriesOf(item);
      text += `${Symbol.iterator in item ? kindOf(item) : 'Object'} ${entries.length} `;
      for (const entry of entries) entry.forEach(add);
    }
  };
  add(value);
  return hexOf(hash.update(text).digest());
}
