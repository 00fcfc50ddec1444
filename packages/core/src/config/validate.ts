import type { ErrorObject } from 'ajv';
import { SetupError } from '../errors.js';
import { compileSchema } from './compile-schema.js';
import { describeViolation } from './describe-violation.js';
import { cloneConfig, isMap, located, placeOf } from './origin.js';
import { isPlainlyValid } from './plainly-valid.js';
import { readQuotedNumbers } from './quoted-numbers.js';
import type { Config, ConfigSchema } from './schema-types.js';

/** A long list of bad values would bury the other faults. */
const MOST_FAULTS = 25;

function keysOf(error: ErrorObject): string[] {
  return error.instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** A fault's message: file and line where known, the dotted key, and what is wrong with it. */
export function configFault(
  root: unknown,
  label: string,
  keys: readonly (string | number)[],
  problem: string,
): string {
  const message = `${[label, ...keys].filter((part) => part !== '').join('.')} ${problem}`;
  let fault = message;
  let holder = root;
  for (const key of keys.length > 0 ? keys : [undefined]) {
    if (typeof holder !== 'object' || holder === null) break;
    if (placeOf(holder, key)) fault = located(holder, key, message);
    holder = (holder as Record<string, unknown>)[key ?? ''];
  }
  return fault;
}

/** An empty value stands for an absent key, unless a default would then silently take its place. */
function dropEmptyValues(value: unknown, schema: ConfigSchema): void {
  if (Array.isArray(value) && schema.items) for (const item of value) dropEmptyValues(item, schema.items);
  if (!isMap(value)) return;
  const anyKey = Object.values<ConfigSchema>(schema.patternProperties ?? {})[0];
  for (const [key, item] of Object.entries(value)) {
    const own: ConfigSchema | undefined = schema.properties?.[key];
    const isSection = own?.type === 'object' || own?.type === 'array';
    if (own && item === null && (own.default === undefined || isSection)) delete value[key];
    else if (own ?? anyKey) dropEmptyValues(item, own ?? anyKey);
  }
}

/** Of the errors under an `anyOf`, those of the alternative whose type fits, or else its own. */
function relevantErrors(errors: readonly ErrorObject[]): ErrorObject[] {
  let kept: ErrorObject[] = [];
  for (const error of errors) {
    if (error.keyword !== 'anyOf') {
      kept.push(error);
      continue;
    }
    const isInner = (other: ErrorObject): boolean =>
      other.schemaPath.startsWith(`${error.schemaPath}/`) &&
      `${other.instancePath}/`.startsWith(`${error.instancePath}/`);
    const isMismatch = (other: ErrorObject): boolean =>
      other.instancePath === error.instancePath && ['type', 'enum', 'anyOf'].includes(other.keyword);
    const specific = kept.filter((other) => isInner(other) && !isMismatch(other));
    kept = [...kept.filter((other) => !isInner(other)), ...(specific.length > 0 ? specific : [error])];
  }
  return kept;
}

/**
 * A checked copy of a config with its defaults filled in. Throws a `SetupError` with every fault.
 * @param label What messages call the config, such as its dotted path.
 */
export function validateConfig<S extends ConfigSchema>(schema: S, value: unknown, label: string): Config<S> {
  const config = cloneConfig(value);
  dropEmptyValues(config, schema);
  readQuotedNumbers(config, schema);
  if (isPlainlyValid(schema, config)) return config as Config<S>;
  const validate = compileSchema(schema);
  if (validate(config)) return config as Config<S>;
  const faults = relevantErrors(validate.errors ?? []).map((error) => {
    const { key, problem } = describeViolation(error);
    return configFault(config, label, key === undefined ? keysOf(error) : [...keysOf(error), key], problem);
  });
  throw new SetupError([...new Set(faults)].slice(0, MOST_FAULTS));
}
