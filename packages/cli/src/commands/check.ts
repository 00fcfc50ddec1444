import { InputError, writeFileAtomically } from '#core';
import { connectionDiagram } from '#core/diagram';
import { buildPlant, loadStudyWithFlags, STUDY_KINDS, studyKindOf, type StudyFlags } from '#plant';
import { summarizeChecks } from '#report/text';

export interface CheckFlags extends StudyFlags {
  readonly diagram?: string;
  readonly code?: boolean;
}

/** `plantwright check`: reads, validates and wires a study. */
export async function check(file: string, flags: CheckFlags): Promise<void> {
  const { diagram, code } = flags;
  // `check --diagram a.yaml b.yaml` must not replace a study.
  if (diagram !== undefined && !/\.html?$/i.test(diagram))
    throw new InputError(`--diagram ${diagram}: give a file name that ends in .html.`);
  const kind = studyKindOf(file, flags.library);
  if (kind !== 'plant') {
    const [flag] = Object.keys(flags).filter((name) => name !== 'code');
    if (flag)
      throw new InputError(`--${flag} is for plant studies, and ${file} is ${STUDY_KINDS[kind].name}.`);
    if (kind === 'expansion') return (await import('./expansion.js')).checkExpansion(file);
    return (await import('./check-outage-study.js')).checkOutageStudy(file);
  }
  const named = new Set<string>();
  const onCode = (path: string): void => {
    if (!named.has(path)) console.error(`Loading the study's code: ${path}`);
    named.add(path);
  };
  const plant = await buildPlant(loadStudyWithFlags(file, flags), {
    quietChecks: true,
    allowCode: code,
    onCode,
  });
  const checks = await plant.check();
  const { technologies, time, problem } = plant;
  const names = [...technologies.keys()].join(', ');
  console.log(
    `${file} is valid: ${time.steps} steps of ${time.stepSeconds / 60} min; technologies ${names}.`,
  );
  for (const reading of plant.readings ?? []) console.log(reading);
  if (checks.length > 0) console.log(`${summarizeChecks(checks)}\nA run checks the amounts too.`);
  if (diagram !== undefined) {
    writeFileAtomically(diagram, connectionDiagram(problem, { title: plant.study.config.name }));
    console.error(`The diagram is in ${diagram}`);
  }
  problem.dispose();
}
