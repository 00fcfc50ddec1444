import type { Ajv, ValidateFunction } from 'ajv';
import { loadAjv } from '../support/lazy-libraries.cjs';
import type { ConfigSchema } from './schema-types.js';

let ajv: Ajv | undefined;

/** Ajv loads on first use and keeps what it compiles. The options skip work that only checks or polishes the schema. */
export function compileSchema(schema: ConfigSchema): ValidateFunction {
  ajv ??= new (loadAjv().Ajv)({
    allErrors: true,
    verbose: true,
    useDefaults: true,
    strict: false,
    strictNumbers: true,
    ownProperties: true,
    meta: false,
    validateSchema: false,
    code: { optimize: false },
  });
  return ajv.compile(schema);
}
