// The command line's flags that change a study. A live page applies them too.
import { FileFinder } from '#converters';
import { dirname, host, InputError } from '#core';
import type { Study } from '../study/study.js';
import { parseYaml } from '../study/yaml.js';
import { loadStudy } from './load-study.js';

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

/** The two sides of one `--config` flag. */
export function splitOverride(flag: string): [path: string, yaml: string] {
  const [, path, yaml] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
  if (!path)
    throw new InputError(`--config ${flag}: write PATH=VALUE, such as plant_config.plant.plant_life=25.`);
  return [path.trim(), yaml];
}

/** Loads a study with its `--library`, `--config` and `--corrected` flags. */
export function loadStudyWithFlags(
  file: string,
  { library: libraries = [], config = [], corrected }: StudyFlags,
): Study {
  const missing = libraries.find((folder) => host().files.info(folder)?.kind !== 'folder');
  if (missing !== undefined) throw new InputError(`--library ${missing}: there is no such folder.`);
  const files = new FileFinder(dirname(file), libraries);
  const overrides = config.map((flag): [string, unknown] => {
    const [path, yaml] = splitOverride(flag);
    return [path, parseYaml(yaml, `--config ${path}`, files)];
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
