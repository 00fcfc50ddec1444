// Which chunk of dist/ each module goes into. Node takes about a millisecond over every file that it imports,
// so what every run loads is one chunk for each package. The bundler splits the rest by who needs it.
import { resolve } from 'node:path';
import { PACKAGES } from './packages.js';

/** What these import statically is loaded by every run. */
const START = [
  'packages/cli/src/index.ts',
  'packages/cli/src/commands/run.ts',
  'packages/node/src/internal.ts',
];

const packageOf = (id) => /packages[\\/](\w+)[\\/]src[\\/]/.exec(id)?.[1];

function importedBy(ids, graph, follows = () => true) {
  const found = new Set(ids);
  for (const id of found)
    for (const next of graph.getModuleInfo(id)?.importedIds ?? []) if (follows(next)) found.add(next);
  return [...found];
}

function startChunks(graph) {
  const modules = importedBy(
    START.map((file) => resolve(file)),
    graph,
  );
  const chunks = new Map();
  // A library goes with the first package that needs it at the start.
  for (const name of PACKAGES) {
    const own = modules.filter((id) => packageOf(id) === name);
    for (const id of importedBy(own, graph, (next) => !packageOf(next)))
      if (!chunks.has(id)) chunks.set(id, name);
  }
  return chunks;
}

/** A function from a module to the name of its chunk, or to null where the bundler may choose. */
export function chunkNamer() {
  let start;
  return (id, graph) => {
    start ??= startChunks(graph);
    return start.get(id) ?? null;
  };
}
