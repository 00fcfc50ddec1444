import { dot, line, plot, pointer, rectY, ruleY, tip, type Markish } from '@observablehq/plot';
import { element } from '#core/html/browser';
import { formatNumber } from '../../text/format.js';
import type { PointChart, PointLayer } from '../charts.js';
import { legendKey } from './elements.js';
import { ALERT, colourAt, INK, MUTED, PLOT_STYLE } from './theme.js';

type Point = PointLayer['points'][number];

const CHANNELS = { x: ([x]: Point) => x, y: ([, y]: Point) => y };
/** From viridis, without its palest end. */
const SHADES = ['#440154', '#3b528b', '#21918c', '#5ec962', '#dde318'];

function markOf({ mark, points }: PointLayer, colour: string, isShaded: boolean): Markish {
  const r = points.length > 300 ? 2 : isShaded ? 5 : 3.5;
  if (mark === 'columns')
    return [
      rectY(points, {
        x1: ([x]: Point) => +x - 0.4,
        x2: ([x]: Point) => +x + 0.4,
        y1: 0,
        y2: CHANNELS.y,
        fill: colour,
      }),
      ruleY([0]),
    ];
  if (mark === 'ring') return dot(points, { ...CHANNELS, r: 8, stroke: colour, strokeWidth: 2 });
  if (mark === 'faint') return dot(points, { ...CHANNELS, r, stroke: colour, strokeWidth: 1 });
  if (mark === 'dots')
    return dot(points, {
      ...CHANNELS,
      r,
      fill: isShaded ? ([, , shade]: Point) => shade : colour,
      fillOpacity: 0.8,
    });
  return line(points, {
    ...CHANNELS,
    stroke: colour,
    strokeWidth: 2,
    curve: mark === 'steps' ? 'step-after' : 'linear',
  });
}

function shadeKey(label: string, [least, most]: readonly number[]): HTMLElement {
  const ramp = element('i', 'ramp');
  ramp.style.background = `linear-gradient(to right, ${SHADES.join()})`;
  return element('span', 'key', `${label}: ${formatNumber(least)}`, ramp, formatNumber(most));
}

export function drawPoints(chart: PointChart, width: number): Node[] {
  const layers = chart.layers.filter(({ points }) => points.length > 0);
  const all = layers.flatMap(({ points }) => points);
  const shades = all.flatMap(([, , shade]) => shade ?? []);
  const extent = [Math.min(...shades), Math.max(...shades)];
  const isShaded = ({ points }: PointLayer): boolean => points[0][2] !== undefined;
  const colours = layers.map(({ mark }, i) => {
    const earlier = layers.slice(0, i).filter((layer) => layer.mark === mark);
    if (mark === 'faint' || mark === 'columns') return MUTED;
    return mark === 'ring' && earlier.length === 0 ? INK : mark === 'ring' ? ALERT : colourAt(earlier.length);
  });
  const names = all.some(([x]) => typeof x === 'string');
  const across = all.flatMap(([x]) => (typeof x === 'number' ? x : []));
  // Room for the longest label, and no halves between a few whole numbers.
  const longest = Math.max(0, ...across.map((x) => formatNumber(Math.round(x)).length));
  const span = across.every(Number.isInteger) ? Math.max(...across) - Math.min(...across) : 0;
  const ticks = Math.min(width / Math.max(90, 17 * longest), span || Infinity);
  const show = (value: number | string): string => (typeof value === 'number' ? formatNumber(value) : value);
  const describe = (point: Point): string =>
    [chart.x, chart.y, chart.shade]
      .flatMap((label, i) => (point[i] === undefined ? [] : `${label}: ${show(point[i])}`))
      .join('\n');
  const drawn = plot({
    width,
    height: Math.min(300, 0.7 * width),
    marginLeft: 54,
    marginTop: 26,
    marginBottom: 42,
    inset: 10,
    style: PLOT_STYLE,
    x: {
      label: chart.x,
      labelAnchor: 'center',
      labelArrow: 'none',
      ...(names ? { type: 'point', padding: 0.5 } : { ticks }),
    },
    y: { label: chart.y, labelArrow: 'none', grid: true, nice: true, ticks: 5 },
    color: shades.length > 0 ? { type: 'linear', domain: extent, range: SHADES } : undefined,
    marks: [
      ...layers.map((layer, i) => markOf(layer, colours[i], isShaded(layer))),
      tip(all, pointer({ ...CHANNELS, title: describe, lineWidth: 40 })),
    ],
  });
  const keys = layers.map((layer, i) =>
    isShaded(layer)
      ? shadeKey(chart.shade ?? '', extent)
      : legendKey(layer.label, colours[i], layer.mark === 'columns' ? 'area' : layer.mark),
  );
  return [element('div', 'legend', ...keys), drawn];
}
