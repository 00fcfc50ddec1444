// What is generated from the plant file's schemas: completion for editors, the types of its twin in code, and its keys' page.
import { sizingFields } from '#converters';
import type { ConfigSchema } from '#core';
import { ASSET_TYPES } from '../plant-file/assets/asset-types.js';
import { declaredSchema } from '../plant-file/assets/declared-asset.js';
import { MODEL_TYPES, type ModelType } from '../plant-file/assets/model-types.js';
import { sizeChoices, seriesChoices } from '../plant-file/keys/fields.js';
import { CATALOG } from '../registry/catalog.js';
import { plantFileSchema } from '../study/plant-file-schema.js';
import { describeParameters } from './describe-parameters.js';

type Json = Record<string, unknown>;

const TYPES = Object.entries(ASSET_TYPES).map(([type, { schema }]) => ({ type, schema }));

/** A quantity is the one field whose type is left open. */
function isQuantity({ anyOf }: ConfigSchema): boolean {
  return anyOf?.length === 1 && Object.keys(anyOf[0]).length === 0;
}

/** The plant file, in which choosing a type brings in that type's keys. */
export function plantFileJsonSchema(): Json {
  const names = TYPES.map(({ type }) => type);
  const rules = TYPES.map(({ type, schema }) => ({
    if: { required: ['type'], properties: { type: { const: type } } },
    // oxlint-disable-next-line no-thenable -- a keyword of JSON Schema
    then: { ...schema, properties: { type: { description: schema.description }, ...schema.properties } },
  }));
  const type = { description: 'What it is', anyOf: [{ enum: names }, { type: 'string' }] };
  const asset = { type: 'object', required: ['type'], properties: { type }, allOf: rules };
  const { assets, ...others } = plantFileSchema.properties;
  const whole = {
    ...plantFileSchema,
    properties: {
      ...others,
      assets: { description: assets.description, type: 'object', additionalProperties: asset },
    },
  };
  const typed = (_: string, value: ConfigSchema): unknown =>
    value && isQuantity(value) ? { description: value.description, type: ['string', 'number'] } : value;
  return JSON.parse(JSON.stringify(whole, typed));
}

const isLike = ({ anyOf }: ConfigSchema, choices: readonly unknown[]): boolean =>
  anyOf?.[anyOf.length - 1] === choices.at(-1);

function membersOf({ properties, required = [] }: ConfigSchema, indent: string, special: Json = {}): string {
  const members = Object.entries<ConfigSchema>(properties).map(([key, own]) => {
    const units = own.units && own.units !== 'unitless' ? `, in ${own.units}` : '';
    return `${indent}/** ${own.description}${units}. */\n${indent}readonly ${key}${required.includes(key) ? '' : '?'}: ${special[key] ?? typeOf(own, indent)};\n`;
  });
  return members.join('');
}

function typeOf(schema: ConfigSchema, indent: string, isNamed = true): string {
  if (isQuantity(schema)) return 'WrittenQuantity';
  if (isNamed && isLike(schema, sizeChoices)) return 'PlantFileSize';
  if (isNamed && isLike(schema, seriesChoices)) return 'PlantFileSeries';
  if (schema.anyOf)
    return [...new Set(schema.anyOf.map((one: ConfigSchema) => typeOf(one, indent)))].join(' | ');
  if (schema.enum)
    return schema.enum
      .map((value: unknown) => (typeof value === 'string' ? `'${value}'` : value))
      .join(' | ');
  if (schema.type === 'array') return `ReadonlyArray<${typeOf(schema.items, indent)}>`;
  if (schema.properties) return `{\n${membersOf(schema, `${indent}  `)}${indent}}`;
  if (schema.type === 'object')
    return `Readonly<Record<string, ${typeOf(Object.values<ConfigSchema>(schema.patternProperties)[0], indent)}>>`;
  return schema.type === 'integer' ? 'number' : (schema.type ?? 'unknown');
}

