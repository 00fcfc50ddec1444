import type { RunResults } from '#plant';
import { reportHtml } from '../page/report-html.js';
import { recordOfRun } from '../page/run-record.js';
import { plantReport, type ReportContext } from './plant-report.js';

/** The page of a run that has just ended here, with the record of every file that any of its cases read. */
export function reportOfRun(results: RunResults, context: Omit<ReportContext, 'record'> = {}): string {
  const { plant, caseFiles = [] } = results;
  const { used, studyFolder } = (context.original ?? plant).study.files;
  const record = recordOfRun([...used, ...plant.study.files.used, ...caseFiles], studyFolder);
  return reportHtml(plantReport(results, { ...context, record }));
}

/** The page that `plantwright run` writes as `report.html`, without a driver's cases or a sweep's base case. */
export function htmlReport(results: RunResults): string {
  return reportOfRun(results);
}
