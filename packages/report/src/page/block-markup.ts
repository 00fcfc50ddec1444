import { html, Markup } from '#core/html';
import type { Chart } from './charts.js';
import type { Block, KeyFigure, Table } from './document.js';

export function figuresMarkup(figures: readonly KeyFigure[]): Markup {
  const cards = figures.map(({ label, value, note }) => {
    const [number, ...units] = value.split(' ');
    const amount = html`<dd><b>${number}</b> ${units.join(' ')}</dd>`;
    return html`<div><dt>${label}</dt>${amount}<dd class="note">${note}</dd></div>`;
  });
  return html`<dl class="figures">${cards}</dl>`;
}

/** A long name may wrap after its dots and underscores. */
function breakable(name: string): Markup[] {
  return name.split(/(?<=[._])/).map((piece) => html`${piece}<wbr>`);
}

/** Columns with nothing under their headings are left out. */
function tableMarkup({ table, colours, hasTotal, stacks }: Table): Markup {
  const filled = table[0].map((_, i) => table.some((row, place) => place > 0 && row[i] !== ''));
  const [heading, ...rows] = table.map((row) => row.filter((_, i) => filled[i]));
  const kinds = heading.map((name, i) => {
    if (name === 'SHA-256') return 'digest';
    return i > 0 && rows.every((row) => /^(-?\d|$)/.test(row[i]) && row[i].length < 30) ? 'number' : 'text';
  });
  const head = heading.map((cell, i) => html`<th class="${kinds[i]}">${breakable(cell)}</th>`);
  const body = rows.map((row, place) => {
    const swatch = colours && html`<i class="swatch area" style="color:${colours[place]}"></i>`;
    return html`<tr>${row.map((cell, i) => html`<td class="${kinds[i]}"${stacks && html` data-heading="${heading[i]}"`}>${i === 0 && swatch}${cell}</td>`)}</tr>`;
  });
  return html`<div class="scroll"><table class="${hasTotal ? 'totalled' : stacks && 'stacks'}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function contentOf(block: Block, charts: Chart[]): Markup {
  if ('figures' in block) return figuresMarkup(block.figures);
  if ('table' in block) return tableMarkup(block);
  if ('code' in block) return html`<pre>${block.code}</pre>`;
  if ('svg' in block) return new Markup(block.svg);
  return html`<div class="chart ${block.chart.kind}" data-chart="${charts.push(block.chart) - 1}"></div>`;
}

/** @param charts Gains the block's chart, which the browser draws. */
export function blockMarkup(block: Block, charts: Chart[]): Markup {
  const { title, caption, half } = block;
  const content = [contentOf(block, charts), caption && html`<p class="note">${caption}</p>`];
  if ('folded' in block && block.folded)
    return html`<details class="${block.folded === 'on screen' && 'printed'}"><summary>${title}</summary>${content}</details>`;
  return html`<figure class="${half ? 'half' : 'whole'}">${title && html`<h3>${title}</h3>`}${content}</figure>`;
}
