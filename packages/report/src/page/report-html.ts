import { standalonePage } from '#core/html';
import script from './browser/main.ts?text';
import style from './browser/style.css?text';
import type { Report } from './document.js';
import { reportMarkup } from './report-markup.js';

export const REPORT_FILE = 'report.html';

/** A report as one HTML page. Its text and tables need no script. */
export function reportHtml(report: Report): string {
  const { body, charts } = reportMarkup(report);
  return standalonePage({ script, style, title: report.title, body, data: charts });
}
