import type { FileFinder } from '#converters';
import { field, type Config, type ConfigInput } from '#core';
import { driverConfigSchema } from './driver-schema.js';
import { plantConfigSchema } from './plant-schema.js';
import type { PlantFileConfig } from './plant-file-schema.js';
import { technologyConfigSchema } from './technology-schema.js';
import { uncertainField } from './uncertain-schema.js';

export const studySchema = field.object('A study', {
  name: field.text('Its name', { optional: true }),
  system_summary: field.text('What it describes', { optional: true }),
  technology_config: technologyConfigSchema,
  plant_config: plantConfigSchema,
  driver_config: driverConfigSchema,
  uncertain: uncertainField,
});

/** A study as plain objects. Each of the three configs may instead be the name of a YAML file. */
export interface StudyInput {
  readonly name?: string;
  readonly system_summary?: string;
  readonly technology_config: string | ConfigInput<typeof technologyConfigSchema>;
  readonly plant_config: string | ConfigInput<typeof plantConfigSchema>;
  readonly driver_config?: string | ConfigInput<typeof driverConfigSchema>;
  readonly uncertain?: ConfigInput<typeof uncertainField>;
}

/** A checked study, ready for `buildPlant`. */
export interface Study {
  readonly config: Config<typeof studySchema> & {
    /** @internal */
    readonly plant_file?: PlantFileConfig;
  };
  /** The top file, if it came from one. */
  readonly file: string | undefined;
  readonly files: FileFinder;
}
