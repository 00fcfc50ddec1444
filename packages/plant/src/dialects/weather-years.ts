// The entries of `uncertain.weather_years`, as the values of the study that each year replaces.
import { basename, configFault, InputError, isMap, suggest } from '#core';
import type { Study } from '../study/study.js';
import { fullPath } from './plant-file/read-plant-file.js';

export interface WeatherYear {
  readonly name: string;
  /** By their whole paths in the study's config. */
  readonly values: Readonly<Record<string, string | number>>;
}

type StudyConfig = Study['config'];
type Refuse = (problem: string) => never;

/** The path of a key as a study's user writes it, from the top of its config. */
export function configPath({ plant_file: file }: StudyConfig, key: string): string {
  return file ? `plant_file.${fullPath(key, file)}` : key;
}

function resourcesOf({
  plant_config: { sites },
}: StudyConfig): { name: string; path: string; keys: object }[] {
  return Object.entries(sites).flatMap(([site, { resources }]) =>
    Object.entries(resources).map(([name, { resource_parameters: keys }]) => ({
      name,
      path: `plant_config.sites.${site}.resources.${name}.resource_parameters`,
      keys,
    })),
  );
}

/** Where the study names each of its weather files. */
function filePlaces(config: StudyConfig): { name: string; path: string }[] {
  if (!config.plant_file)
    return resourcesOf(config).map(({ name, path }) => ({ name, path: `${path}.resource_filename` }));
  const { site = {} } = config.plant_file;
  return (['solar', 'wind'] as const)
    .filter((name) => site[name] !== undefined)
    .map((name) => ({ name, path: `plant_file.site.${name}${isMap(site[name]) ? '.file' : ''}` }));
}

function valuesOfYear(config: StudyConfig, year: number, refuse: Refuse): WeatherYear['values'] {
  const resources = resourcesOf(config).filter(({ keys }) => 'resource_year' in keys);
  if (resources.length === 0 || resources.some(({ keys }) => Reflect.get(keys, 'resource_filename')))
    refuse(`is ${year}, but this study names its weather by files. Give the file of that year.`);
  return Object.fromEntries(resources.map(({ path }) => [`${path}.resource_year`, year]));
}

function valuesOfFiles(
  config: StudyConfig,
  entry: string | WeatherYear['values'],
  refuse: Refuse,
): WeatherYear['values'] {
  const places = filePlaces(config);
  const names = places.map(({ name }) => name);
  if (typeof entry === 'string') {
    if (places.length === 1) return { [places[0].path]: entry };
    const keys = places.length > 0 ? names : ['roof.profile.file'];
    return refuse(
      `is one file, but the study has ${places.length} weather files. Write it as { ${keys.map((key) => `${key}: FILE`).join(', ')} }.`,
    );
  }
  const given = Object.entries(entry).filter(([key]) => key !== 'name');
  if (given.length === 0) refuse('names no file.');
  const values = given.map(([key, value]) => {
    if (key.includes('.')) return [configPath(config, key), value];
    const [place, other] = places.filter(({ name }) => name === key);
    if (!place) refuse(`has '${key}', which is not the study's weather. ${suggest(key, names)}`);
    if (other) refuse(`has '${key}', which several sites have. Give its whole path, such as ${place.path}.`);
    return [place.path, value];
  });
  return Object.fromEntries(values);
}

/** The year in a file's name, or else the name. */
function nameOf(values: WeatherYear['values']): { year?: string; file: string } {
  const file = basename(String(Object.values(values)[0]));
  return { year: /(?<![\d.])(19|20)\d\d(?!\d)/.exec(file)?.[0], file };
}

export function weatherYears(config: StudyConfig): WeatherYear[] {
  const entries = config.uncertain?.weather_years ?? [];
  const refuser =
    (place: number): Refuse =>
    (problem) => {
      throw new InputError(configFault(config, '', ['uncertain', 'weather_years', place], problem));
    };
  const all = entries.map((entry, i) =>
    typeof entry === 'number'
      ? valuesOfYear(config, entry, refuser(i))
      : valuesOfFiles(config, entry, refuser(i)),
  );
  const guesses = all.map(nameOf);
  const hasYears = new Set(guesses.flatMap(({ year }) => year ?? [])).size === all.length;
  const names = entries.map((entry, i) =>
    String(
      (typeof entry === 'object' ? entry.name : undefined) ?? (hasYears ? guesses[i].year : guesses[i].file),
    ),
  );
  const keysOf = (values: object): string => Object.keys(values).toSorted().join();
  return all.map((values, i) => {
    if (keysOf(values) !== keysOf(all[0])) refuser(i)('must have the same keys as the first year.');
    if (names.indexOf(names[i]) < i)
      refuser(i)(`is a second year called '${names[i]}'. Remove it, or give each its own name.`);
    return { name: names[i], values };
  });
}
