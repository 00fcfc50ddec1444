import { html, type Markup } from '#core/html';
import { blockMarkup, figuresMarkup } from './block-markup.js';
import type { Chart } from './charts.js';
import type { Report } from './document.js';

function notices(title: string, className: string, items: readonly Markup[]): Markup | false {
  return items.length > 0 && html`<aside class="${className}"><h3>${title}</h3><ul>${items}</ul></aside>`;
}

/** A report's text and tables. Each chart is an empty element, whose `data-chart` is its place in `charts`. */
export function reportMarkup(report: Report): { body: Markup; charts: Chart[] } {
  const { title, summary, facts, answer = [], figures, checks = [], warnings } = report;
  const charts: Chart[] = [];
  const shown = report.sections.filter(({ blocks }) => blocks.length > 0);
  const links = shown.map((section, i) => html`<a href="#section-${i}">${section.title}</a>`);
  const sections = shown.map(({ title: heading, intro, blocks }, i) => {
    const content = html`<div class="blocks">${blocks.map((block) => blockMarkup(block, charts))}</div>`;
    return html`<section id="section-${i}"><h2>${heading}</h2>${intro && html`<p>${intro}</p>`}${content}</section>\n`;
  });
  const sentences = answer.map(({ topic, text }) => html`<div><dt>${topic}</dt><dd>${text}</dd></div>`);
  const doubts = checks.map(({ id, message }) => html`<li>${message} <span class="note">(${id})</span></li>`);
  const cautions = warnings.map((warning) => html`<li>${warning}</li>`);
  const body = html`<header>
<nav><span>Plantwright report</span>${links}</nav>
<h1>${title}</h1>${summary && html`<p class="summary">${summary}</p>`}
<p class="note">${facts.join(' · ')}</p>
</header>
<main>
${answer.length > 0 && html`<dl class="answer">${sentences}</dl>`}
${figures.length > 0 && figuresMarkup(figures)}
${notices('Checks', 'warnings checks', doubts)}
${notices('Warnings', 'warnings', cautions)}
<noscript><p>The charts need JavaScript.</p></noscript>
${sections}</main>`;
  return { body, charts };
}
