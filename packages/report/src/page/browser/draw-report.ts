import morphdom from 'morphdom';
import type { Report } from '../document.js';
import { reportMarkup } from '../report-markup.js';
import { ChartSet } from './chart-set.js';

const drawn = new WeakMap<HTMLElement, ChartSet>();

/**
 * Fills an element with a report. Called again, it changes only what differs from the last one, and keeps the reader's zoom and what
 * they have unfolded. The page must have style.css.
 */
export function drawReport(root: HTMLElement, report: Report): void {
  const { body, charts } = reportMarkup(report);
  const titleOf = (details: Element): string | undefined => details.firstElementChild?.textContent;
  const unfolded = new Set([...root.querySelectorAll('details[open]')].map(titleOf));
  const next = Object.assign(document.createElement('div'), { innerHTML: body.source });
  morphdom(root, next, {
    childrenOnly: true,
    // A chart keeps its picture until it is drawn again, so that the page does not jump.
    onBeforeElChildrenUpdated: (_, to) => !to.hasAttribute('data-chart'),
  });
  for (const details of root.querySelectorAll('details')) details.open = unfolded.has(titleOf(details));
  if (!drawn.has(root)) drawn.set(root, new ChartSet(root));
  drawn.get(root)!.show(charts);
}
