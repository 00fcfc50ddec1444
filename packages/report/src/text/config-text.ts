import { isMap } from '#core';

/** A longer list is a series, whose file's hash identifies it. */
const LONGEST_LIST = 200;

function scalarText(value: unknown): string {
  if (typeof value !== 'string') return String(value).replace('Infinity', '.inf');
  const isPlain =
    /^[a-z_][\w./-]*( [\w./-]+)*$/i.test(value) && !/^(true|false|null|yes|no|on|off)$/i.test(value);
  return isPlain ? value : JSON.stringify(value);
}

/** What follows a key's colon or an item's dash. */
function valueText(value: unknown, indent: string): string {
  if (isMap(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const lines = entries.map(
      ([key, item]) => `\n${indent}${scalarText(key)}:${valueText(item, `${indent}  `)}`,
    );
    return lines.join('') || ' {}';
  }
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return ` ${scalarText(value)}`;
  const items = Array.from(value as ArrayLike<unknown>);
  if (items.some((item) => typeof item === 'object' && item !== null))
    return items.map((item) => `\n${indent}-${valueText(item, `${indent}  `)}`).join('');
  if (items.length <= LONGEST_LIST) return ` [${items.map(scalarText).join(', ')}]`;
  return ` [${items.slice(0, 8).map(scalarText).join(', ')}, …] # ${items.length} values`;
}

/** A config as YAML for reading, with long lists cut short. The `yaml` library is slow on its first call. */
export function configText(config: object): string {
  return valueText(config, '').slice(1);
}
