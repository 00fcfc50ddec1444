import { element } from '#core/html/browser';
import type { DaysChart } from '../charts.js';
import { binsOf, unpack } from './bins.js';
import { legendKey } from './elements.js';
import { colourAt } from './theme.js';
import { drawTimePlot, type DrawnTrace } from './time-plot.js';

/** The least and the greatest that the stacks and lines reach. */
function extentOf(traces: readonly DrawnTrace[]): number[] {
  const areas = traces.filter(({ mark }) => mark === 'area');
  const stacks = [Math.min, Math.max].flatMap((side) =>
    traces[0].bins.map((_, i) => areas.reduce((total, { bins }) => total + side(0, bins[i].mean), 0)),
  );
  const reached = [...stacks, ...traces.flatMap(({ bins }) => bins.map(({ mean }) => mean))];
  return [Math.min(...reached), Math.max(...reached)];
}

/** Small plots of single days, on one scale. */
export function drawDays({ units, days }: DaysChart, room: number): Node[] {
  const across = Math.min(days.length, room > 900 ? 4 : room > 480 ? 2 : 1);
  const drawn = days.map(({ clock, traces }) =>
    traces.map((trace, i) => ({
      mark: trace.mark,
      colour: trace.colour ?? colourAt(i),
      bins: binsOf(unpack(trace, clock.count), { from: 0, to: clock.count }, 1),
    })),
  );
  const extents = drawn.flatMap(extentOf);
  const domain = [Math.min(...extents), Math.max(...extents)];
  const plots = days.map(({ title, clock }, i) => {
    const frame = { clock, span: { from: 0, to: clock.count }, width: Math.floor(room / across) };
    return element('div', '', element('h4', '', title), drawTimePlot(drawn[i], units, frame, domain));
  });
  const grid = element('div', 'multiples', ...plots);
  grid.style.gridTemplateColumns = `repeat(${across}, minmax(0, 1fr))`;
  const keys = days[0].traces.map(({ label, mark }, i) => legendKey(label, drawn[0][i].colour, mark));
  return [element('div', 'legend', ...keys), grid];
}
