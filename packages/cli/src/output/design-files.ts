import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { columnHeading, csvRow, writeFileAtomically } from '#core';
import type { Frontier, OutageFindings, RunResults } from '#plant';
import { outageStudyText } from '#plant/dialects/sdom';
import { plotFrontier, plotSurvival, saveDesign } from '#resiliency';
import { shortName, withUnits } from '../report/labels.js';
import { readableUnits } from './format.js';
import { writeOperatorFiles } from './operator-output.js';

const DESIGN = 'design.json';

function frontierCsv({ metric, objective, variables, points }: Frontier): string {
  const columns = [objective, ...variables].map(({ name, units }) =>
    columnHeading(name, units ?? 'unitless'),
  );
  const rows = points.map(({ limit, design }) =>
    design
      ? [
          limit,
          design.LOLP,
          design.mean_EUE,
          design.objective,
          ...design.values.map((value) => (typeof value === 'number' ? value : String(value))),
        ]
      : [limit, '', '', ...columns.map(() => '')],
  );
  return [['limit', metric, 'mean_EUE [MW*h]', ...columns], ...rows].map((row) => csvRow(row)).join('');
}

function frontierSvg({ objective, points }: Frontier): Promise<string> {
  const marks = points.flatMap(({ limit, design }) => (design ? { limit, ...design } : []));
  return plotFrontier(marks, {
    label: withUnits(shortName(objective.name), readableUnits(1, objective.units ?? 'unitless').units),
  });
}

/** Writes the final design, and for each scenario a study of it and what the rule-based operator found. */
export async function writeDesignFiles(
  outputDir: string,
  { plant }: RunResults,
  { baseline, scenarios, frontier }: OutageFindings,
): Promise<void> {
  const folder = join(outputDir, 'resiliency');
  saveDesign(join(folder, DESIGN), baseline);
  for (const [name, findings] of Object.entries(scenarios)) {
    const title = `The final design of ${JSON.stringify(plant.study.config.name ?? 'a plant')}, in the scenario ${name}.`;
    writeFileAtomically(join(folder, `${name}.yaml`), outageStudyText(title, DESIGN, findings));
    writeOperatorFiles(join(folder, name), findings);
    writeFileAtomically(join(folder, name, 'survival_curve.svg'), await plotSurvival(findings));
  }
  const [table, picture] = ['frontier.csv', 'frontier.svg'].map((name) => join(folder, name));
  // An earlier run's frontier would pass for this one's.
  if (!frontier) return [table, picture].forEach((path) => rmSync(path, { force: true }));
  writeFileAtomically(table, frontierCsv(frontier));
  writeFileAtomically(picture, await frontierSvg(frontier));
}
