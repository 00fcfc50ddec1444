import { register } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import type { TaskHost } from '#core/executors';
import { builtEntry, findBuiltFile } from '../built-entry.js';

let hooked = false;

/** Bundlers must leave this import to Node. */
function importUrl(url: string): Promise<Record<string, unknown>> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url);
}

/**
 * Imports a user's `.ts` or `.js` module. Wherever the file lies, its imports of `plantwright`
 * get the running copy, so that its classes extend ours.
 */
export async function importUserModule(path: string): Promise<Record<string, unknown>> {
  const hooks = findBuiltFile('user-module-hooks.js');
  // Jest has its own globals and its own loader, which Node's hooks never reach.
  const isSandboxed = runInThisContext('Array') !== Array;
  if (!hooks || isSandboxed) return (await import('./evaluate-module.js')).evaluateModule(path);
  if (!hooked) register(hooks.href);
  hooked = true;
  return importUrl(`${pathToFileURL(path).href}?plantwright-user`);
}

/** The module of a task: one of Plantwright's own, or a user's by its URL. */
export async function importTask(module: string, host: TaskHost): Promise<Record<string, unknown>> {
  const own = /^plantwright:([\w-]+)$/.exec(module)?.[1];
  if (own) return importUrl(builtEntry(own, 'A worker').href);
  // A file on a Windows share has a host in its URL, which other systems refuse.
  const { host: server, pathname } = new URL(module);
  const path =
    server && process.platform !== 'win32'
      ? `//${server}${decodeURIComponent(pathname)}`
      : fileURLToPath(module);
  const here = host.localPath(path);
  // Node alone reads no TypeScript, and finds no Plantwright beside a copied file.
  return here === path && !path.endsWith('ts') ? importUrl(module) : importUserModule(here);
}
