import { pageData } from '#core/html/browser';
import type { Chart } from '../charts.js';
import { drawBars } from './bars.js';
import { drawFlow } from './flow.js';
import { drawPoints } from './points.js';
import { TimeView } from './time-view.js';

/** The widths on paper, which cannot be measured before printing. */
const PRINTED = { whole: 700, half: 336 };
const LEAST_WIDTH = 260;

function drawerOf(chart: Chart): (width: number) => Node[] {
  if (chart.kind === 'flow') return (width) => drawFlow(chart, width);
  if (chart.kind === 'bars') return (width) => drawBars(chart, width);
  if (chart.kind === 'points') return (width) => drawPoints(chart, width);
  const view = new TimeView(chart);
  return (width) => view.draw(width);
}

const charts = pageData<Chart[]>();
const places = [...document.querySelectorAll<HTMLElement>('[data-chart]')];
const drawers = places.map((place) => drawerOf(charts[Number(place.dataset.chart)]));
let drawnFor: number | 'print' | undefined;

/** @param medium The page's width on screen, or paper. */
function drawAll(medium: number | 'print'): void {
  if (medium === drawnFor) return;
  drawnFor = medium;
  places.forEach((place, i) => {
    const width = medium === 'print' ? PRINTED[place.closest('.half') ? 'half' : 'whole'] : place.clientWidth;
    place.replaceChildren(...drawers[i](Math.max(LEAST_WIDTH, width)));
  });
}

// The charts lengthen the page, which can bring a scroll bar and so narrow it with no resize event.
new ResizeObserver(() =>
  requestAnimationFrame(() => drawnFor === 'print' || drawAll(document.body.clientWidth)),
).observe(document.body);
addEventListener('beforeprint', () => drawAll('print'));
addEventListener('afterprint', () => drawAll(document.body.clientWidth));
drawAll(document.body.clientWidth);
