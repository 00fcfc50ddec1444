import { sum } from '#core';
import type { FlowChart, SankeyChart } from '../page/charts.js';
import type { Block } from '../page/document.js';
import { WASTE } from '../text/colours.js';
import { formatQuantity } from '../text/format.js';
import { words } from '../text/labels.js';
import { amountText, type Bus } from './buses.js';
import { flowGraph, type GraphLink, type GraphNode } from './flow-graph.js';

/** Lower heating values in kWh/kg: 120, 18.6 and 19.9 MJ/kg. */
const HEATING_VALUES: Readonly<Record<string, number>> = { hydrogen: 33.33, ammonia: 5.17, methanol: 5.53 };

/** The kWh in each unit of a commodity, or 0 if it carries no energy. */
function energyIn({ commodity, units }: Bus): number {
  if (units === 'kW') return 1;
  return units === 'kg/h' && Object.hasOwn(HEATING_VALUES, commodity) ? HEATING_VALUES[commodity] : 0;
}

function nodesOf(links: readonly GraphLink[]): GraphNode[] {
  return [...new Set(links.flatMap(({ from, to }) => [from, to]))];
}

/** That of the technology at either end. A load's own is too dark to write on. */
function ribbonColour({ from, to }: GraphLink): string {
  const { colour, kind } = to.kind === 'waste' || from.kind === 'junction' ? to : from;
  return kind === 'load' ? '#6f94bd' : colour;
}

function sankeyChart(flows: readonly GraphLink[]): SankeyChart {
  const energyOf = (own: readonly GraphLink[]): number =>
    sum(own.map(({ amount, bus }) => amount * energyIn(bus)));
  const sides = (node: GraphNode): GraphLink[][] => [
    flows.filter(({ to }) => to === node),
    flows.filter(({ from }) => from === node),
  ];
  const nodes = nodesOf(flows);
  const shown = nodes.map((node) => {
    const [own] = sides(node).sort((a, b) => energyOf(b) - energyOf(a));
    const isMass = own.every(({ bus }) => bus === own[0].bus && bus.units !== 'kW');
    const mass = isMass ? ` (${amountText(own[0].bus, sum(own.map(({ amount }) => amount)))})` : '';
    return { label: node.label, colour: node.colour, note: formatQuantity(energyOf(own), 'kW*h') + mass };
  });
  const links = flows.map((link) => ({
    from: nodes.indexOf(link.from),
    to: nodes.indexOf(link.to),
    value: energyOf([link]),
    colour: ribbonColour(link),
  }));
  nodes.forEach((node, from) => {
    const [taken, given] = sides(node).map(energyOf);
    if (node.kind !== 'converter' || given === 0 || taken <= given) return;
    const to =
      shown.push({ label: 'Losses', colour: WASTE, note: formatQuantity(taken - given, 'kW*h') }) - 1;
    links.push({ from, to, value: taken - given, colour: WASTE });
  });
  return { kind: 'sankey', nodes: shown, links };
}

function flowChart(links: readonly GraphLink[]): FlowChart {
  const nodes = nodesOf(links);
  return {
    kind: 'flow',
    nodes: nodes.map(({ label, colour }) => ({ label, colour })),
    edges: links.map(({ from, to, bus, amount }) => ({
      from: nodes.indexOf(from),
      to: nodes.indexOf(to),
      lines: [words(bus.commodity), amountText(bus, amount)],
    })),
  };
}

/** A Sankey diagram of a year's energy, and for a plant that makes anything else, one of all its flows. */
export function flowBlocks(buses: readonly Bus[]): Block[] {
  const carriers = buses.filter((bus) => energyIn(bus) > 0);
  const fuels = carriers
    .filter(({ units }) => units !== 'kW')
    .map((bus) => `${bus.commodity} at ${energyIn(bus)} kWh/kg`);
  const energy = flowGraph(carriers);
  const caption = [
    'Widths are in proportion to energy.',
    fuels.length > 0 && `Fuels count at their lower heating value: ${fuels.join(', ')}.`,
    carriers.some(({ flows }) => flows.some(({ role }) => role === 'stored')) &&
      'A store is on both sides, and loses the difference.',
  ];
  const hasMaterials = buses.some((bus) => !carriers.includes(bus) && !bus.isMinor);
  return [
    ...(energy.length > 1
      ? [
          {
            title: 'Where the energy goes in a year',
            chart: sankeyChart(energy),
            caption: caption.filter(Boolean).join(' '),
          },
        ]
      : []),
    ...(hasMaterials ? [{ title: 'Every flow in a year', chart: flowChart(flowGraph(buses)) }] : []),
  ];
}
