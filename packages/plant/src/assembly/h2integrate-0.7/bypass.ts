import { technologyAssets, type LinkedTechnology, type Stream } from '#converters';

type Technologies = ReadonlyMap<string, LinkedTechnology>;

function isCombiner(technology: LinkedTechnology): boolean {
  if (technology.performance?.role !== 'router') return false;
  const assets = technologyAssets(technology);
  return (
    assets.length > 0 && assets.every((asset) => asset.kind === 'junction' && asset.outlets.length === 1)
  );
}

/** The streams with those that combiners join them to: upstream by `inflows`, downstream by `outflows`. */
function throughCombiners(
  technologies: Technologies,
  streams: readonly Stream[],
  way: 'inflows' | 'outflows',
): Stream[] {
  const found = new Set(streams);
  for (const { source, destination } of found) {
    const next = technologies.get(way === 'inflows' ? source : destination);
    if (next && isCombiner(next)) for (const stream of next.models[0].context[way]) found.add(stream);
  }
  return [...found];
}

/** A stream by which all of a store's supply also goes round the store, to rejoin its output. */
export function findBypass(
  technologies: Technologies,
  inflows: readonly Stream[],
  outflows: readonly Stream[],
): Stream | undefined {
  const supply = throughCombiners(technologies, inflows, 'inflows');
  const reached = throughCombiners(technologies, outflows, 'outflows').map(({ destination }) => destination);
  for (const stream of supply) {
    const source = technologies.get(stream.source)?.performance;
    const siblings = source?.context.outflows ?? [];
    // A splitter's branches share the flow, so only a second use of one outlet repeats it.
    const outletOf = (one: Stream): string | undefined => source?.outlet(one, siblings.indexOf(one));
    const bypass = siblings.find(
      (other) =>
        other !== stream &&
        outletOf(other) === outletOf(stream) &&
        throughCombiners(technologies, [other], 'outflows').some(({ destination }) =>
          reached.includes(destination),
        ),
    );
    if (bypass) return bypass;
  }
  return undefined;
}
