import { gasStreamVariables, type Stream } from '#converters';
import { InputError, located, SetupError, suggest } from '#core';
import { RESILIENCY } from '../study/resiliency-schema.js';
import type { Study } from '../study/study.js';
import { stripSlices } from './strip-slices.js';

interface Written {
  /** The list in the plant config, which knows its file and line. */
  readonly entry: object;
}

/** A commodity sent through a transporter. */
export interface CarriedStream extends Stream, Written {
  readonly transport: string;
}

/** One variable fed straight to another. */
export interface DirectConnection extends Written {
  readonly source: string;
  readonly destination: string;
  readonly output: string;
  readonly input: string;
}

export interface Interconnections {
  readonly streams: readonly CarriedStream[];
  readonly direct: readonly DirectConnection[];
  /** Those that name a gas mixture, and so carry all of its variables. */
  readonly mixtures: readonly DirectConnection[];
}

/** Sorts `technology_interconnections` by form, and checks the technologies that they name. */
export function readInterconnections({ config }: Study): Interconnections {
  const names = Object.keys(config.technology_config.technologies);
  const { sites, plant } = config.plant_config;
  // Variables may also come from, or go to, a site, a finance subgroup, the outages or a feedstock's source. Wiring checks those.
  const isGroup = (name: string): boolean =>
    Object.hasOwn(sites, name) ||
    name.startsWith('finance_subgroup_') ||
    name === RESILIENCY ||
    names.some((other) => name === `${other}_source`);
  const streams: CarriedStream[] = [];
  const direct: DirectConnection[] = [];
  const mixtures: DirectConnection[] = [];
  const faults: string[] = [];
  for (const entry of config.plant_config.technology_interconnections) {
    const [source, destination, what, transport] = entry;
    const isPair = typeof what !== 'string';
    if (
      typeof source !== 'string' ||
      typeof destination !== 'string' ||
      Array.isArray(transport) ||
      (isPair && transport)
    ) {
      throw new InputError(
        located(entry, undefined, 'a pair of names can only be the last item of a three-item connection.'),
      );
    }
    for (const [index, name] of [source, destination].entries()) {
      if (!names.includes(name) && (transport !== undefined || !isGroup(name)))
        faults.push(located(entry, index, `there is no technology '${name}'. ${suggest(name, names)}`));
    }
    const [output, input] = stripSlices(isPair ? what : [what, what], plant.simulation.n_timesteps, entry);
    if (gasStreamVariables(output).length > 0) mixtures.push({ source, destination, output, input, entry });
    else if (transport === undefined) direct.push({ source, destination, output, input, entry });
    else streams.push({ source, destination, commodity: output, transport, entry });
  }
  if (faults.length > 0) throw new SetupError(faults);
  return { streams, direct, mixtures };
}
