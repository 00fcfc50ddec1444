import { InputError } from '#core';
import { describeModel, loadBuiltInModel, modelNames } from '#plant/reference';
import { formatTable, modelLists, modelTables } from '#report/text';

function catalogRows(): Promise<string[][]> {
  return Promise.all(
    modelNames().map(async (name) => {
      const { kinds, schema } = await loadBuiltInModel(name);
      return [name, kinds.join(', '), schema.description ?? ''];
    }),
  );
}

async function overview(): Promise<string> {
  return formatTable([['Model', 'Kind', 'What it is'], ...(await catalogRows())]);
}

/** A word such as `battery` is no model's name, but it leads to some. */
async function withMentions(word: string, error: unknown): Promise<never> {
  const found = (await catalogRows()).filter((row) =>
    row.join(' ').toLowerCase().includes(word.toLowerCase()),
  );
  if (!(error instanceof InputError) || found.length === 0) throw error;
  throw new InputError(
    `${error.message}\nModels that mention it: ${found.map(([name]) => name).join(', ')}.`,
  );
}

async function details(name: string): Promise<string> {
  const model = await describeModel(name).catch((error: unknown) => withMentions(name, error));
  return [
    `${model.name} (${model.kinds.join(', ')})\n${model.description}`,
    ...modelTables(model).map(formatTable),
    ...modelLists(model).map(([label, names]) => `${label}: ${names.join(', ')}`),
  ].join('\n\n');
}

/** `plantwright models`. */
export async function models(name: string | undefined): Promise<void> {
  console.log(await (name === undefined ? overview() : details(name)));
}
