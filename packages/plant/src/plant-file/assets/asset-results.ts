import { TechnologyModel, type ModelContext } from '#converters';
import { field, type ArrayOutput, type Input, type ScalarOutput } from '#core';
import type { Settled } from './asset-year.js';

const schema = field.object("What an asset of a plant file does in the plant's first year.", {});

/** The outputs of one asset. They follow the plant's dispatch, so they are a component apart from its inputs. */
export class AssetResults extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;

  readonly firstYear: Input<ReadonlyMap<string, Settled['results']>> = this.addDiscreteInput('first_year', {
    value: new Map(),
    description: "Each asset's results, from the plant's operation",
  });
  readonly #outputs: (ScalarOutput | ArrayOutput)[] = [];

  constructor(context: ModelContext) {
    super({}, context);
  }

  scalar(name: string, units: string, description: string): ScalarOutput {
    return this.#keep(this.addOutput(name, { units, description }));
  }

  /** @param shape Default: a value for each step. */
  array(name: string, units: string, description: string, shape: number = this.time.steps): ArrayOutput {
    return this.#keep(this.addOutput(name, { units, description, shape }));
  }

  compute(): void {
    const results = this.firstYear.value.get(this.context.name)!;
    for (const output of this.#outputs) Reflect.set(output, 'value', results[output.name]);
  }

  #keep<P extends ScalarOutput | ArrayOutput>(output: P): P {
    this.#outputs.push(output);
    return output;
  }
}
