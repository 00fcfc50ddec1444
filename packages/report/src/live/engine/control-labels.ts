// What a control is called, and what its number means.
import { isMap, readableUnits } from '#core';
import { configValue, type Plant } from '#plant';
import { keyWords, plantFileWords, words } from '../../text/key-words.js';
import { capitalized } from '../../text/labels.js';
import type { Control } from '../protocol.js';
import { splitNumber } from '../written-number.js';

type Path = readonly (string | number)[];

interface NumberField {
  readonly units?: string;
  readonly description?: string;
  readonly maximum?: number;
  readonly exclusiveMaximum?: number;
}

/** Keys that only arrange an H2Integrate study, and say nothing to a reader. */
const FRAME =
  /^(technology_config|technologies|plant_config|plant|model_inputs|\w+_parameters|params|finance_groups|sites?|resources|layout|layout_options|pysam_options|Lifetime|capital_items)$/;
/** Units at the end of a key, which the field shows anyway. */
const UNITS_IN_KEY = /(_mmbtu_per_mwh|(_per)?_[km]wh?(_per_year)?|(?<!_per)_kw[ad]c)$/i;
/** Keys that no model's own schema has. */
const OTHER_FIELDS: Readonly<Record<string, NumberField>> = {
  replacement_cost_percent: { units: 'unitless' },
  refurbishment_period_years: { units: 'year' },
  plant_life: { units: 'year' },
  cost_year_adjustment_inflation: { units: 'unitless', maximum: 1 },
};
const SPELLED: Readonly<Record<string, string>> = { yr: 'years', year: 'years', month: 'months' };

/** `Battery capital cost per kWh` for `assets.battery.capex.1`. */
export function labelOfPath(path: Path, { study: { config }, technologies }: Plant): string {
  const keys = path.map(String);
  const file = config.plant_file;
  if (file && keys[0] === 'assets' && keys.length > 1)
    return capitalized(`${words(keys[1])} ${plantFileWords(keys.slice(2), file.assets[keys[1]])}`);
  if (file)
    return capitalized(keys[1] === 'life' ? 'project life' : plantFileWords(keys.slice(1), file.finance));
  // H2Integrate gives the plant's load to its store.
  if (keys.at(-1) === 'demand_profile' && technologies.get(keys[2])?.performance?.role === 'storage')
    return `Load served through ${words(keys[2])}`;
  const told = path.flatMap((key, i) => {
    if (typeof key === 'number')
      return (configValue(config, keys.slice(0, i)) as unknown[])?.length > 1 ? key + 1 : [];
    if (i < path.length - 1 && FRAME.test(key)) return [];
    return keys[i - 1] === 'technologies' ? words(key) : keyWords(key.replace(UNITS_IN_KEY, ''));
  });
  // A key often repeats its technology's name.
  return capitalized(
    told
      .join(' ')
      .replace(/^(\S+) \1\b/, '$1')
      .replace(/ resource parameters$/, '')
      .replace(/ resource$/, ' weather'),
  );
}

function fieldAt(schema: unknown, keys: Path): NumberField | undefined {
  if (!isMap(schema)) return undefined;
  const inner = Array.isArray(schema.anyOf)
    ? schema.anyOf.map((choice) => fieldAt(choice, keys)).find(Boolean)
    : undefined;
  if (keys.length === 0)
    return inner || /^(number|integer)$/.test(String(schema.type)) ? { ...inner, ...schema } : undefined;
  const [key, ...rest] = keys;
  if (typeof key === 'string') return inner ?? fieldAt(configValue(schema, ['properties', key]), rest);
  const item = inner ?? fieldAt(schema.items, rest);
  return item && { units: schema.units as string | undefined, ...item };
}

/** The units and the meaning of a number in an H2Integrate study, from the schema of the model that reads it. */
export function meaningOf(
  path: Path,
  { problem, technologies }: Plant,
): Pick<Control, 'impliedUnits' | 'meaning'> {
  const key = String(path.at(-1));
  const other = Object.hasOwn(OTHER_FIELDS, key) ? OTHER_FIELDS[key] : undefined;
  const start = path.findLastIndex((key) => /_parameters$|^model_inputs$/.test(String(key)));
  const all: readonly object[] = [...technologies.values()].flatMap(({ models }) => models);
  const readers = [
    ...(technologies.get(String(path[2]))?.models ?? []),
    ...problem.components.filter((one) => !all.includes(one)),
  ];
  const field =
    readers
      .map(({ constructor }) => fieldAt(Reflect.get(constructor, 'schema'), path.slice(start + 1)))
      .find(Boolean) ?? other;
  const { description: meaning, maximum, exclusiveMaximum } = field ?? {};
  // A model of any commodity knows its units only once it has its config, and then its input has them.
  const owner = technologies.get(String(path[2]));
  const input = owner?.input(
    key === 'demand_profile' ? `${Reflect.get(owner.performance ?? {}, 'commodity')}_demand` : key,
  );
  const units = field?.units ?? other?.units ?? (input && problem.describe(input).units) ?? '';
  const isShare =
    units === 'unitless' && ((maximum ?? exclusiveMaximum) === 1 || /_(fraction|percent)$/.test(key));
  const shown = isShare
    ? '%'
    : (SPELLED[units] ?? readableUnits(1, units).units.replace(/\((\w+)\*year\)/, '$1/year'));
  return { impliedUnits: shown && splitNumber(`1 ${shown}`) ? shown : undefined, meaning };
}
