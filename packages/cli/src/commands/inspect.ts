import { InputError, validateConfig } from '#core';
import { seriesColumnSchema } from '#converters';
import { inspectFile } from '#data/inspect';
import { fileText } from '#report/text';

export interface InspectFlags {
  readonly where?: readonly string[];
  readonly dayFirst?: boolean;
  readonly monthFirst?: boolean;
  readonly json?: boolean;
}

function conditionOf(text: string): [column: string, value: string] {
  const at = text.indexOf('=');
  if (at < 1) throw new InputError(`--where ${text}: write it as COLUMN=VALUE.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

/** `plantwright inspect`: says how a file is read. Its other flags are a series' keys of the same names. */
export function inspect(
  file: string,
  { where = [], dayFirst, monthFirst, json, ...keys }: InspectFlags,
): void {
  const series = {
    file,
    ...keys,
    where: Object.fromEntries(where.map(conditionOf)),
    day_first: dayFirst ?? (monthFirst && false),
  };
  const options = validateConfig(seriesColumnSchema, series, 'inspect');
  const column =
    typeof options.column === 'string' && /^[1-9]\d*$/.test(options.column)
      ? Number(options.column)
      : options.column;
  try {
    const description = inspectFile(file, { ...options, column });
    console.log(json ? JSON.stringify(description, null, 2) : fileText(description));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The message names a study's key, which is a flag here.
    const [, name, value] = /where: \{ (.*): (.*) \}\.$/.exec(error.message) ?? [];
    const flag = name
      ? `--where ${JSON.stringify(`${name}=${value}`).replaceAll('$', '\\$&').replaceAll('`', '\\`')}`
      : /'(sheet|stamps|day_first)[':]/.exec(error.message)?.[1].replace('_', '-').replace(/^/, '--');
    throw flag ? new InputError(`${error.message} Here, use ${flag}.`) : error;
  }
}
