import { technologyAssets, type LinkedTechnology } from '#converters';
import { ELECTRICITY, isPort } from '#converters/assets';
import { InputError, type PortInfo } from '#core';
import type { DirectConnection } from '../assembly/interconnections.js';
import { outagePartOf, portNamed, type Technologies } from './outage-parts.js';

function ownDemand(technology: LinkedTechnology): PortInfo | undefined {
  const demand = outagePartOf(technology).load?.demand;
  return isPort(demand) ? demand : undefined;
}

function electricityUsed(technology: LinkedTechnology): PortInfo | undefined {
  const feeds = technologyAssets(technology).flatMap((asset) =>
    asset.kind === 'converter' ? asset.feeds : [],
  );
  return feeds.find(({ bus }) => bus === ELECTRICITY)?.used ?? portNamed(technology, 'electricity_consumed');
}

/** What a technology that is named as the load asks for, or else what it takes in normal running. */
export function demandOf(technology: LinkedTechnology): PortInfo {
  const port = ownDemand(technology) ?? electricityUsed(technology);
  if (port) return port;
  throw new InputError(
    `'${technology.name}' cannot be the demand: it asks for no electricity, and has no electricity_consumed.`,
  );
}

/** The technologies whose unmet demand one covers, directly or through others. */
function coveredBy(name: string, technologies: Technologies, direct: readonly DirectConnection[]): string[] {
  const passesOn = (technology: LinkedTechnology | undefined): boolean => {
    const part = technology && outagePartOf(technology);
    return part?.load !== undefined || part?.asset?.kind === 'supply';
  };
  const chain = new Set([name]);
  for (const link of chain) {
    for (const { source, destination, input } of direct)
      if (destination === link && input === 'electricity_demand' && passesOn(technologies.get(source)))
        chain.add(source);
  }
  return [...chain].slice(1);
}

/**
 * The technologies whose demands add up to the load: those listed, or else the one with a demand of its own.
 * @param present Those that take part.
 */
export function findLoads(
  listed: readonly string[] | undefined,
  present: Technologies,
  direct: readonly DirectConnection[],
): readonly string[] {
  if (listed) {
    for (const name of listed) {
      const other = coveredBy(name, present, direct).find((covered) => listed.includes(covered));
      if (other !== undefined)
        throw new InputError(
          `'${name}' covers what '${other}' leaves unmet, so that load would count twice. Take '${name}' out of demand.`,
        );
    }
    return listed;
  }
  const heads = [...present.values()]
    .filter(ownDemand)
    .map(({ name }) => name)
    .filter((name) => coveredBy(name, present, direct).length === 0);
  if (heads.length === 1) return heads;
  const found =
    heads.length === 0
      ? 'No technology has a demand for electricity'
      : `${heads.map((name) => `'${name}'`).join(' and ')} each have a demand`;
  throw new InputError(`${found}. List those that make up the load under demand.`);
}
