import { isMap } from './origin.js';
import type { ConfigSchema } from './schema-types.js';

const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

/** Whether a schema would rather have a number than text. Of several alternatives, the first of either kind decides. */
function wantsNumber(schema: ConfigSchema): boolean | undefined {
  if (schema.enum) return schema.enum.every((choice: unknown) => typeof choice === 'number');
  if (schema.type === 'string') return false;
  if (schema.type === 'number' || schema.type === 'integer') return true;
  return schema.anyOf?.map(wantsNumber).find((wants: boolean | undefined) => wants !== undefined);
}

/** The one alternative of a schema that is of this type. */
function ofType(schema: ConfigSchema, type: string): ConfigSchema | undefined {
  if (schema.type === type) return schema;
  const fitting: ConfigSchema[] = schema.anyOf?.filter((other: ConfigSchema) => other.type === type) ?? [];
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Turns text such as `'1500'`, which spreadsheets and templates write, into a number wherever the schema wants one. */
export function readQuotedNumbers(value: unknown, schema: ConfigSchema): void {
  const own = Array.isArray(value)
    ? ofType(schema, 'array')
    : isMap(value)
      ? ofType(schema, 'object')
      : undefined;
  if (!own) return;
  const holder = value as Record<string | number, unknown>;
  const anyKey: ConfigSchema | undefined = own.items ?? Object.values(own.patternProperties ?? {})[0];
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(holder)) {
    const item = holder[key];
    const inner: ConfigSchema | undefined =
      typeof item === 'number' ? undefined : (own.properties?.[key] ?? anyKey);
    if (!inner) continue;
    if (typeof item !== 'string') readQuotedNumbers(item, inner);
    else if (NUMBER.test(item) && wantsNumber(inner)) holder[key] = Number(item);
  }
}
