import type { Stream } from '#converters';
import { mean } from '#core';
import type { Quantity, RunResults } from '#plant';
import { formatQuantity } from '../text/format.js';
import type { FlowChart, FlowEdge } from '../page/charts.js';
import { words } from '../text/labels.js';

function meanOf(flow: Quantity<Float64Array> | undefined): string[] {
  return flow ? [`mean ${formatQuantity(mean(flow.value), flow.units)}`] : [];
}

/** What a stream carries. A feedstock's outlet is only an offer, so there it is what the destination takes. */
function meanFlow({ plant, series }: RunResults, stream: Stream, place: number): string[] {
  const source = plant.technologies.get(stream.source)!;
  const outlet = source.output((source.performance ?? source.models[0]).outlet(stream, place));
  const isOffer = source.input(`${stream.commodity}_capacity`) && source.performance?.role === 'supply';
  const name = isOffer
    ? plant.technologies.get(stream.destination)?.output(`${stream.commodity}_consumed`)
    : outlet;
  return meanOf(series[name ?? '']);
}

/** The technologies and what joins them. @param sizes By technology. */
export function flowChart(results: RunResults, sizes: ReadonlyMap<string, string>): FlowChart {
  const { technologies, study } = results.plant;
  const edges: FlowEdge[] = [...technologies.values()].flatMap(({ models }) =>
    (models[0]?.context.outflows ?? []).map((stream, place) => {
      const { source, destination, commodity } = stream;
      return {
        source,
        destination,
        commodity,
        lines: [words(commodity), ...meanFlow(results, stream, place)],
      };
    }),
  );
  const link = (source: string, destination: string, ...lines: string[]): void => {
    const isDrawn = edges.some((edge) =>
      [source, destination].every((end) => end === edge.source || end === edge.destination),
    );
    if (!isDrawn && source !== destination && technologies.has(source) && technologies.has(destination))
      edges.push({ source, destination, lines });
  };
  const { technology_interconnections: connections, tech_to_dispatch_connections: dispatched } =
    study.config.plant_config;
  for (const [technology, dispatcher] of dispatched) link(technology, dispatcher, 'dispatched by');
  for (const [source, destination, variable, transport] of connections) {
    const [name] = [variable].flat();
    if (transport === undefined)
      link(String(source), String(destination), words(name), ...meanOf(results.series[`${source}.${name}`]));
  }
  // A technology that only carries streams, such as a haul by rail, has no place of its own.
  const carriers = new Set(connections.map((connection) => connection[3]));
  const nodes = [...technologies.values()]
    .filter(
      ({ name }) =>
        !carriers.has(name) || edges.some((edge) => name === edge.source || name === edge.destination),
    )
    .map(({ name, performance, models }) => {
      const role = (performance ?? models[0])?.role ?? 'producer';
      return { name, role, size: role === 'router' ? '' : (sizes.get(name) ?? '') };
    });
  return { kind: 'flow', nodes, edges };
}
