// Node's module hooks for users' own files. They act only on what importUserModule loads.
import { readFileSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { sourceFile } from '#core';

const MARK = '?plantwright-user';

export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier.endsWith(MARK)) return { url: specifier, shortCircuit: true };
  if (!context.parentURL?.endsWith(MARK)) return next(specifier, context);
  const own = /^plantwright(?:\/(\w+))?$/.exec(specifier);
  if (own) return next(new URL(`./${own[1] ?? 'index'}.js`, import.meta.url).href, context);
  const neighbour = specifier.startsWith('.')
    ? sourceFile(specifier, fileURLToPath(context.parentURL))
    : undefined;
  return neighbour
    ? { url: pathToFileURL(neighbour).href + MARK, shortCircuit: true }
    : next(specifier, context);
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.endsWith(MARK)) return next(url, context);
  const filePath = fileURLToPath(url);
  let source = readFileSync(filePath, 'utf8');
  if (filePath.endsWith('ts')) {
    const { transform } = await import('sucrase');
    source = transform(source, { transforms: ['typescript'], disableESTransforms: true, filePath }).code;
  }
  return { format: 'module', source, shortCircuit: true };
};
