import { readFileSync } from 'node:fs';
import { importedFile, InputError } from '#core';
import type { PackedModule } from '#report/live';
import { asCommonJs } from './common-js.js';
import { OWN_MODULES } from './own-modules.js';

/**
 * A user's module for a live page, which has no packages but Plantwright, and nothing of Node.
 * @param inPage The page's name for a file.
 */
export function packModule(path: string, inPage: (path: string) => string): PackedModule {
  if (path.endsWith('.json')) return { code: `module.exports = ${readFileSync(path, 'utf8')};`, imports: {} };
  const code = asCommonJs(path);
  const imports: Record<string, string> = {};
  for (const [, name] of code.matchAll(/\brequire\(\s*['"]([^'"]+)['"]\s*\)/g)) {
    const neighbour = name.startsWith('.') ? importedFile(name, path) : undefined;
    if (!neighbour && (!Object.hasOwn(OWN_MODULES, name) || name === 'plantwright/node'))
      throw new InputError(
        `${path} imports '${name}', which a live page cannot hold. A model in a page may import Plantwright, and your own files by relative paths.`,
      );
    imports[name] = neighbour ? inPage(neighbour) : name;
  }
  return { code, imports };
}
