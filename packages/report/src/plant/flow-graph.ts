// A year's flows as nodes and links with no ring: from the technologies that give, through each commodity, to
// those that take. Combiners, splitters and cables are part of the commodity's node.
import { sum } from '#core';
import { INK, WASTE } from '../text/colours.js';
import { inSentence, titled, words } from '../text/labels.js';
import type { Bus, NamedFlow } from './buses.js';

export interface GraphNode {
  readonly label: string;
  readonly colour: string;
  readonly kind: NamedFlow['kind'] | 'waste';
  /** Absent for what is no one technology. */
  readonly technology?: string;
}

export interface GraphLink {
  readonly from: GraphNode;
  readonly to: GraphNode;
  readonly bus: Bus;
  /** In a year, in the bus's units. */
  readonly amount: number;
}

/** A difference between what a bus gets and gives that is too small to draw, as a share. */
const SLIGHT = 0.001;

function leadsTo(links: readonly GraphLink[], from: GraphNode, goal: GraphNode): boolean {
  return from === goal || links.some((link) => link.from === from && leadsTo(links, link.to, goal));
}

/** A commodity with one giver or one taker needs no node: its links can run straight. */
function bypass(links: readonly GraphLink[], hub: GraphNode): GraphLink[] {
  const [arriving, leaving] = [
    links.filter(({ to }) => to === hub),
    links.filter(({ from }) => from === hub),
  ];
  if (arriving.length > 1 && leaving.length > 1) return [...links];
  const straight =
    arriving.length === 1
      ? leaving.map((link) => ({ ...link, from: arriving[0].from }))
      : arriving.map((link) => ({ ...link, to: leaving[0].to }));
  return [...straight, ...links.filter(({ from, to }) => from !== hub && to !== hub)];
}

/** What a bus gets and nothing takes is its product, or a surplus. What it lacks comes from outside the study. */
function closingLinks(links: readonly GraphLink[], hub: GraphNode, bus: Bus): GraphLink[] {
  const total = (end: 'from' | 'to'): number =>
    sum(links.map((link) => (link[end] === hub ? link.amount : 0)));
  const [left, name] = [total('to') - total('from'), words(bus.commodity)];
  if (Math.abs(left) <= SLIGHT * total('to')) return [];
  if (left < 0)
    return [{ from: { label: `Other ${name}`, colour: WASTE, kind: 'supply' }, to: hub, bus, amount: -left }];
  const isProduct = !bus.flows.some(({ role }) => role === 'served' || role === 'sold' || role === 'used');
  const to: GraphNode = isProduct
    ? { label: titled(bus.commodity), colour: INK, kind: 'load' }
    : { label: `Surplus ${name}`, colour: WASTE, kind: 'waste' };
  return [{ from: hub, to, bus, amount: left }];
}

export function flowGraph(buses: readonly Bus[]): GraphLink[] {
  const nodes = new Map<string, GraphNode>();
  const node = ({ name, colour, kind, technology }: NamedFlow, side: string = ''): GraphNode => {
    const label = side ? `${name} ${side}` : name;
    const key = JSON.stringify([technology, label]);
    if (!nodes.has(key)) nodes.set(key, { label, colour, kind, technology });
    return nodes.get(key)!;
  };
  const hubs = buses.map(({ commodity }): GraphNode => ({
    label: titled(commodity),
    colour: INK,
    kind: 'junction',
  }));
  let links: GraphLink[] = [];
  const each = (
    roles: readonly string[],
    ends: (flow: NamedFlow, hub: GraphNode) => [GraphNode, GraphNode, number?],
  ): void =>
    buses.forEach((bus, i) => {
      for (const flow of bus.flows.filter(({ role }) => roles.includes(role))) {
        const [from, to, amount = flow.yearly] = ends(flow, hubs[i]);
        if (amount > 0) links.push({ from, to, bus, amount });
      }
    });
  each(['used', 'served'], (flow, hub) => [hub, node(flow)]);
  // A fuel cell that burns the plant's own hydrogen would close a ring, so its output is a node of its own.
  each(['made'], (flow, hub) => [node(flow, leadsTo(links, hub, node(flow)) ? 'output' : ''), hub]);
  each(['bought'], (flow, hub) => [node(flow), hub]);
  each(['stored'], (flow, hub) => [node(flow, 'out'), hub]);
  each(['stored'], (flow, hub) => [hub, node(flow, 'in'), flow.taken]);
  each(['sold'], (flow, hub) => [hub, node({ ...flow, name: `Sold to ${inSentence(flow.name)}` })]);
  const curtailed: GraphNode = { label: 'Curtailed', colour: WASTE, kind: 'waste' };
  each(['curtailed'], (flow) => [node(flow), curtailed]);
  each(['unmet'], (flow) => [{ label: 'Unserved', colour: flow.colour, kind: 'waste' }, node(flow)]);
  hubs.forEach((hub, i) => (links = bypass([...links, ...closingLinks(links, hub, buses[i])], hub)));
  return links;
}
