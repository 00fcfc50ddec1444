import { InputError } from '../errors.js';
import { Component } from '../model/component.js';
import type { ScalarInput } from '../model/handles.js';
import { field } from './field.js';
import type { Config, ConfigInput, ConfigSchema } from './schema-types.js';
import { configFault, validateConfig } from './validate.js';

/**
 * The keys of a config whose values are always numbers.
 * @deprecated Internal. Use `keyof Config<typeof schema>`.
 */
export type NumberKey<C> = { [K in keyof C]-?: C[K] extends number ? K : never }[keyof C] & string;

/** Stops with an error about a config key, or the path to a nested one. `problem` goes on from the key. */
export type Reject = (key: string | readonly (string | number)[], problem: string) => never;

/**
 * A component whose options are checked against the class's static `schema`.
 *
 * @example
 * ```ts
 * const schema = field.object('A cable', { loss: field.number('Share lost', { default: 0.02 }) });
 * class Cable extends ConfiguredComponent<typeof schema> {
 *   static override readonly schema = schema;
 *   readonly loss = this.addParameter('loss');
 *   readonly efficiency = this.addOutput('efficiency');
 *
 *   compute(): void {
 *     this.efficiency.value = 1 - this.loss.value;
 *   }
 * }
 * new Cable({ loss: 0.03 });
 * ```
 */
export abstract class ConfiguredComponent<S extends ConfigSchema = ConfigSchema> extends Component<
  Config<S>
> {
  static readonly schema: ConfigSchema = field.object('This model has no parameters.', {});

  readonly #label: string;
  readonly #schema: ConfigSchema;

  /** @param label What messages call this config. Default: the name of the class. */
  constructor(config: ConfigInput<S>, label: string = new.target.name) {
    super(validateConfig(new.target.schema as S, config ?? {}, label));
    this.#label = label;
    this.#schema = new.target.schema;
  }

  /** The checked config, with defaults filled in. */
  get config(): Config<S> {
    return this.options;
  }

  /**
   * An input that starts at a config value, with that field's units and description, so that
   * `setVal` and drivers can vary it.
   * @param name The input's name. Default: the key.
   */
  protected addParameter(key: NumberKey<Config<S>>, name: string = key): ScalarInput {
    return this.addNamedParameter(key, name);
  }

  /** @internal `addParameter` for a key that is chosen at run time. */
  protected addNamedParameter(key: string, name: string = key): ScalarInput {
    const value = (this.config as Record<string, unknown>)[key];
    // Users' files run without a type check, and the input would otherwise start at 0.
    if (typeof value !== 'number')
      this.reject(
        key,
        `is ${value === undefined ? 'missing' : 'not a number'}, but the input '${name}' needs one.`,
      );
    const { units = 'unitless', description, type } = this.#schema.properties[key];
    return this.addInput(name, { value, units, description, integer: type === 'integer' });
  }

  /**
   * Stops with an error that gives the file and line of a config key.
   * @param key A key, or the path to a nested one.
   * @param problem The rest of a sentence that starts with the key: `is 7, but must be even.`
   */
  protected reject(key: string | readonly (string | number)[], problem: string): never {
    throw new InputError(
      configFault(this.config, this.#label, typeof key === 'string' ? [key] : key, problem),
    );
  }

  /** @internal `reject` as a function, for the keys within a part of the config. */
  protected rejectIn(...holder: string[]): Reject {
    return (key, problem) => this.reject([...holder, key].flat(), problem);
  }
}
