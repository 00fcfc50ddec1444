import type { ModelDescription } from '#plant/reference';

/** A model's parameters, inputs and outputs as tables, each with a heading row. Empty ones are left out. */
export function modelTables({ parameters, inputs, outputs }: ModelDescription): string[][][] {
  const ports = (title: string, list: typeof inputs): string[][] => [
    [title, 'Shape', 'Units', 'Meaning'],
    ...list.map(({ name, shape, units, description }) => [name, shape, units, description]),
  ];
  const keys = [
    ['Parameter', 'Default', 'Units', 'Meaning'],
    ...parameters.map((parameter) => [
      parameter.key,
      parameter.default,
      parameter.units,
      `${parameter.description.replace(/\.$/, '')} (${parameter.accepts})`,
    ]),
  ];
  return [keys, ports('Input', inputs), ports('Output', outputs)].filter((rows) => rows.length > 1);
}

/** The lists that follow the tables, as a label and its names. Empty ones are left out. */
export function modelLists({
  aliases,
  ignored,
  refused,
}: ModelDescription): [label: string, names: readonly string[]][] {
  const lists: [string, readonly string[]][] = [
    ['Also named', aliases],
    ['Accepted, with no effect', ignored],
    ['Refused, as not modelled', refused],
  ];
  return lists.filter(([, names]) => names.length > 0);
}
