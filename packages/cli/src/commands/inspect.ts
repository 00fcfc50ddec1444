import { InputError, isMap, validateConfig } from '#core';
import { seriesColumnSchema } from '#converters';
import { FileFinder, type FileDescription } from '#data';
import { inspectFile } from '#data/inspect';
import { describeCurve } from '#data/turbines';
import { readYaml } from '#plant';
import { fileText } from '#report/text';

/** Any other flag is a series' key of the same name. */
export interface InspectFlags {
  readonly column?: string;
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

/** The only data that comes as YAML is a FLORIS turbine. */
function describeYaml(file: string): FileDescription {
  const content = readYaml(file, new FileFinder());
  const table = isMap(content) && isMap(content.power_thrust_table) ? content.power_thrust_table : {};
  const [speeds, power, thrust] = [table.wind_speed, table.power, table.thrust_coefficient].map((list) =>
    Array.isArray(list) ? Float64Array.from(list, Number) : undefined,
  );
  if (!speeds || !power)
    throw new InputError(`${file} is YAML, but not a FLORIS turbine. For a study, use 'plantwright check'.`);
  return { ...describeCurve(file, { speeds, power, thrust }), layout: 'FLORIS turbine' };
}

function describeData(
  file: string,
  { column, where, dayFirst, monthFirst, ...keys }: InspectFlags,
): FileDescription {
  const series = {
    ...keys,
    file,
    column: /^[1-9]\d*$/.test(column ?? '') ? Number(column) : column,
    where: where && Object.fromEntries(where.map(conditionOf)),
    day_first: monthFirst ? false : dayFirst,
  };
  const { file: _, ...options } = validateConfig(seriesColumnSchema, series, 'inspect');
  try {
    return inspectFile(file, options);
  } catch (error) {
    // The message names a study's key, which is a flag here.
    const key =
      error instanceof InputError &&
      /\bwhere(?=: \{)|(?<=')(sheet|stamps|day_first)(?=[':])/.exec(error.message)?.[0];
    if (!key) throw error;
    const flag =
      { where: '--where COLUMN=VALUE', day_first: '--day-first or --month-first' }[key] ?? `--${key}`;
    throw new InputError(`${error.message} Here, use ${flag}.`);
  }
}

/** `plantwright inspect`: says how a file is read. */
export function inspect(file: string, { json, ...flags }: InspectFlags): void {
  const description = /\.ya?ml$/i.test(file) ? describeYaml(file) : describeData(file, flags);
  console.log(json ? JSON.stringify(description, null, 2) : fileText(description));
}
