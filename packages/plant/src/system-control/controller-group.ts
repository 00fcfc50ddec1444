import type { Declared } from '#converters/assets';
import { portsIn, readDeclared, valueOfPort } from '#converters/assets';
import type { Reading, Stage } from '#control/system';
import { Group, type PortInfo } from '#core';
import type { Assembly } from '../assembly/assembly.js';
import type { Technology } from '../assembly/technology.js';

export const CONTROLLER = 'system_level_controller';

/** The controller's stages, and their wires to the technologies. */
export class ControllerGroup {
  readonly steps: number;
  readonly #group: Group;
  readonly #paths = new Map<Stage, string>();

  constructor(readonly assembly: Assembly) {
    this.steps = assembly.context.time.steps;
    this.#group = assembly.problem.model.addSubsystem(CONTROLLER, new Group());
  }

  /** @param offered Its inputs that users may set. */
  add<S extends Stage>(name: string, stage: S, offered: string[] = []): S {
    this.#paths.set(stage, `${CONTROLLER}.${name}`);
    return this.#group.addSubsystem(name, stage, { promotesOutputs: ['*'], promotesInputs: offered });
  }

  /** Has a stage read a series by its plant-wide name. */
  series(stage: Stage, variable: string, units: string): Reading {
    const input = this.#connect(stage, variable, units, this.steps);
    return (t) => (input.value as Float64Array)[t];
  }

  /**
   * Has a stage read what an asset declares. A value for each year counts as that of the first.
   * @param assumed The units of a quantity that states none.
   */
  declared(
    stage: Stage,
    technology: Technology,
    declared: Declared,
    units: string,
    assumed = units,
  ): Reading {
    const inputs = new Map<PortInfo, ReturnType<Stage['read']>>();
    for (const port of portsIn(declared)) {
      const value = valueOfPort(port);
      const name = technology.output(port.name) ?? technology.input(port.name)!;
      inputs.set(
        port,
        this.#connect(stage, name, port.units, typeof value === 'number' ? undefined : value.length),
      );
    }
    let value: ReturnType<typeof readDeclared> = 0;
    stage.beforeRun.push(
      () => (value = readDeclared(declared, units, assumed, (port) => inputs.get(port)!.value)),
    );
    return (t) => (typeof value === 'number' ? value : value[value.length === this.steps ? t : 0]);
  }

  /** Feeds a technology's input with one of the controller's outputs. */
  tell(output: PortInfo, input: string): void {
    this.assembly.problem.model.connect(`${CONTROLLER}.${output.name}`, input);
  }

  #connect(
    stage: Stage,
    variable: string,
    units: string | undefined,
    shape?: number,
  ): ReturnType<Stage['read']> {
    const input = stage.read(units, shape);
    this.assembly.problem.model.connect(variable, `${this.#paths.get(stage)}.${input.name}`, {
      fromInput: true,
    });
    return input;
  }
}
