// Finds who uses a feedstock. A splitter or a combiner uses nothing itself, so the search goes on behind it.
import type { Stream } from '../../base/context.js';
import type { LinkedTechnology, PlantLinks } from '../../base/technology-model.js';

/**
 * The plant-wide names of the outputs that hold what is drawn along some streams, each once. What a splitter
 * sends to a technology that does not report its use counts as used.
 * @param refuse Called for such a technology if the feedstock feeds it directly.
 */
export function drawsAlong(
  streams: readonly Stream[],
  { technologies }: PlantLinks,
  refuse: (stream: Stream) => never,
): string[] {
  const isRouter = ({ performance }: LinkedTechnology): boolean => performance?.role === 'router';
  const onward = (router: LinkedTechnology): readonly Stream[] => router.performance!.context.outflows;
  const reached = new Set(streams);
  for (const { destination } of reached) {
    const technology = technologies.get(destination)!;
    if (isRouter(technology)) for (const stream of onward(technology)) reached.add(stream);
  }
  const followed = new Set(streams);
  const draws = new Set<string>();
  for (const stream of followed) {
    const technology = technologies.get(stream.destination)!;
    // Where another supply joins, the users behind draw on both.
    const passesOn =
      isRouter(technology) &&
      onward(technology).length > 0 &&
      technology.performance!.context.inflows.every((inflow) => reached.has(inflow));
    if (passesOn) {
      for (const next of onward(technology)) followed.add(next);
      continue;
    }
    const source = technologies.get(stream.source)!;
    const sent = isRouter(source)
      ? source.output(source.performance!.outlet(stream, onward(source).indexOf(stream)))
      : undefined;
    draws.add(technology.output(`${stream.commodity}_consumed`) ?? sent ?? refuse(stream));
  }
  return [...draws];
}
