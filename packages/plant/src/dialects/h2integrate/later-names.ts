// H2Integrate 0.10 reports some series of generators and grids under other names than 0.7 does.
import { technologyAssets } from '#converters';
import { Component, type ArrayInput, type ArrayOutput } from '#core';
import type { Assembly } from '../../assembly/assembly.js';
import type { Interconnections } from '../../assembly/interconnections.js';
import type { Technology } from '../../assembly/technology.js';

/** Gives a series a second name. */
class Echo extends Component {
  readonly #from: ArrayInput;
  readonly #to: ArrayOutput;

  constructor(name: string, shape: number, units: string | undefined) {
    super();
    this.#from = this.addInput('series', { shape, units, allowInfinity: true });
    this.#to = this.addOutput(name, {
      shape,
      units,
      allowInfinity: true,
      description: 'Its name in H2Integrate 0.10',
    });
  }

  compute(): void {
    this.#to.value = this.#from.value;
  }
}

/** Reports a variable, which may be an input, as a technology's output `name` too. */
export function addEcho(
  assembly: Assembly,
  technology: Technology,
  name: string,
  source: string,
  units: string | undefined,
): void {
  if (technology.output(name) ?? technology.input(name)) return;
  const echo = new Echo(name, assembly.context.time.steps, units);
  assembly.groups.get(technology.name)!.addSubsystem(`as_${name}`, echo, { promotesOutputs: ['*'] });
  assembly.problem.model.connect(source, `${technology.name}.as_${name}.series`, { fromInput: true });
}

/** Adds 0.10's names for headroom, and for what a generator or a grid is asked to give. */
export function addLaterNames(
  assembly: Assembly,
  { direct }: Interconnections,
  hasLaterModels: boolean,
): void {
  const hasLaterWiring =
    assembly.study.config.plant_config.site_to_tech_connections.length > 0 ||
    direct.some(({ input }) => /_(set_point|command_value)$/.test(input));
  if (!hasLaterModels && !hasLaterWiring) return;
  for (const technology of assembly.technologies.values()) {
    const echo = (name: string, own: string): void => {
      const source = technology.output(own) ?? technology.input(own);
      if (source) addEcho(assembly, technology, name, source, technology.unitsOf(own));
    };
    const asked = (technology.performance?.context.namedInputs ?? []).map((name) =>
      technology.variable(name, 'input'),
    );
    for (const asset of technologyAssets(technology)) {
      if (asset.kind !== 'converter' && asset.kind !== 'supply') continue;
      if (asset.kind === 'converter') echo(`${asset.bus}_headroom_out`, `${asset.bus}_headroom`);
      else echo(`${asset.bus}_sell_headroom`, `${asset.bus}_headroom_to_sell`);
      const request = asset.request?.name;
      if (request && asked.includes(technology.input(request)!)) echo(`${asset.bus}_command_value`, request);
    }
  }
}
