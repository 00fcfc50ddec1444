import type { Plant, RunResults } from '#plant';
import { curtailmentLines, loadTable } from '../text/books-summary.js';
import { technologyTable } from '../text/summary.js';
import type { Report, Section } from '../page/document.js';
import { capitalized, stemOf, words } from '../text/labels.js';
import { recordSection, type RunRecord } from '../page/record-section.js';
import { headlinesOf } from '../text/appraisal-summary.js';
import { assetSection, assumptionSection, moneySection } from './appraisal-sections.js';
import { CaseSample } from './case-sample.js';
import { costSection } from './cost-section.js';
import { driverSection } from './driver-section.js';
import { factsOf } from './facts.js';
import { filesSection } from './files-section.js';
import { flowChart } from './flow-chart.js';
import { inputBlocks } from './input-blocks.js';
import { keyFigures } from './key-figures.js';
import { operationSection } from './operation-section.js';
import { outageFigures, outageSections } from './outage-sections.js';

function plantSection(results: RunResults): Section {
  const table = technologyTable(results.plant, results);
  const loads = loadTable(results.balances);
  const curtailed = curtailmentLines(results.balances).join(' ');
  const basis =
    "Production and OpEx are means over the plant's life. Costs are in each technology's own dollar year.";
  const caption = loads.length > 0 ? basis : `${basis} ${curtailed}`.trimEnd();
  const chart = flowChart(results, new Map(table.slice(1).map(([name, size]) => [name, size])));
  return {
    title: 'Plant',
    blocks: [
      ...(chart.edges.length > 0 ? [{ chart }] : []),
      ...(table.length > 1 ? [{ table, caption }] : []),
      ...(loads.length > 0 ? [{ table: loads, caption: curtailed }] : []),
    ],
  };
}

export interface ReportContext {
  /** The plant as it was built. A driver that varies config values ends with another. Default: the results' own. */
  readonly original?: Plant;
  /** The driver's cases. Default: none are drawn. */
  readonly cases?: CaseSample;
  /** Default: the report names no time, platform or hashes. */
  readonly record?: RunRecord;
}

/** A run's report, as plain data. It reads no file and no clock. */
export function plantReport(results: RunResults, context: ReportContext = {}): Report {
  const { original = results.plant, cases = new CaseSample(), record } = context;
  const { config, file = 'Plant' } = original.study;
  const { appraisal } = results;
  const figures = appraisal
    ? headlinesOf(results, appraisal).map(({ label, value }) => ({ label, value }))
    : keyFigures(results);
  return {
    // H2Integrate's examples, and the studies copied from them, all have this one name.
    title:
      config.name && !/^H2Integrate.config$/i.test(config.name)
        ? config.name
        : capitalized(words(stemOf(file))),
    summary: config.system_summary,
    facts: factsOf(results.plant),
    figures: [...figures, ...outageFigures(results)],
    checks: results.checks,
    warnings: [...new Set([...original.problem.warnings, ...results.plant.problem.warnings])].filter(
      (warning) => !results.checks.some(({ message }) => message === warning),
    ),
    sections: [
      ...(appraisal
        ? [assetSection(results, appraisal), moneySection(appraisal)]
        : [plantSection(results), costSection(results)]),
      operationSection(results),
      ...outageSections(results),
      ...(results.driver ? [driverSection(results.driver, cases)] : []),
      ...(appraisal ? [assumptionSection(appraisal)] : []),
      filesSection(results.plant.time),
      ...(record ? [recordSection(record, inputBlocks(results))] : []),
    ],
  };
}
