import { mean } from '#core';
import type { RunResults, Study } from '#plant';
import { formatCaseValue } from '../text/driver-summary.js';
import { formatQuantity } from '../text/format.js';
import { configText } from '../text/config-text.js';
import type { Block } from '../page/document.js';

/** The config as it was run, and every output that is not a series. */
export function inputBlocks({ plant, outputs }: RunResults, { config: study }: Study): Block[] {
  const set = plant.problem.assignments.map(({ name, value, units }) => [name, { value, units }]);
  const models = [...plant.technologies.values()].map(({ name, models: own }) => [
    name,
    own.map(({ config }) => config),
  ]);
  const rows = Object.entries(outputs).map(([name, { value, units }]) =>
    typeof value === 'number'
      ? [name, formatCaseValue(value, units, name)]
      : [`mean(${name})`, formatQuantity(mean(value), units)],
  );
  const plantFile = study.plant_file;
  const listings: [string, object][] = [
    ['The study, after includes and --config', plantFile ?? study],
    ["Each model's parameters, with their defaults", plantFile ? {} : Object.fromEntries(models)],
    ['Inputs that --set or the driver changed', Object.fromEntries(set)],
  ];
  return [
    ...listings
      .filter(([, config]) => Object.keys(config).length > 0)
      .map(([title, config]) => ({ title, code: configText(config), folded: true })),
    { title: 'All outputs', table: [['Output', 'Value'], ...rows], folded: true },
  ];
}
