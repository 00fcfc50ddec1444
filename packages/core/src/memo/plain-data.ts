// Numbers, text, lists, records, maps and typed arrays, compared, copied and weighed. Anything else is opaque.

type Numbers = Float64Array;

const isNumbers = (value: unknown): value is Numbers => ArrayBuffer.isView(value);

/** By its prototype's shape, since a record from another realm has another `Object`. */
function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function sameNumbers(a: Numbers, b: Numbers): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** An opaque value, such as a function or an instance of a class, equals only itself. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isNumbers(a) && isNumbers(b)) return sameNumbers(a, b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  if (a instanceof Map && b instanceof Map) return isSame([...a], [...b]);
  return isRecord(a) && isRecord(b) && isSame(Object.entries(a), Object.entries(b));
}

/** An opaque value is shared. */
export function copyOf<T>(value: T): T {
  if (isNumbers(value)) return value.slice() as T;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (value instanceof Map) return new Map(copyOf([...value])) as T;
  return isRecord(value) ? (Object.fromEntries(copyOf(Object.entries(value))) as T) : value;
}

/** Roughly. An opaque value counts as a number does. */
export function bytesOf(value: unknown): number {
  if (isNumbers(value)) return value.byteLength;
  if (typeof value === 'string') return 2 * value.length;
  const parts =
    Array.isArray(value) || value instanceof Map ? [...value] : isRecord(value) && Object.values(value);
  return parts ? parts.reduce((total: number, part) => total + bytesOf(part), 0) : 8;
}
