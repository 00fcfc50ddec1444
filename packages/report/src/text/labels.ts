/** `natural gas` for `natural_gas`, and `CO2` for `co2`. */
export function words(name: string): string {
  return name.replaceAll('_', ' ').replace(/\b(co|h|n|o)2\b/g, (formula) => formula.toUpperCase());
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
