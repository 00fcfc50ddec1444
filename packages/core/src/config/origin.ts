/**
 * Where a config value was written.
 * @deprecated Internal. Use `FindOptions['origin']`.
 */
export interface Origin {
  /** A file's path, or the flag that gave the value. */
  readonly file: string;
  /** Absent when the value is not from a file. */
  readonly line?: number;
}

// Kept beside the data, so that a config stays plain objects.
const origins = new WeakMap<object, Map<string | undefined, Origin>>();

/** Records where `holder[key]` was written, or with no key, where `holder` starts. */
export function setOrigin(
  holder: object,
  key: string | number | undefined,
  origin: Origin | undefined,
): void {
  if (!origin) return;
  if (!origins.has(holder)) origins.set(holder, new Map());
  origins.get(holder)?.set(key?.toString(), origin);
}

/** Where `holder[key]` was written, or else where `holder` starts. */
export function originOf(holder: object, key?: string | number): Origin | undefined {
  const known = origins.get(holder);
  return known?.get(key?.toString()) ?? known?.get(undefined);
}

function describeOrigin({ file, line }: Origin): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** `file:line`, or nothing for a value from code. */
export function placeOf(holder: object, key?: string | number): string | undefined {
  const origin = originOf(holder, key);
  return origin && describeOrigin(origin);
}

/** A message that starts with a file and line, where they are known. */
export function locatedAt(origin: Origin | undefined, message: string): string {
  return origin ? `${describeOrigin(origin)}: ${message}` : message;
}

/** `locatedAt` the origin of `holder[key]`. */
export function located(holder: object, key: string | number | undefined, message: string): string {
  return locatedAt(originOf(holder, key), message);
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Sets `target[key]` to `source[sourceKey]` and keeps its origin. */
export function copyEntry(target: object, key: string, source: object, sourceKey: string = key): void {
  setEntry(target, key, (source as Record<string, unknown>)[sourceKey], originOf(source, sourceKey));
}

/** Sets an own key, even one named `__proto__`. */
export function setEntry(target: object, key: string, value: unknown, origin: Origin | undefined): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  setOrigin(target, key, origin);
}

/** A deep copy that keeps origins. Typed arrays become lists. */
export function cloneConfig<T>(value: T): T {
  if (ArrayBuffer.isView(value)) return Array.from(value as unknown as ArrayLike<number>) as T;
  if (!Array.isArray(value) && !isMap(value)) return value;
  const copy: object = Array.isArray(value) ? value.map(cloneConfig) : {};
  if (isMap(value))
    for (const [key, item] of Object.entries(value)) setEntry(copy, key, cloneConfig(item), undefined);
  const known = origins.get(value);
  if (known) origins.set(copy, new Map(known));
  return copy as T;
}
