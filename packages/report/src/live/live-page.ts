import { html, standalonePage } from '#core/html';
import { reportMarkup } from '../page/report-markup.js';
import script from './browser/main.ts?text';
import style from './browser/style.css?text';
import type { LiveData } from './protocol.js';

export const LIVE_FILE = 'live.html';

/** The report with its controls and the engine, as one page. @param notices The licences of what the engine holds. */
export function livePage(data: LiveData, notices: string): string {
  const { report } = data.first;
  const body = html`<aside id="panel" aria-label="Controls"><p class="title">${report.title}</p><noscript><p>The controls need JavaScript.</p></noscript></aside>
<div id="results">
<p id="changes"></p>
<div id="comparison"></div>
<div id="report">${reportMarkup(report).body}</div>
<footer><p class="note">This page holds the study's input data, and sends nothing anywhere.</p>
<details><summary>Licences of the software in this page</summary><pre>${notices}</pre></details></footer>
</div>`;
  return standalonePage({ script, style, title: report.title, body, data, runsEngine: true });
}
