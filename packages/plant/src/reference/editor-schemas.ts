import type { ConfigSchema } from '#core';
import { SLOTS } from '../assembly/slots.js';
import { expansionStudySchema } from '../dialects/sdom/expansion-study.js';
import { resiliencyStudySchema } from '../dialects/sdom/study-schema.js';
import { driverConfigSchema } from '../study/driver-schema.js';
import { plantConfigSchema } from '../study/plant-schema.js';
import { technologyConfigSchema } from '../study/technology-schema.js';
import { uncertainField } from '../study/uncertain-schema.js';
import { loadBuiltInModel, modelNames } from './describe-model.js';
import { plantFileJsonSchema } from './plant-file-schemas.js';

type Json = Record<string, unknown>;

const within = (key: string, schema: Json): Json => ({ properties: { [key]: schema } });

/** An editor cannot see what an `!include` holds, nor which keys are shared or spelt the older way. */
function lenient(schema: unknown): Json {
  const drop = (key: string, value: unknown): unknown =>
    (key === 'required' && Array.isArray(value)) ||
    (key === 'additionalProperties' && value === false) ||
    (key === 'type' && value === 'object')
      ? undefined
      : value;
  return JSON.parse(JSON.stringify(schema, drop));
}

/** The technology config, in which choosing a model brings in that model's keys. */
async function technologySchema(): Promise<Json> {
  const models = await Promise.all(
    modelNames().map(async (name) => ({ name, Model: await loadBuiltInModel(name) })),
  );
  const rules = SLOTS.flatMap(({ kind, choice, section }) => {
    const fitting = models.filter(({ Model }) => Model.kinds.includes(kind));
    return [
      within(
        choice,
        within('model', { anyOf: [{ enum: fitting.map(({ name }) => name) }, { type: 'string' }] }),
      ),
      ...fitting.map(({ name }) => {
        const keys = { $ref: `#/definitions/${name}` };
        const chosen = { required: [choice], ...within(choice, within('model', { const: name })) };
        // oxlint-disable-next-line no-thenable -- a keyword of JSON Schema
        return {
          if: chosen,
          then: within('model_inputs', { properties: { [section]: keys, shared_parameters: keys } }),
        };
      }),
    ];
  });
  return {
    ...lenient(technologyConfigSchema),
    allOf: [within('technologies', { additionalProperties: { allOf: rules } })],
    definitions: Object.fromEntries(models.map(({ name, Model }) => [name, lenient(Model.schema)])),
  };
}

/** JSON Schemas for completion in editors, by file name. `plantwright check` is the full check. */
export async function editorSchemas(): Promise<Record<string, Json>> {
  const sections: Record<string, ConfigSchema | Json> = {
    technology_config: await technologySchema(),
    plant_config: lenient(plantConfigSchema),
    driver_config: lenient(driverConfigSchema),
  };
  const references = Object.keys(sections).map((name) => [
    name,
    { anyOf: [{ type: 'string' }, { $ref: `${name}.schema.json` }] },
  ]);
  const study = {
    description: 'A study',
    properties: {
      name: { type: 'string' },
      system_summary: { type: 'string' },
      ...Object.fromEntries(references),
      uncertain: uncertainField,
    },
  };
  return Object.fromEntries(
    Object.entries({
      study,
      ...sections,
      expansion: expansionStudySchema,
      resiliency: resiliencyStudySchema,
      'plant-file': plantFileJsonSchema(),
    }).map(([name, schema]) => [
      `${name}.schema.json`,
      { $schema: 'http://json-schema.org/draft-07/schema#', ...schema },
    ]),
  );
}
