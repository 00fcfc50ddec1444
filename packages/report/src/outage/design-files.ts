import { columnHeading, csvRow } from '#core';
import type { Frontier, OutageFindings, RunResults } from '#plant';
import { outageStudyText } from '#plant/dialects/sdom';
import { designText } from '#resiliency';
import { plotFrontier, plotSurvival } from '../plots/index.js';
import { shortName, withUnits } from '../text/labels.js';
import { readableUnits } from '../text/format.js';
import type { OutputFile } from '../output-file.js';
import { operatorFiles } from './operator-files.js';

const FOLDER = 'resiliency';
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

/** The final design, and for each scenario a study of it and what the rule-based operator found. */
export async function* designFiles(
  { plant }: RunResults,
  { baseline, scenarios, frontier }: OutageFindings,
): AsyncIterable<OutputFile> {
  yield { name: `${FOLDER}/${DESIGN}`, content: designText(baseline) };
  for (const [scenario, findings] of Object.entries(scenarios)) {
    const stem = `${FOLDER}/${scenario}`;
    const title = `The final design of ${JSON.stringify(plant.study.config.name ?? 'a plant')}, in the scenario ${scenario}.`;
    yield { name: `${stem}.yaml`, content: outageStudyText(title, DESIGN, findings) };
    for (const { name, content } of operatorFiles(findings)) yield { name: `${stem}/${name}`, content };
    yield { name: `${stem}/survival_curve.svg`, content: await plotSurvival(findings) };
  }
  yield { name: `${FOLDER}/frontier.csv`, content: frontier && frontierCsv(frontier) };
  yield { name: `${FOLDER}/frontier.svg`, content: frontier && (await frontierSvg(frontier)) };
}
