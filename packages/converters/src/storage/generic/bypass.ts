import type { Stream } from '../../base/context.js';
import type { PlantLinks } from '../../base/plant-links.js';
import { Combiner } from '../../transport/routing/combiner.js';

/** The streams with those that combiners join them to: upstream by `inflows`, downstream by `outflows`. */
function throughCombiners(
  plant: PlantLinks,
  streams: readonly Stream[],
  way: 'inflows' | 'outflows',
): Stream[] {
  const found = new Set(streams);
  for (const { source, destination } of found) {
    const next = plant.technologies.get(way === 'inflows' ? source : destination)?.performance;
    if (next instanceof Combiner) for (const stream of next.context[way]) found.add(stream);
  }
  return [...found];
}

/** A stream by which all of a store's supply also goes round the store, to rejoin its output. */
export function findBypass(
  plant: PlantLinks,
  inflows: readonly Stream[],
  outflows: readonly Stream[],
): Stream | undefined {
  const supply = throughCombiners(plant, inflows, 'inflows');
  const reached = throughCombiners(plant, outflows, 'outflows').map(({ destination }) => destination);
  for (const stream of supply) {
    const source = plant.technologies.get(stream.source)?.performance;
    const siblings = source?.context.outflows ?? [];
    // A splitter's branches share the flow, so only a second use of one outlet repeats it.
    const outletOf = (one: Stream): string | undefined => source?.outlet(one, siblings.indexOf(one));
    const bypass = siblings.find(
      (other) =>
        other !== stream &&
        outletOf(other) === outletOf(stream) &&
        throughCombiners(plant, [other], 'outflows').some(({ destination }) => reached.includes(destination)),
    );
    if (bypass) return bypass;
  }
  return undefined;
}
