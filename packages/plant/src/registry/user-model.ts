import type { FileFinder } from '#converters';
import {
  host,
  InputError,
  locatedAt,
  messageOf,
  rememberModule,
  suggest,
  withImportedFiles,
  type Origin,
} from '#core';
import type { ModelClass } from './model-class.js';

/** As in `BuildOptions`. */
export interface CodeRules {
  readonly allowCode?: boolean;
  readonly onCode?: (path: string) => void;
}

/** A class from the user's own `.ts` or `.js` file. */
export async function loadUserModel(
  location: string,
  className: string,
  files: FileFinder,
  origin: Origin | undefined,
  { allowCode = true, onCode }: CodeRules,
): Promise<ModelClass> {
  const fault = (message: string, cause?: unknown): InputError =>
    new InputError(locatedAt(origin, message), { cause });
  if (!/\.m?[jt]s$/.test(location)) {
    const problem = location.endsWith('.py')
      ? 'is Python, which Plantwright does not run'
      : 'is not a .ts or .js file';
    throw fault(
      `'${location}' ${problem}. docs/adding-a-technology.md shows how to write the model in TypeScript or JavaScript.`,
    );
  }
  if (!allowCode)
    throw fault(
      `'${location}' is code, which --no-code refuses. Read it, and if you trust it, leave that flag out.`,
    );
  const path = files.find(location, { origin });
  if (onCode) for (const file of withImportedFiles([path])) onCode(file);
  const exported = await host()
    .importModule(path)
    .catch((error: unknown) => {
      throw fault(`${path} cannot be loaded: ${messageOf(error)}`, error);
    });
  const Model = exported[className];
  if (typeof Model !== 'function')
    throw fault(`${path} exports no class '${className}'. ${suggest(className, Object.keys(exported))}`);
  rememberModule(Model, path);
  return exported[className] as ModelClass;
}
