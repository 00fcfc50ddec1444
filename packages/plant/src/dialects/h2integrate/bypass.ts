import type { Stream } from '#converters';
import { modelSpelling } from '../../registry/respell.js';
import type { TechnologyEntry } from '../../study/technology-schema.js';

export type Entries = Readonly<Record<string, TechnologyEntry>>;

/** A stream by which all of a store's supply also goes round the store, to rejoin its output. */
export function findBypass(entries: Entries, streams: readonly Stream[], store: string): Stream | undefined {
  const modelOf = (name: string): string => modelSpelling(entries[name].performance_model?.model ?? '');
  /** Some streams, with those that combiners join them to at one end. */
  const throughCombiners = (first: readonly Stream[], end: 'source' | 'destination'): Stream[] => {
    const [found, other] = [new Set(first), end === 'source' ? 'destination' : 'source'] as const;
    for (const { [end]: name } of found)
      if (modelOf(name) === 'GenericCombinerPerformanceModel')
        for (const next of streams) if (next[other] === name) found.add(next);
    return [...found];
  };
  const supply = throughCombiners(
    streams.filter(({ destination }) => destination === store),
    'source',
  );
  const onward = throughCombiners(
    streams.filter(({ source }) => source === store),
    'destination',
  );
  const rejoins = (stream: Stream): boolean =>
    throughCombiners([stream], 'destination').some((one) =>
      onward.some(
        ({ destination, commodity }) => destination === one.destination && commodity === one.commodity,
      ),
    );
  // A splitter's branches share the flow, so only a second use of one outlet repeats it.
  return supply
    .filter(({ source }) => modelOf(source) !== 'GenericSplitterPerformanceModel')
    .flatMap((fed) =>
      streams.filter((one) => one !== fed && one.source === fed.source && one.commodity === fed.commodity),
    )
    .find(rejoins);
}
