import { axisY, barX, plot, ruleX, text } from '@observablehq/plot';
import { element } from '#core/html/browser';
import { formatNumber } from '../../text/format.js';
import type { TornadoChart, TornadoRow } from '../charts.js';
import { legendKey, textWidth } from './elements.js';
import { INK, PLOT_STYLE } from './theme.js';

const ROW_HEIGHT = 30;
/** Neither is a technology's colour. */
const SIDES = ['#24466b', '#a3b8cf'];
/** Below this width the values that give each end leave no room for the bars. */
const LEAST_WITH_ENDS = 560;

export function drawTornado({ label, base, rows }: TornadoChart, width: number): Node[] {
  const hasEnds = width >= LEAST_WITH_ENDS;
  const room = (end: 'least' | 'greatest'): number =>
    hasEnds ? Math.min(0.18 * width, 12 + Math.max(...rows.map((row) => textWidth(row[end].at)))) : 8;
  const marginLeft = Math.min(0.38 * width, 24 + Math.max(...rows.map((row) => textWidth(row.label))));
  const outer = (row: TornadoRow, end: 'least' | 'greatest'): number =>
    (end === 'least' ? Math.min : Math.max)(base, row[end].value);
  const ends = (['least', 'greatest'] as const).flatMap((end, side) => [
    barX(rows, {
      y: 'label',
      x1: base,
      x2: (row: TornadoRow) => outer(row, end),
      fill: SIDES[side],
      title: (row: TornadoRow) => `${row.label} at ${row[end].at}\n${label}: ${formatNumber(row[end].value)}`,
    }),
    text(hasEnds ? rows : [], {
      y: 'label',
      x: (row: TornadoRow) => outer(row, end),
      // An end that is on the other side of the base case has no bar here.
      text: (row: TornadoRow) =>
        Math.abs(outer(row, end) - row[end].value) <= 1e-6 * Math.abs(base) ? row[end].at : '',
      textAnchor: side === 0 ? 'end' : 'start',
      dx: side === 0 ? -6 : 6,
      lineWidth: room(end) / 11,
      textOverflow: 'ellipsis',
    }),
  ]);
  const chart = plot({
    width,
    height: ROW_HEIGHT * rows.length + 42,
    marginLeft,
    marginRight: 10,
    marginTop: 2,
    marginBottom: 40,
    style: PLOT_STYLE,
    x: {
      label,
      labelAnchor: 'center',
      labelArrow: 'none',
      grid: true,
      ticks: Math.max(1.5, (width - marginLeft) / 110),
      insetLeft: room('least'),
      insetRight: room('greatest'),
    },
    y: { domain: rows.map((row) => row.label), label: null, padding: 0.3 },
    marks: [
      axisY({ tickSize: 0, lineWidth: (marginLeft - 8) / 11.5 }),
      ...ends,
      ruleX([base], { stroke: INK }),
    ],
  });
  const keys = ['Below the base case', 'Above it'].map((key, side) => legendKey(key, SIDES[side], 'area'));
  return [element('div', 'legend', ...keys), chart];
}
