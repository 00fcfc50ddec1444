import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { FileFinder } from '#converters';
import { InputError } from '#core';
import { loadStudy, parseYaml, type Study } from '#plant';

export interface StudyFlags {
  readonly library?: readonly string[];
  readonly config?: readonly string[];
  readonly corrected?: boolean;
}

export interface Setting {
  readonly name: string;
  readonly value: number;
  readonly units: string | undefined;
}

/** Loads a study with its `--library`, `--config` and `--corrected` flags. */
export function loadStudyWithFlags(
  file: string,
  { library: libraries = [], config = [], corrected }: StudyFlags,
): Study {
  const missing = libraries.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw new InputError(`--library ${missing}: there is no such folder.`);
  const files = new FileFinder(dirname(file), libraries);
  const overrides = config.map((flag): [string, unknown] => {
    const [, path, yaml] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
    if (!path)
      throw new InputError(`--config ${flag}: write PATH=VALUE, such as plant_config.plant.plant_life=25.`);
    return [path.trim(), parseYaml(yaml, `--config ${path}`, files)];
  });
  return loadStudy(file, { libraries, corrected, overrides: Object.fromEntries(overrides) });
}

/** Reads one `--set` flag. */
export function parseSetting(flag: string): Setting {
  const [, name, number, units] =
    /^([^=]+)=\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([a-z(].*|1\/.*)?$/i.exec(flag.trim()) ?? [];
  if (!name)
    throw new InputError(
      `--set ${flag}: write VARIABLE=NUMBER [UNITS], such as 'battery.electricity_demand=50 MW'.`,
    );
  return { name: name.trim(), value: Number(number), units };
}
