import type { Plant, RunResults } from '#plant';
import { reportHtml } from '../page/report-html.js';
import { recordOfRun } from '../page/run-record.js';
import { CaseSample } from './case-sample.js';
import { plantReport } from './plant-report.js';

/** @param original The plant as it was built. A driver that varies config values ends with another. */
export function reportOfRun(original: Plant, results: RunResults, cases: CaseSample): string {
  const { used, studyFolder } = original.study.files;
  const record = recordOfRun([...used, ...results.plant.study.files.used], studyFolder);
  return reportHtml(plantReport(results, { original, cases, record }));
}

/** The page that `plantwright run` writes as `report.html`, without the charts of a driver's cases. */
export function htmlReport(results: RunResults): string {
  return reportOfRun(results.plant, results, new CaseSample());
}
