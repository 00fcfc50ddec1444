import { InputError, isMap, originOf, setEntry, setOrigin, showValue, suggest } from '#core';

export const SECTIONS = ['technology_config', 'plant_config', 'driver_config'] as const;

/** Replaces the value at a dotted path of a study, creating missing maps. A number picks a list's item. */
export function applyOverride(
  study: Record<string, unknown>,
  path: string,
  value: unknown,
  starts: readonly string[] = SECTIONS,
): void {
  const origin = { file: `--config ${path}` };
  const fail = (problem: string): never => {
    throw new InputError(`${origin.file}: ${problem}`);
  };
  const keys = path.split('.');
  if (!starts.includes(keys[0])) {
    fail(`the path must start with ${starts.join(', ')}. ${suggest(keys[0], starts)}`);
  }
  if (keys.includes('')) fail('the path has an empty key.');
  let holder: object = study;
  keys.forEach((key, depth) => {
    const place = keys.slice(0, depth).join('.');
    if (Array.isArray(holder) && !(/^\d+$/.test(key) && Number(key) < holder.length)) {
      fail(
        `${place} is a list of ${holder.length}, so '${key}' must be a number from 0 to ${holder.length - 1}.`,
      );
    }
    if (depth === keys.length - 1) return setEntry(holder, key, value, origin);
    const present = Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
    const next = present ?? {};
    if (!isMap(next) && !Array.isArray(next)) fail(`'${key}' is ${showValue(next)}, not a map.`);
    if (next !== present) setEntry(holder, key, next, origin);
    holder = next;
  });
}

export function configValue(config: unknown, keys: readonly string[]): unknown {
  const step = (holder: unknown, key: string): unknown =>
    isMap(holder) || Array.isArray(holder) ? Reflect.get(holder, key) : undefined;
  return keys.reduce(step, config);
}

/** Replaces a value of a checked config. It keeps the old one's place, so a file name is sought as that one was. */
export function replaceValue(config: Record<string, unknown>, path: string, value: unknown): void {
  const keys = path.split('.');
  const holder = configValue(config, keys.slice(0, -1));
  const origin = holder ? originOf(holder, keys.at(-1)) : undefined;
  applyOverride(config, path, value, Object.keys(config));
  if (holder) setOrigin(holder, keys.at(-1), origin);
}
