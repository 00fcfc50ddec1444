/** `natural gas` for `natural_gas`, and `CO2` for `co2`. */
export function words(name: string): string {
  return name
    .replaceAll('_', ' ')
    .replace(/\b((co|h|n|o)2|pv|dc|ac|pem)\b/g, (formula) => formula.toUpperCase());
}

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

const TERMS: Readonly<Record<string, string>> = {
  n: 'number of',
  num: 'number of',
  max: 'maximum',
  min: 'minimum',
  soc: 'state of charge',
  capex: 'capital cost',
  opex: 'upkeep',
  lcoe: 'levelized cost of electricity',
  lcoh: 'levelized cost of hydrogen',
  lcoa: 'levelized cost of ammonia',
  lcom: 'levelized cost of methanol',
  lcos: 'levelized cost of steel',
  npv: 'net present value',
  irr: 'rate of return',
  lolp: 'share of outages with a loss',
  lole: 'mean hours short',
  eue: 'unserved energy',
  kw: 'kW',
  kwh: 'kWh',
  mw: 'MW',
};
const STRUCTURE =
  /^(technology_config|technologies|plant_config|plant_file|assets|sites|resources|plant|resiliency)$/;

/**
 * A variable or a path into the config, as its owner and its last key in words.
 * `technology_config.technologies.solar.model_inputs.performance_parameters.dc_ac_ratio` is `Solar: DC/AC ratio`.
 */
export function labelOf(name: string): string {
  const inner = /^mean\((.*)\)$/.exec(name)?.[1];
  if (inner) return `${labelOf(inner)}, mean`;
  const keys = name.replace(/\.(\d+)(?=\.|$)/g, '[$1]').split('.');
  const key = keys.pop()!.replace('dc_ac', 'DC/AC');
  const what = words(key).replace(/[^ [\]]+/g, (word) =>
    Object.hasOwn(TERMS, word.toLowerCase()) ? TERMS[word.toLowerCase()] : word,
  );
  const owner = words(
    keys.find((one) => !STRUCTURE.test(one))?.replace(/^finance_subgroup_|_parameters$/, '') ?? '',
  );
  const isImplied = keys[0]?.startsWith('finance_subgroup_') && (owner === 'default' || what.includes(owner));
  return capitalized(owner && !isImplied ? `${owner}: ${what}` : what);
}

/** The labels of some names. Those that would be alike are told apart by the names themselves. */
export function labelsOf(names: readonly string[]): string[] {
  const labels = names.map(labelOf);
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
    .replace(/^(\w+)\.(performance|cost|control|\w+_resource):/, (_, name: string) => `${titled(name)}:`)
    .replace(/(?<=^|\s)(?:[A-Z]:\\|\/)(?:[^\s\\/]+[\\/])+(?=[^\s\\/]+\.\w)/g, '');
}
