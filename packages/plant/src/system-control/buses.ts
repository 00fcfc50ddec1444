// Finds what supplies a demand, from the streams and the assets.
import { passesSupplyOn, technologyAssets, type Stream } from '#converters';
import type { ConverterDeclaration, SourceDeclaration, SupplyDeclaration } from '#converters/assets';
import type { Assembly } from '../assembly/assembly.js';
import type { Technology } from '../assembly/technology.js';

export interface Supplier<Asset> {
  readonly technology: Technology;
  /** Its output that feeds the bus. */
  readonly outlet: string;
  readonly asset: Asset;
}

export type Maker = Supplier<ConverterDeclaration | SupplyDeclaration>;

/** All that puts one commodity before some consumers, each list in the order of the study's technologies. */
export interface Bus {
  /** What comes whatever the controller wants. */
  readonly given: Supplier<SourceDeclaration | ConverterDeclaration | SupplyDeclaration | undefined>[];
  readonly stores: Technology[];
  readonly plants: Maker[];
}

/** Follows a commodity upstream from its consumers, through combiners and loads. */
export function busOf(assembly: Assembly, consumers: readonly Technology[], commodity: string): Bus {
  const bus: Bus = { given: [], stores: [], plants: [] };
  const inflows = ({ models }: Technology): Stream[] =>
    models[0].context.inflows.filter((stream) => stream.commodity === commodity);
  const [streams, seen] = [new Set(consumers.flatMap(inflows)), new Set<string>()];
  for (const stream of streams) {
    const technology = assembly.technologies.get(stream.source)!;
    const model = technology.performance ?? technology.models[0];
    const outlet = model.outlet(stream, model.context.outflows.indexOf(stream));
    if (seen.has(`${technology.name}.${outlet}`)) continue;
    seen.add(`${technology.name}.${outlet}`);
    const assets = technologyAssets(technology).filter((one) => 'bus' in one && one.bus === commodity);
    const asset = assets.find(
      (one) => one.kind === 'source' || one.kind === 'converter' || one.kind === 'supply',
    );
    const joins = assets.some(
      (one) => one.kind === 'load' || (one.kind === 'junction' && one.outlets.length === 1),
    );
    if (model.role === 'storage' && !passesSupplyOn(technology)) bus.stores.push(technology);
    else if (model.role === 'router' && joins) for (const next of inflows(technology)) streams.add(next);
    else if (
      asset &&
      asset.kind !== 'source' &&
      asset.request &&
      !(asset.kind === 'converter' && asset.mustRun === 1)
    )
      bus.plants.push({ technology, outlet, asset });
    else {
      if (!asset && inflows(technology).length > 0)
        assembly.problem.warn(
          `system_level_control takes the ${commodity} of '${technology.name}' as it comes, and dispatches nothing before it.`,
        );
      bus.given.push({ technology, outlet, asset });
    }
  }
  const order = [...assembly.technologies.values()];
  bus.stores.sort((a, b) => order.indexOf(a) - order.indexOf(b));
  bus.plants.sort((a, b) => order.indexOf(a.technology) - order.indexOf(b.technology));
  return bus;
}

/** The feedstock that a converter draws a commodity from, if that is its only supply. */
export function feedstockOf(
  assembly: Assembly,
  consumer: Technology,
  commodity: string,
): Supplier<SupplyDeclaration> | undefined {
  const streams = consumer.models[0].context.inflows.filter((stream) => stream.commodity === commodity);
  const technology = streams.length === 1 ? assembly.technologies.get(streams[0].source)! : undefined;
  const asset = technology && technologyAssets(technology).find((one) => one.kind === 'supply');
  return technology && asset?.available && { technology, outlet: asset.available.name, asset };
}