/** Types that follow from a schema lose its descriptions, so these are written out, with each as a comment. */
export function plantFileTypes(): string {
  const nameOf = (type: string): string => `${type[0].toUpperCase()}${type.slice(1)}Entry`;
  const entries = TYPES.map(
    ({ type, schema }) =>
      `/** ${schema.description}. */\ninterface ${nameOf(type)} {\n  readonly type: '${type}';\n${membersOf(schema, '  ')}}\n`,
  );
  return [
    '// Written by `npm run generate` from the schemas of the plant file. Change those, and not this.',
    "import type { ConfigSchema } from '#core';\nimport type { WrittenQuantity } from '#data/quantities';\n",
    `type PlantFileSize = ${typeOf({ anyOf: sizeChoices } as never, '', false)};\n`,
    `type PlantFileSeries = ${typeOf({ anyOf: seriesChoices } as never, '', false)};\n`,
    ...entries,
    `/** ${declaredSchema.description}. */\ninterface ModelEntry {\n  /** The class, or the name of a built-in one or of one in \`module\`. */`,
    '  readonly type: { new (config: never, context: never): object; readonly schema: ConfigSchema } | Capitalize<string>;',
    `${membersOf(declaredSchema, '  ')}  readonly [parameter: string]: unknown;\n}\n`,
    `/** One entry under a plant file's \`assets\`. */\nexport type PlantFileAsset = ${TYPES.map(({ type }) => nameOf(type)).join(' | ')} | ModelEntry;\n`,
    `/** A plant file as an object, for \`loadStudy\`. */\nexport interface PlantFile {\n${membersOf(plantFileSchema, '  ', { assets: 'Readonly<Record<string, PlantFileAsset>>' })}}\n`,
  ].join('\n');
}

/** A row for each key, and for those within it unless it is a size or a series. */
function rowsOf(schema: ConfigSchema, prefix = '', omitted: readonly string[] = []): string[] {
  if (isLike(schema, sizeChoices) || isLike(schema, seriesChoices)) return [];
  const [named] = Object.values<ConfigSchema>(schema.patternProperties ?? {});
  const within = schema.anyOf ?? (schema.items ? [schema.items] : undefined);
  if (named) return rowsOf(named, `${prefix}NAME.`);
  if (within) return within.flatMap((one: ConfigSchema) => rowsOf(one, prefix));
  return Object.entries<ConfigSchema>(schema.properties ?? {})
    .filter(([key]) => !omitted.includes(key))
    .flatMap(([key, own]) => {
      const choices = own.enum
        ? `. One of ${own.enum.map((value: unknown) => `\`${value}\``).join(', ')}`
        : '';
      const row = `| \`${prefix}${key}\` | ${schema.required?.includes(key) ? 'yes' : ''} | ${own.description}${choices} |`;
      return [row, ...rowsOf(own, `${prefix}${key}.`)];
    });
}

function table(rows: readonly string[]): string {
  return ['| Key | Needed | Meaning |', '| --- | --- | --- |', ...rows].join('\n');
}

/** A short name's keys are its model's parameters, but for those that `size` takes the place of. */
async function modelSection([type, { model, config }]: [string, ModelType]): Promise<string> {
  const { schema } = await CATALOG[model]();
  const rows = describeParameters(schema)
    .parameters.filter(({ key }) => !key.startsWith('system_capacity') && !(key in sizingFields))
    .map(({ key, units, description, default: own }) => {
      const usual = String(config[key] ?? own);
      const within = units && units !== 'unitless' ? `, in \`${units}\`` : '';
      const ending = usual && usual !== 'required' ? `. Default: ${usual}` : '';
      return `| \`${key}\` | ${usual === 'required' ? 'yes' : ''} | ${description}${within}${ending} |`;
    });
  const size = '| `size` | yes | Its greatest output, or optimize, or { min, max, step } |';
  const introduction = `${schema.description!.replace(/\.?$/, '.')} It runs on the rates that [its model](models.md#${model.toLowerCase()}) declares.`;
  return `## ${type}\n\n${introduction}\n\n${table([size, '| `degradation` | | The output lost in a year, such as 1%/year |', ...rows])}`;
}

export async function plantFileKeyTables(): Promise<string> {
  const shared = ['capex', 'opex', 'variable_cost', 'credits', 'existing'];
  const common = rowsOf(declaredSchema, '', ['module', 'size', 'degradation']);
  const sections = TYPES.map(({ type, schema }) => {
    const isEquipment = 'capex' in schema.properties;
    const omitted = isEquipment ? [...shared, ...(type === 'generator' ? [] : ['life'])] : [];
    return `## ${type}\n\n${schema.description}.\n\n${table(rowsOf(schema, '', omitted))}`;
  });
  sections.push(...(await Promise.all(Object.entries(MODEL_TYPES).map(modelSection))));
  const introduction =
    '<!-- Written by `npm run generate`. -->\n\n# Keys of a plant file\n\n[The plant file](plant-file.md) explains how values are written, and what the keys do together.';
  return `${[introduction, `## The file\n\n${table(rowsOf(plantFileSchema))}`, `## Every asset but loads and grids\n\n${table(common)}`, ...sections].join('\n\n')}\n`;
}
