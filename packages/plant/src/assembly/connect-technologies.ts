import { gasStreamVariables, type PlantLinks } from '#converters';
import { InputError, located, originOf, placeOf, portsOf, setOrigin, suggest } from '#core';
import { createModel } from '../registry/model-class.js';
import type { Assembly } from './assembly.js';
import type { CarriedStream, DirectConnection, Interconnections } from './interconnections.js';
import type { Technology } from './technology.js';

/** The name of the port at one end of a stream. */
function endOf(technology: Technology, stream: CarriedStream, direction: 'input' | 'output'): string {
  const model = technology.performance ?? technology.models[0];
  const { inflows, outflows } = model.context;
  const name =
    direction === 'input'
      ? model.inlet(stream, inflows.indexOf(stream))
      : model.outlet(stream, outflows.indexOf(stream));
  if (technology[direction](name)) return name;
  const ports = technology.models.flatMap(portsOf).filter((port) => port.direction === direction);
  const verb = direction === 'input' ? 'take' : 'deliver';
  const hint = suggest(
    name,
    ports.map((port) => port.name),
  );
  throw new InputError(
    located(
      stream.entry,
      undefined,
      `'${technology.name}' does not ${verb} ${stream.commodity}: it has no ${direction} '${name}'. ${hint}`,
    ),
  );
}

/** Returns the name of the stream's transporter: a technology, or a new cable or pipe in the source's units. */
async function addTransporter(assembly: Assembly, stream: CarriedStream, units: string): Promise<string> {
  const { source, destination, commodity, transport, entry } = stream;
  if (assembly.technologies.has(transport)) return transport;
  const Transporter = await assembly.registry.resolve(entry, { name: '3' }, 'transport');
  const config = { commodity, commodity_rate_units: units };
  setOrigin(config, undefined, originOf(entry));
  const name = `${source}_to_${destination}_${transport}`;
  const context = {
    ...assembly.context,
    name,
    label: `the ${transport} from '${source}' to '${destination}'`,
  };
  assembly.problem.model.addSubsystem(name, createModel(Transporter, config, context));
  return name;
}

/** Wires a stream through its transporter. */
async function connectStream(assembly: Assembly, stream: CarriedStream): Promise<void> {
  const { commodity, entry } = stream;
  const source = assembly.technology(stream.source, entry, 0);
  const destination = assembly.technology(stream.destination, entry, 1);
  const outlet = endOf(source, stream, 'output');
  const transporter = await addTransporter(assembly, stream, source.unitsOf(outlet) ?? 'unitless');
  const inlet = endOf(destination, stream, 'input');
  const options = { origin: placeOf(entry) };
  assembly.problem.model.connect(
    source.variable(outlet, 'output'),
    `${transporter}.${commodity}_in`,
    options,
  );
  assembly.problem.model.connect(
    `${transporter}.${commodity}_out`,
    destination.variable(inlet, 'input'),
    options,
  );
}

/** A connection for each variable of a mixture. A combiner's inlets are numbered in the order of the plant config. */
function variablesOf(
  assembly: Assembly,
  mixture: DirectConnection,
  all: readonly DirectConnection[],
): DirectConnection[] {
  const destination = assembly.technologies.get(mixture.destination);
  const place = all.filter((other) => other.destination === mixture.destination).indexOf(mixture) + 1;
  return gasStreamVariables(mixture.output).map((name) => ({
    ...mixture,
    output: `${name}_out`,
    input: destination?.input(`${name}_in1`) ? `${name}_in${place}` : `${name}_in`,
  }));
}

/** Lets each model add the ports and connections that depend on other technologies. */
export async function linkModels(assembly: Assembly): Promise<void> {
  const pairs = assembly.study.config.plant_config.tech_to_dispatch_connections;
  for (const pair of pairs)
    await assembly.attempt(() => pair.map((name, index) => assembly.technology(name, pair, index)));
  assembly.stopOnFaults();
  const links: PlantLinks = {
    technologies: assembly.technologies,
    dispatchConnections: pairs.map(([technology, dispatcher]) => [technology, dispatcher]),
    connect: (source, input) => assembly.problem.model.connect(source, input, { fromInput: true }),
  };
  for (const { models } of assembly.technologies.values()) {
    for (const model of models) await assembly.attempt(() => model.link?.(links));
  }
}

/** Wires `technology_interconnections`. */
export async function connectTechnologies(
  assembly: Assembly,
  interconnections: Interconnections,
): Promise<void> {
  const { streams, mixtures } = interconnections;
  const direct = [
    ...interconnections.direct,
    ...mixtures.flatMap((one) => variablesOf(assembly, one, mixtures)),
  ];
  for (const stream of streams) await assembly.attempt(() => connectStream(assembly, stream));
  for (const { source, destination, output, input, entry } of direct) {
    const from = assembly.technologies.get(source)?.variable(output, 'output') ?? `${source}.${output}`;
    const to = assembly.technologies.get(destination)?.variable(input, 'input') ?? `${destination}.${input}`;
    assembly.problem.model.connect(from, to, { origin: placeOf(entry) });
  }
}
