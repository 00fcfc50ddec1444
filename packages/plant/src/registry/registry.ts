import type { FileFinder } from '#converters';
import { InputError, located, originOf, suggest } from '#core';
import { CATALOG } from './catalog.js';
import type { ModelClass } from './model-class.js';
import { refusalOf } from './refused-models.js';
import { modelSpelling } from './respell.js';
import type { CodeRules } from './user-model.js';

/** The config keys that choose a model. */
export interface ChoiceKeys {
  readonly name: string;
  readonly className?: string;
  readonly location?: string;
}

export function describeUnknownModel(name: string, usersNames: Iterable<string>): string {
  return (
    refusalOf(name) ??
    `there is no model '${name}'. ${suggest(name, [...Object.keys(CATALOG), ...usersNames])}`
  );
}

/** Finds model classes by name: the built-in ones, those given in code, and those in users' files. */
export class ModelRegistry {
  private readonly known: Map<string, ModelClass>;

  constructor(
    private readonly files: FileFinder,
    models: Readonly<Record<string, ModelClass>> = {},
    private readonly code: CodeRules = {},
  ) {
    this.known = new Map(Object.entries(models));
  }

  /** The names of the classes that were given in code. */
  get ownNames(): string[] {
    return [...this.known.keys()];
  }

  has(name: string): boolean {
    return this.known.has(name) || Object.hasOwn(CATALOG, modelSpelling(name));
  }

  /** The class that `choice[keys.name]` names, checked to be of the given kind. */
  async resolve(choice: object, keys: ChoiceKeys, kind: string): Promise<ModelClass> {
    const text = (key: string | undefined): string | undefined =>
      key === undefined ? undefined : (choice as Record<string, string | undefined>)[key];
    const fail = (key: string | undefined, problem: string): never => {
      throw new InputError(located(choice, key, problem));
    };
    const [name = '', className, location] = [keys.name, keys.className, keys.location].map(text);
    const builtIn = Object.hasOwn(CATALOG, modelSpelling(name)) ? CATALOG[modelSpelling(name)] : undefined;
    let model = this.known.get(name);
    if (!model && (className !== undefined || location !== undefined)) {
      if (builtIn) fail(keys.name, `'${name}' is a built-in model. Give your own model another name.`);
      if (!location)
        return fail(keys.name, `your own model needs both ${keys.className} and ${keys.location}.`);
      const { loadUserModel } = await import('./user-model.js');
      model = await loadUserModel(
        location,
        className ?? name,
        this.files,
        originOf(choice, keys.location),
        this.code,
      );
    }
    model ??= await builtIn?.();
    if (!model) return fail(keys.name, describeUnknownModel(name, this.known.keys()));
    if (!model.kinds?.includes(kind)) {
      const actual = model.kinds?.length
        ? `a ${model.kinds.join(' and ')} model`
        : "not a subclass of one of Plantwright's model classes";
      fail(keys.name, `'${name}' is ${actual}, but a ${kind} model is needed here.`);
    }
    return model;
  }
}
