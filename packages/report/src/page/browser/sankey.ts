import type { SankeyChart } from '../charts.js';
import { shape, textWidth } from './elements.js';

const [BAR, GAP, TALLEST] = [12, 12, 250];
/** The room for a node's two lines of text, and the least from one column to the next, in pixels. */
const [SLOT, LEAST_STRIDE] = [30, 104];

/** Each node's column: one past the last that feeds it. A node that nothing feeds stands just before its takers. */
function columnsOf({ nodes, links }: SankeyChart): number[] {
  const depthOf = (node: number): number =>
    Math.max(0, ...links.filter(({ to }) => to === node).map(({ from }) => depthOf(from) + 1));
  const depths = nodes.map((_, node) => depthOf(node));
  const takersOf = (node: number): number[] => links.flatMap(({ from, to }) => (from === node ? to : []));
  const pulled = depths.map((depth, node) => {
    const onward = takersOf(node).filter((taker) => takersOf(taker).length > 0);
    return (
      depth || Math.min(...(onward.length > 0 ? onward : takersOf(node)).map((taker) => depths[taker] - 1))
    );
  });
  // Moving a node right may put it past a node that it feeds, such as "curtailed". That one moves right too.
  return pulled.map((column, node) =>
    Math.max(column, ...links.flatMap(({ from, to }) => (to === node ? pulled[from] + 1 : []))),
  );
}

/** Nodes keep their order within a column, and each node's ribbons leave in the order of their other ends. */
export function drawSankey(chart: SankeyChart, room: number): Node[] {
  const { nodes, links } = chart;
  const columns = columnsOf(chart);
  const last = Math.max(...columns);
  const through = (node: number, end: 'from' | 'to'): number =>
    links.reduce((total, link) => total + (link[end] === node ? link.value : 0), 0);
  const sizes = nodes.map((_, node) => Math.max(through(node, 'from'), through(node, 'to')));
  const totals = columns.map((column) =>
    sizes.reduce((total, size, i) => total + (columns[i] === column ? size : 0), 0),
  );
  const scale = Math.min(TALLEST, 0.5 * room) / Math.max(...totals);
  const labelWidth = (column: number): number =>
    BAR +
    12 +
    Math.max(
      ...nodes.map(({ label, note }, i) =>
        columns[i] === column ? Math.max(textWidth(label, '600 13px'), textWidth(note)) : 0,
      ),
    );
  // Where there is room, the first column's text stands to its left, clear of the ribbons.
  const left = room > 650 ? labelWidth(0) - BAR : 0;
  const least = Math.max(
    LEAST_STRIDE,
    ...columns.filter((column) => column < last && (column > 0 || !left)).map(labelWidth),
  );
  const stride = Math.max(least, (room - left - labelWidth(last)) / last);
  const filled = columns.map(() => 0);
  const boxes = sizes.map((size, node) => {
    const [height, top] = [size * scale, filled[columns[node]]];
    const slot = Math.max(SLOT, height);
    filled[columns[node]] += slot + GAP;
    return { x: left + columns[node] * stride, y: top + (slot - height) / 2, height };
  });
  const endOf = (link: (typeof links)[number], end: 'from' | 'to', other: 'from' | 'to'): number =>
    links
      .filter((one) => one[end] === link[end])
      .filter(
        (one) => (boxes[one[other]].y - boxes[link[other]].y || links.indexOf(one) - links.indexOf(link)) < 0,
      )
      .reduce((y, { value }) => y + value * scale, boxes[link[end]].y);
  const ribbons = links.map((link) => {
    const [x0, x1] = [boxes[link.from].x + BAR, boxes[link.to].x];
    const [y0, y1, thick, middle] = [
      endOf(link, 'from', 'to'),
      endOf(link, 'to', 'from'),
      Math.max(1, link.value * scale),
      (x0 + x1) / 2,
    ];
    const d = `M${x0},${y0}C${middle},${y0} ${middle},${y1} ${x1},${y1}v${thick}C${middle},${y1 + thick} ${middle},${y0 + thick} ${x0},${y0 + thick}Z`;
    return shape(
      'path',
      { d, fill: link.colour },
      shape('title', {}, `${nodes[link.from].label} to ${nodes[link.to].label}`),
    );
  });
  const bars = nodes.map(({ label, note, colour }, node) => {
    const { x, y, height } = boxes[node];
    const beside =
      left && columns[node] === 0
        ? { x: x - 6, 'text-anchor': 'end' }
        : { x: x + BAR + 6, 'text-anchor': 'start' };
    const at = (shift: number): Record<string, number | string> => ({ ...beside, y: y + height / 2 + shift });
    return shape(
      'g',
      {},
      shape('rect', { x, y, width: BAR, height: Math.max(1, height), fill: colour }),
      shape('text', { ...at(-3), class: 'name' }, label),
      shape('text', at(12), note),
    );
  });
  const [width, height] = [left + last * stride + labelWidth(last), Math.max(...filled) - GAP + 2];
  // A narrow screen shrinks it as far as its text stays legible, and then scrolls it.
  const frame = {
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    style: `min-width:${0.75 * width}px`,
    role: 'img',
    'aria-label': "The year's flows of energy",
  };
  return [shape('svg', frame, ...ribbons, ...bars)];
}
