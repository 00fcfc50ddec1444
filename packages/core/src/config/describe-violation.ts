import type { ErrorObject } from 'ajv';
import { suggest } from '../support/suggest.js';
import { isMap } from './origin.js';

interface Keywords {
  readonly type?: string;
  readonly description?: string;
  readonly units?: string;
  readonly refused?: string;
  readonly ignored?: boolean;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Keywords[];
  readonly properties?: Readonly<Record<string, Keywords>>;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  string: 'text',
  array: 'a list',
  object: 'a map of keys and values',
};
const COMPARISONS: Readonly<Record<string, string>> = {
  '>=': 'at least',
  '<=': 'at most',
  '>': 'above',
  '<': 'below',
};

/** A value as a message quotes it. */
export function showValue(value: unknown): string {
  if (value === null) return 'empty';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isMap(value)) return 'a map';
  return typeof value === 'string'
    ? `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`
    : String(value);
}

/** The values that a schema accepts, in words. */
export function describeExpected(schema: Keywords): string {
  if (schema.anyOf) return schema.anyOf.map(describeExpected).join(', or ');
  if (schema.enum)
    return schema.enum.length === 1
      ? showValue(schema.enum[0])
      : `one of ${schema.enum.map(showValue).join(', ')}`;
  return TYPE_NAMES[schema.type ?? ''] ?? 'a value';
}

/** The keys of an object schema that have an effect. */
export function validKeys(schema: object): string[] {
  const { properties = {} } = schema as Keywords;
  return Object.keys(properties).filter((key) => !properties[key].refused && !properties[key].ignored);
}

/** What is wrong and what would be valid. `key` is set when the fault is a key of the value. */
export function describeViolation(error: ErrorObject): { key?: string; problem: string } {
  const schema = error.parentSchema as Keywords;
  const { keyword, params, data } = error;
  const actual = `is ${showValue(data)}`;
  if (keyword === 'additionalProperties') {
    const key = String(params.additionalProperty);
    return { key, problem: `is not a known key. ${suggest(key, validKeys(schema))}` };
  }
  if (keyword === 'required') {
    const key = String(params.missingProperty);
    const { description, units } = schema.properties?.[key] ?? {};
    return {
      key,
      problem: `is missing.${description ? ` ${description.replace(/\.?$/, units ? ` (${units}).` : '.')}` : ''}`,
    };
  }
  if (schema.refused) return { problem: `is not supported. ${schema.refused}` };
  if (['type', 'enum', 'anyOf'].includes(keyword)) {
    const hasComma = typeof data === 'string' && /^[-+]?[\d.]+(,[\d.]+)+$/.test(data);
    const advice = hasComma ? ' Write a number without a comma, as 1500 or 1.5.' : '';
    return { problem: `${actual}, but must be ${describeExpected(schema)}.${advice}` };
  }
  const comparison = COMPARISONS[String(params.comparison)];
  if (comparison) return { problem: `${actual}, but must be ${comparison} ${params.limit}.` };
  return { problem: `${actual}, but ${error.message?.replace('NOT', 'not')}.` };
}
