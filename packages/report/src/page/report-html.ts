import { html, standalonePage } from '#core/html';
import script from './browser/main.ts?text';
import style from './browser/style.css?text';
import { blockMarkup, figuresMarkup } from './block-markup.js';
import type { Chart } from './charts.js';
import type { Report } from './document.js';

export const REPORT_FILE = 'report.html';

/** A report as one HTML page. Its text and tables need no script. */
export function reportHtml(report: Report): string {
  const { title, summary, facts, figures, checks = [], warnings } = report;
  const charts: Chart[] = [];
  const shown = report.sections.filter(({ blocks }) => blocks.length > 0);
  const links = shown.map((section, i) => html`<a href="#section-${i}">${section.title}</a>`);
  const sections = shown.map(({ title: heading, intro, blocks }, i) => {
    const content = html`<div class="blocks">${blocks.map((block) => blockMarkup(block, charts))}</div>`;
    return html`<section id="section-${i}"><h2>${heading}</h2>${intro && html`<p>${intro}</p>`}${content}</section>\n`;
  });
  const notices = warnings.map((warning) => html`<li>${warning}</li>`);
  const doubts = checks.map(({ id, message }) => html`<li><b>${id}</b>: ${message}</li>`);
  const body = html`<header>
<nav><span>Plantwright report</span>${links}</nav>
<h1>${title}</h1>${summary && html`<p class="summary">${summary}</p>`}
<p class="note">${facts.join(' · ')}</p>
</header>
<main>
${figures.length > 0 && figuresMarkup(figures)}
${doubts.length > 0 && html`<aside class="warnings checks"><h3>Checks</h3><ul>${doubts}</ul></aside>`}
${notices.length > 0 && html`<aside class="warnings"><h3>Warnings</h3><ul>${notices}</ul></aside>`}
<noscript><p>The charts need JavaScript.</p></noscript>
${sections}</main>`;
  return standalonePage({ script, style, title, body, data: charts });
}
