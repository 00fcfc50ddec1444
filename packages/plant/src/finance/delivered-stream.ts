// Follows a commodity from its makers to where the plant delivers it, after stores, loads and limits.
import { technologyAssets } from '#converters';
import type { Assembly } from '../assembly/assembly.js';
import type { Technology } from '../assembly/technology.js';

/** A technology, and its output that holds what is delivered. */
export interface Delivery {
  readonly technology: Technology;
  /** Absent if all that it gives is delivered, so that its own rating and capacity factor hold. */
  readonly series?: string;
}

/** What a technology passes on or delivers of a commodity that it is sent. Nothing for one that converts it. */
function passedOn(technology: Technology, commodity: string): Delivery | undefined {
  const assets = technologyAssets(technology).filter((asset) => 'bus' in asset && asset.bus === commodity);
  const own = `${commodity}_out`;
  for (const asset of assets) {
    if (asset.kind === 'load')
      return { technology, series: technology.output(own) ? own : asset.served?.name };
    if (asset.kind === 'supply' && asset.sold) return { technology, series: asset.sold.name };
  }
  const joins = assets.some((asset) => asset.kind === 'junction' && asset.outlets.length === 1);
  if (!joins || !technology.output(own)) return undefined;
  return { technology, series: technology.performance?.role === 'storage' ? own : undefined };
}

/**
 * The one place at which all these makers' flows arrive, if there is one. The way ends before a splitter or a
 * converter, and before a priced technology that is not a member, since its work is not in the price.
 */
export function deliveryOf(
  makers: readonly Technology[],
  commodity: string,
  members: readonly Technology[],
  { technologies, study }: Assembly,
): Delivery | undefined {
  const destinations = ({ name, models }: Technology): string[] => {
    const sent = models[0].context.outflows.filter((stream) => stream.commodity === commodity);
    if (sent.length > 0) return sent.map(({ destination }) => destination);
    // What is dispatched takes no cable: its controller carries its flow.
    return study.config.plant_config.tech_to_dispatch_connections
      .filter(([member, dispatcher]) => member === name && dispatcher !== name)
      .map(([, dispatcher]) => dispatcher);
  };
  const next = ({ technology }: Delivery): Delivery[] =>
    destinations(technology)
      .map((name) => technologies.get(name)!)
      .filter((one) => members.includes(one) || !one.output('CapEx'))
      .flatMap((one) => passedOn(one, commodity) ?? []);
  const ways = makers.map((maker) => {
    const way: Delivery[] = [{ technology: maker }];
    for (let onward = next(way[0]); onward.length === 1; onward = next(way.at(-1)!)) {
      if (way.some(({ technology }) => technology === onward[0].technology)) break;
      way.push(onward[0]);
    }
    return way;
  });
  const shared = ways[0].filter(({ technology }) =>
    ways.every((way) => way.some((stop) => stop.technology === technology)),
  );
  // A combiner further on may add flows that the subgroup does not pay for.
  const isOwn = (technology: Technology, seen: Set<Technology>): boolean => {
    if (seen.has(technology)) return true;
    seen.add(technology);
    if (technology.output('CapEx') && !members.includes(technology)) return false;
    return technology.models[0].context.inflows.every(
      (stream) => stream.commodity !== commodity || isOwn(technologies.get(stream.source)!, seen),
    );
  };
  return shared.findLast(({ technology }) => isOwn(technology, new Set()));
}
