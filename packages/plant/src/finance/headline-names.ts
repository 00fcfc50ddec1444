/** Levelized costs and net present values, which finance models name by convention. */
export const HEADLINE = /\.(LCO[A-Z]|NPV)\w*$/;

/** The levelized costs and net present values, without the parts that a technology names `<whole>_<part>`. */
export function headlineNames(results: {
  readonly outputs: Readonly<Record<string, { readonly value: unknown }>>;
}): string[] {
  const { outputs } = results;
  const names = Object.keys(outputs).filter(
    (name) => HEADLINE.test(name) && typeof outputs[name].value === 'number',
  );
  return names.filter(
    (name) => name.startsWith('finance_subgroup_') || !names.some((whole) => name.startsWith(`${whole}_`)),
  );
}
