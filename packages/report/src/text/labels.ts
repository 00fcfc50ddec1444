import { configValue, fullPath, type Study } from '#plant';
import { keyWords, plantFileWords, words } from './key-words.js';

export { words };

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** An axis's label. */
export function withUnits(name: string, units: string): string {
  return units ? `${name} (${units})` : name;
}

/** A name without the parts that every finance subgroup, or every path to a model's parameter, has. */
export function shortName(name: string): string {
  return name.replace(
    /\bfinance_subgroup_|^technology_config\.technologies\.|\.model_inputs\.\w+_parameters(?=\.)/g,
    '',
  );
}

/** A file's name without its folder and extension: `wind_farm` for `studies/wind_farm.yaml`. */
export function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[^.]*$/, '');
}

/** `Wind farm` for `wind_farm`. */
export function titled(name: string): string {
  return capitalized(words(name));
}

/** A label without the capital that began it. An abbreviation keeps its own. */
export function inSentence(label: string): string {
  return label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

/** `a, b and c`. */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(' and ');
}

const STRUCTURE =
  /^(technology_config|technologies|plant_config|plant_file|assets|sites|resources|plant|resiliency)$/;

/**
 * A variable or a path into the config, as its owner and its last key in words.
 * `technology_config.technologies.solar.model_inputs.performance_parameters.dc_ac_ratio` is `Solar: DC/AC ratio`.
 * @param study Lets an item of a plant file's list be told by its units or its times, and not by its number.
 */
export function labelOf(name: string, study?: Study): string {
  const inner = /^mean\((.*)\)$/.exec(name)?.[1];
  if (inner) return `${labelOf(inner, study)}, mean`;
  const [, yearly, year] = /^(\S+) in (.+)$/.exec(name) ?? [];
  if (year) return `${labelOf(yearly, study)} in ${year}`;
  const file = study?.config.plant_file;
  const path = file ? fullPath(name.replace(/^plant_file\./, ''), file).split('.') : [];
  if (path[0] === 'assets' && configValue(file, path) !== undefined)
    return `${titled(path[1])}: ${plantFileWords(path.slice(2), file!.assets[path[1]])}`;
  const keys = name.replace(/\.(\d+)(?=\.|$)/g, '[$1]').split('.');
  const what = keyWords(keys.pop()!);
  const owner = words(
    keys.find((one) => !STRUCTURE.test(one))?.replace(/^finance_subgroup_|_parameters$/, '') ?? '',
  );
  const isImplied = keys[0]?.startsWith('finance_subgroup_') && (owner === 'default' || what.includes(owner));
  return capitalized(owner && !isImplied ? `${owner}: ${what}` : what);
}

/** The labels of some names. Those that would be alike are told apart by the names themselves. */
export function labelsOf(names: readonly string[], study?: Study): string[] {
  const labels = names.map((name) => labelOf(name, study));
  return labels.map((label, i) =>
    labels.some((other, j) => other === label && names[j] !== names[i])
      ? `${label} (${shortName(names[i])})`
      : label,
  );
}

/** A check or a warning for a reader who has neither the model's paths nor the analyst's folders. */
export function plainMessage(message: string): string {
  return message
    .replace(/^finance_subgroup_(\w+)(\.\w+)?:/, (_, name: string) => `Finance of ${words(name)}:`)
    .replace(/\bfinance_subgroup_(\w+)(?![\w.])/g, (_, name: string) => `the finance of ${words(name)}`)
    .replace(
      /^(\w+)\.(performance|cost|control|inputs|figures|\w+_resource):/,
      (_, name: string) => `${titled(name)}:`,
    )
    .replace(/(?<=^|\s)(?:[A-Z]:\\|\/)(?:[^\s\\/]+[\\/])+(?=[^\s\\/]+\.\w)/g, '');
}
