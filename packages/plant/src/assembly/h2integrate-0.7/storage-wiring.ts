// H2Integrate 0.7 wires a plant through its stores. One technology there is a store, the bus that it is on and
// the load that it serves, and its output is all that reaches that load. This is all that assembly knows of it.
import { technologyAssets, type Stream } from '#converters';
import { InputError, located } from '#core';
import { NET_FLOW_KEYS } from '../../registry/spellings.js';
import type { Assembly } from '../assembly.js';
import type { Technology } from '../technology.js';
import { findBypass } from './bypass.js';

/** Whether a technology is a store of 0.7, whose output holds the supply that passes it. */
export function passesSupplyOn(technology: Technology): boolean {
  if (technology.performance?.role !== 'storage') return false;
  return !technologyAssets(technology).some((asset) => asset.kind === 'store' && asset.chargesFrom);
}

/** Some names of stores and controllers outlived the change to net flows, so only their keys tell. */
function warnOfNetFlowKeys({ problem }: Assembly, { name, config }: Technology): void {
  for (const section of Object.values(config.model_inputs)) {
    const key = NET_FLOW_KEYS.find((candidate) => Object.hasOwn(section ?? {}, candidate));
    if (key === undefined) continue;
    const message =
      `'${name}' has the keys of H2Integrate 0.8 and later, where a store outputs only its net flow. ` +
      'Here its output also holds the supply that passes it, as in 0.7. See docs/migrating.md.';
    return problem.warn(located(section, key, message));
  }
}

/** The wiring of H2Integrate 0.8 and later would count the supply twice. */
function refuseBypass({ technologies }: Assembly, { name, config, performance }: Technology): void {
  const { inflows, outflows } = performance!.context;
  const own = ({ commodity }: Stream): boolean => commodity === Reflect.get(performance!, 'commodity');
  const bypass = findBypass(technologies, inflows.filter(own), outflows.filter(own));
  if (!bypass) return;
  const { source, destination } = bypass;
  const message =
    `${name} is wired as in H2Integrate 0.8 and later, where a store outputs only its net flow: '${source}' ` +
    `feeds the same place both directly and through this store. Here a store's output includes the ` +
    `supply that passes it, as in 0.7. Remove the connection from '${source}' to '${destination}'.`;
  throw new InputError(located(config, undefined, message));
}

/** Checks that each store of 0.7 is given and wired as that release means it. */
export async function checkStorageWiring(assembly: Assembly): Promise<void> {
  for (const technology of [...assembly.technologies.values()].filter(passesSupplyOn)) {
    warnOfNetFlowKeys(assembly, technology);
    // A user's own store may give a net flow without saying so.
    if ('isOwnBus' in technology.performance!)
      await assembly.attempt(() => refuseBypass(assembly, technology));
  }
}
