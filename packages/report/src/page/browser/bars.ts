import { axisY, barX, plot, ruleX, text } from '@observablehq/plot';
import { element } from '#core/html/browser';
import { formatColumn, formatNumber } from '../../text/format.js';
import type { BarChart, BarPart } from '../charts.js';
import { legendKey, textWidth } from './elements.js';
import { colourAt, MUTED, PLOT_STYLE } from './theme.js';

const ROW_HEIGHT = 28;

export function drawBars({ label, groups, colours, parts }: BarChart, width: number): Node[] {
  const colourOf = (place: number): string => colours?.[place] ?? colourAt(place);
  const rows = [...new Set(parts.map(({ row }) => row))];
  const totalOf = (row: string, floor: number): number =>
    parts.reduce((total, part) => total + (part.row === row ? Math.max(floor, part.value) : 0), 0);
  const sums = rows.map((row) => totalOf(row, -Infinity));
  const totals = formatColumn(sums).map((total) => total.replace('-', '−'));
  const marginLeft = Math.min(0.48 * width, 16 + Math.max(...rows.map((row) => textWidth(row))));
  const bars = plot({
    width,
    height: ROW_HEIGHT * rows.length + 42,
    marginLeft,
    marginRight: 10 + Math.max(...totals.map((total) => textWidth(total))),
    marginTop: 2,
    marginBottom: 40,
    style: PLOT_STYLE,
    x: {
      label,
      labelAnchor: 'center',
      labelArrow: 'none',
      grid: true,
      ticks: Math.max(1.5, (width - marginLeft) / 130),
    },
    y: { domain: rows, label: null, padding: 0.25 },
    color: { type: 'identity' },
    marks: [
      axisY({ tickSize: 0, lineWidth: marginLeft / 12, textOverflow: 'ellipsis' }),
      barX(parts, {
        y: 'row',
        x: 'value',
        fill: ({ group }: BarPart) => (group ? colourOf(groups.indexOf(group)) : MUTED),
        title: ({ row, group, value }: BarPart) =>
          `${row}\n${group && `${group}: `}${formatNumber(value)} ${label}`,
      }),
      ruleX([0]),
      text(rows, {
        y: rows,
        x: rows.map((row) => totalOf(row, 0)),
        text: totals,
        textAnchor: 'start',
        dx: 6,
      }),
    ],
  });
  const keys = groups.flatMap((group, i) =>
    parts.some((part) => part.group === group) ? legendKey(group, colourOf(i), 'area') : [],
  );
  return [element('div', 'legend', ...keys), bars];
}
