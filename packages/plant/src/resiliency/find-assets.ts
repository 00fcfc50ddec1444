import { pricesOf, type LinkedTechnology, type TimeGrid } from '#converters';
import { ELECTRICITY, portsIn } from '#converters/assets';
import { faultsOf, located, SetupError, suggest } from '#core';
import { fuelOf, intakeOf, type DeclaredPlant, type OutageAsset } from '#resiliency';
import { readInterconnections } from '../assembly/interconnections.js';
import type { Study } from '../study/study.js';
import { demandOf, findLoads } from './find-demands.js';
import { findFuelCycles } from './fuel-cycles.js';
import { outagePartOf, type Technologies } from './outage-parts.js';

/** Which parts of a plant an outage involves. */
export interface AssetChoice {
  /** The technologies whose electricity is the load. Default: the one that has a demand. */
  readonly demand?: readonly string[];
  /** The technologies that take no part. Default: none. */
  readonly excluded?: readonly string[];
  /** How deep an outage may draw each store, as a share of its capacity. Default: as deep as its controller does. */
  readonly minSoc?: Readonly<Record<string, number>>;
}

/** The technologies that electricity, a signal or a dispatch joins to some others, in either direction. */
function joinedTo(names: readonly string[], study: Study): Set<string> {
  const { streams, direct } = readInterconnections(study);
  const wires = [
    ...streams.filter(({ commodity }) => commodity === ELECTRICITY),
    ...direct.filter(({ input }) => input.startsWith(ELECTRICITY)),
  ];
  const pairs = [
    ...wires.map(({ source, destination }) => [source, destination]),
    ...study.config.plant_config.tech_to_dispatch_connections,
  ];
  const joined = new Set(names);
  for (const name of joined)
    for (const pair of pairs) if (pair.includes(name)) pair.forEach((end) => joined.add(end));
  return joined;
}

/** A generator's fuel costs what the technology that feeds it pays. */
function withFuelPrice(
  asset: OutageAsset,
  { models }: LinkedTechnology,
  technologies: Technologies,
): OutageAsset {
  const inflow = models[0].context.inflows.find(({ commodity }) => commodity === fuelOf(asset)?.bus);
  if (!inflow) return asset;
  const fuelPrice = pricesOf(technologies.get(inflow.source)).buyPrice;
  return { ...asset, fuelPrice, holders: new Map(portsIn(fuelPrice).map((port) => [port, inflow.source])) };
}

function sortTechnologies(
  study: Study,
  technologies: Technologies,
  time: TimeGrid,
  choice: AssetChoice,
): DeclaredPlant {
  const { excluded = [], minSoc } = choice;
  const unknown = [...(choice.demand ?? []), ...excluded].filter((name) => !technologies.has(name));
  if (unknown.length > 0)
    throw new SetupError(
      unknown.map((name) => `There is no technology '${name}'. ${suggest(name, technologies.keys())}`),
    );
  const present = new Map([...technologies].filter(([name]) => !excluded.includes(name)));
  const loads = findLoads(choice.demand, present, readInterconnections(study).direct);
  const fuelCycles = findFuelCycles(technologies, excluded);
  const cycled = Object.entries(fuelCycles).flatMap(([store, { maker }]) => [store, maker]);
  const joined = joinedTo(loads, study);
  const [assets, faults] = [new Map<string, OutageAsset>(), [] as string[]];
  for (const [name, technology] of present) {
    const refuse = (reason: string): unknown =>
      faults.push(`'${name}' cannot be represented in an outage: ${reason}`);
    const { asset, consumes, refusal } = outagePartOf(technology);
    if (consumes && !cycled.includes(name)) {
      if (!loads.includes(name))
        refuse(
          'it uses electricity. List it under demand if it must be served, or under excluded if it can stop.',
        );
    } else if (refusal) refuse(`${refusal} Or list it under excluded.`);
    else if (!asset || (asset.kind === 'store' && asset.bus !== ELECTRICITY && !cycled.includes(name)))
      continue;
    else if (intakeOf(asset) && loads.includes(name))
      refuse('it fills a store, so it cannot also be the demand.');
    else if (joined.has(name) || (asset.kind === 'store' && cycled.includes(name)))
      assets.set(name, withFuelPrice(asset, technology, technologies));
    else refuse('nothing joins it to the load. Connect its electricity, or list it under excluded.');
  }
  if (faults.length > 0) throw new SetupError(faults);
  const demands = Object.fromEntries(loads.map((name) => [name, demandOf(technologies.get(name)!)]));
  return { time, demands, assets: Object.fromEntries(assets), fuelCycles, minSoc };
}

/** Runs some work on the `resiliency` block, and starts each of its faults with the block's file and line. */
export function inBlock<T>({ config }: Study, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new SetupError(
      faultsOf(error).map((fault) => located(config.plant_config, 'resiliency', `resiliency: ${fault}`)),
    );
  }
}

/** Sorts a plant's technologies by what their models declare. One that fits nowhere is an error. */
export function findAssets(
  study: Study,
  technologies: Technologies,
  time: TimeGrid,
  choice: AssetChoice,
): DeclaredPlant {
  return inBlock(study, () => sortTechnologies(study, technologies, time, choice));
}
