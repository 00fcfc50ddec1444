// The declarations that most performance models start from.
import type { PortInfo } from '#core';
import type { ConverterDeclaration, FeedDeclaration, SourceDeclaration } from './declaration.js';

interface Producer {
  readonly commodity: string;
  readonly output: PortInfo;
  readonly ratedProduction: PortInfo;
}

/** A model as a source of its product, sized by its rated production. */
export function sourceAsset({ commodity, output, ratedProduction }: Producer): SourceDeclaration {
  return { kind: 'source', bus: commodity, size: ratedProduction, output };
}

/** A model as a converter of some feeds into its product, sized by its rated production. */
export function converterAsset(
  { commodity, output, ratedProduction }: Producer,
  feeds: readonly FeedDeclaration[],
): ConverterDeclaration {
  return { kind: 'converter', bus: commodity, size: ratedProduction, output, feeds };
}
