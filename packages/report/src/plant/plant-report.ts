import type { BaseCase, Plant, RunResults } from '#plant';
import type { Report } from '../page/document.js';
import { recordSection, type RunRecord } from '../page/record-section.js';
import { headlinesOf } from '../text/appraisal-summary.js';
import { plainMessage, stemOf, titled } from '../text/labels.js';
import { answerOf } from './answer.js';
import { assumptionSection } from './assumption-section.js';
import { viewOf } from './buses.js';
import { CaseSample } from './case-sample.js';
import { designSection } from './design-section.js';
import { driverFinding, driverSection } from './driver-section.js';
import { energySection } from './energy-section.js';
import { factsOf } from './facts.js';
import { filesSection } from './files-section.js';
import { inputBlocks } from './input-blocks.js';
import { keyFigures } from './key-figures.js';
import { moneySection } from './money-section.js';
import { operationSection } from './operation-section.js';
import { outageFigures, outageSections } from './outage-sections.js';
import { uncertaintyFindings, uncertaintySection } from './uncertainty-section.js';

export interface ReportContext {
  /** The plant as it was built. A driver that varies config values ends with another. Default: the results' own. */
  readonly original?: Plant;
  /** The driver's cases. Default: none are drawn. */
  readonly cases?: CaseSample;
  /** A sweep's base case, which the report then describes. Default: it describes the results. */
  readonly base?: BaseCase;
  /** Default: the report names no time, platform or hashes. */
  readonly record?: RunRecord;
}

/** A run's report, as plain data. It reads no file and no clock. */
export function plantReport(results: RunResults, context: ReportContext = {}): Report {
  const { original = results.plant, cases = new CaseSample(), base, record } = context;
  const { config, file = 'Plant' } = original.study;
  const shown = base?.results ?? results;
  const { plant, appraisal, checks } = shown;
  const view = viewOf(plant);
  const figures = appraisal
    ? headlinesOf(shown, appraisal).map(({ label, value }) => ({ label, value }))
    : keyFigures(shown);
  const driver = results.driver ? [driverSection(results, cases, base)] : [];
  const isSweep = results.driver?.total !== undefined;
  const found = results.driver ? [driverFinding(results, cases, base)] : [];
  return {
    // H2Integrate's examples, and the studies copied from them, all have this one name.
    title: config.name && !/^H2Integrate.config$/i.test(config.name) ? config.name : titled(stemOf(file)),
    summary: config.system_summary,
    facts: factsOf(plant),
    answer: [
      ...(isSweep ? found : []),
      ...answerOf(shown, view),
      ...(isSweep ? [] : found),
      ...uncertaintyFindings(results),
    ],
    figures: [...figures, ...outageFigures(shown)],
    checks: checks.map(({ id, message }) => ({ id, message: plainMessage(message) })),
    warnings: [...new Set([...original.problem.warnings, ...plant.problem.warnings])]
      .filter((warning) => !checks.some(({ message }) => message === warning))
      .map(plainMessage),
    sections: [
      ...(isSweep ? driver : []),
      designSection(shown, view),
      moneySection(shown, view),
      uncertaintySection(results),
      energySection(shown, view),
      operationSection(shown, view),
      ...outageSections(shown),
      ...(isSweep ? [] : driver),
      assumptionSection(shown),
      filesSection([plant, results.plant]),
      ...(record ? [recordSection(record, inputBlocks(shown, original.study))] : []),
    ],
  };
}
