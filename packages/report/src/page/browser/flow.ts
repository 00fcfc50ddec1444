import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { FlowChart, FlowEdge, FlowNode } from '../charts.js';
import { shape, textWidth } from './elements.js';
import { MUTED } from './theme.js';

type Layout = Graph<GraphLabel, NodeLabel, EdgeLabel>;

const [LINE, CORNER] = [15, 40];

function layOut({ nodes, edges }: FlowChart, rankdir: 'LR' | 'TB'): Layout {
  const graph: Layout = new Graph({ multigraph: true });
  // Many streams that meet need room to turn, clear of each other's labels.
  const fan = Math.max(...nodes.map((_, i) => edges.filter(({ from, to }) => i === from || i === to).length));
  const ranksep = Math.max(rankdir === 'LR' ? 56 : 36, Math.min(400, 18 * fan));
  graph.setGraph({ rankdir, ranksep, nodesep: 18, edgesep: 14, marginx: 2, marginy: 2 });
  nodes.forEach(({ label }, i) =>
    graph.setNode(String(i), { width: 30 + textWidth(label, '600 14px'), height: 38 }),
  );
  edges.forEach(({ from, to, lines }, i) => {
    const width = 10 + Math.max(...lines.map((line) => textWidth(line)));
    graph.setEdge(
      String(from),
      String(to),
      { width, height: LINE * lines.length + 2, labelpos: 'c' },
      String(i),
    );
  });
  layout(graph);
  return graph;
}

function drawNode({ label, colour }: FlowNode, { x = 0, y = 0, width, height }: NodeLabel): SVGElement {
  const box = { x: x - width / 2, y: y - height / 2, width, height, rx: 7, fill: colour, stroke: colour };
  return shape(
    'g',
    { class: 'node' },
    shape('rect', box),
    shape('text', { x, y: y + 5, class: 'name' }, label),
  );
}

/** The route, with its corners rounded. */
function curveAlong(points: readonly Point[]): string {
  const near = ({ x, y }: Point, other: Point): string => {
    const share = Math.min(0.5, CORNER / Math.hypot(other.x - x, other.y - y));
    return `${x + share * (other.x - x)},${y + share * (other.y - y)}`;
  };
  const bends = points
    .slice(1, -1)
    .map((corner, i) => `L${near(corner, points[i])}Q${corner.x},${corner.y} ${near(corner, points[i + 2])}`);
  return `M${points[0].x},${points[0].y}${bends.join('')}L${points.at(-1)!.x},${points.at(-1)!.y}`;
}

function drawEdge({ points = [] }: EdgeLabel): SVGElement {
  const [before, end] = points.slice(-2);
  const angle = (Math.atan2(end.y - before.y, end.x - before.x) * 180) / Math.PI;
  return shape(
    'g',
    { class: 'edge' },
    shape('path', { d: curveAlong(points), stroke: MUTED, fill: 'none' }),
    shape('polygon', {
      points: '1,0 -9,-5 -9,5',
      fill: MUTED,
      transform: `translate(${end.x},${end.y}) rotate(${angle})`,
    }),
  );
}

function drawLabel({ lines }: FlowEdge, { x = 0, y = 0, width = 0, height = 0 }: EdgeLabel): SVGElement {
  return shape(
    'g',
    { class: 'edge' },
    shape('rect', { x: x - width / 2, y: y - height / 2, width, height }),
    ...lines.map((line, i) => shape('text', { x, y: y - height / 2 + 12 + i * LINE }, line)),
  );
}

/** From left to right, unless the text would then be too small and from the top down is narrower. */
export function drawFlow(chart: FlowChart, room: number): Node[] {
  const widthOf = (graph: Layout): number => graph.graph().width ?? 0;
  let graph = layOut(chart, 'LR');
  if (widthOf(graph) > 1.3 * room)
    graph = [graph, layOut(chart, 'TB')].sort((a, b) => widthOf(a) - widthOf(b))[0];
  const { width = 0, height = 0 } = graph.graph();
  const edges = graph.edges().map((id) => drawEdge(graph.edge(id)));
  const labels = graph.edges().map((id) => drawLabel(chart.edges[Number(id.name)], graph.edge(id)));
  const nodes = chart.nodes.map((node, i) => drawNode(node, graph.node(String(i))));
  const frame = {
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: 'img',
    'aria-label': "The plant's flow diagram",
  };
  return [shape('svg', frame, ...edges, ...labels, ...nodes)];
}
