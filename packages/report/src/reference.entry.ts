// What scripts/generate.js writes: the model reference and the editors' schemas.
import {
  describeModel,
  editorSchemas,
  modelNames,
  plantFileKeyTables,
  plantFileTypes,
  type ModelDescription,
} from '#plant/reference';
import { modelLists, modelTables } from './text/model-tables.js';

const INTRODUCTION = `# Models

Every built-in model, by its name in YAML. This page is generated: \`npm run generate\` rewrites it, and
\`plantwright models NAME\` prints one entry. Ports are those of a typical config; a model for any
commodity is shown for electricity in kW. A parameter with no default is optional.`;

const code = (text: string): string => (text === '' ? '' : `\`${text}\``);

function table([heading, ...rows]: readonly string[][]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const plain = (text: string): string => text.replace(/[<*]/g, '\\$&');
  const body = rows.map(([name, second, units, meaning]) =>
    line([code(name), plain(second), code(units), plain(meaning)]),
  );
  return [line(heading), line(heading.map(() => '---')), ...body].join('\n');
}

function entry(model: ModelDescription): string {
  return [
    `## ${model.name}`,
    `${model.description.replace(/\.?$/, '.')} Kind: ${model.kinds.join(', ')}.`,
    ...modelTables(model).map(table),
    ...modelLists(model).map(([label, names]) => `${label}: ${names.map(code).join(', ')}.`),
  ].join('\n\n');
}

/** The generated files' content, by path from the project's root. */
export async function referenceFiles(): Promise<Record<string, string>> {
  const models = await Promise.all(modelNames().map(describeModel));
  const contents = models.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · ');
  const schemas = Object.entries(await editorSchemas()).map(([name, schema]) => [
    `schemas/${name}`,
    `${JSON.stringify(schema, null, 1)}\n`,
  ]);
  return {
    'docs/models.md': `${[INTRODUCTION, contents, ...models.map(entry)].join('\n\n')}\n`,
    'docs/plant-file-keys.md': await plantFileKeyTables(),
    'packages/plant/src/study/plant-file.ts': plantFileTypes(),
    ...Object.fromEntries(schemas),
  };
}
